use super::*;
use std::io;
use std::num::ParseIntError;

struct FullDisk;

impl io::Write for FullDisk {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(io::ErrorKind::StorageFull.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn the_count_is_written() {
    for (sold, expected) in [("12", "Sold: 12"), ("0", "Sold: 0")] {
        let mut out = Vec::new();
        let result = report(&mut out, sold);
        assert!(result.is_ok(), "the text {sold:?} gave {result:?}");
        assert_eq!(String::from_utf8_lossy(&out), expected, "the text {sold:?}");
    }
}

#[test]
fn a_bad_count_returns_the_parsing_error_and_writes_nothing() {
    let mut out = Vec::new();
    let Err(error) = report(&mut out, "a dozen") else {
        panic!("report returned Ok for the text \"a dozen\"");
    };
    assert!(
        error.is::<ParseIntError>(),
        "expected the error from parse, but got {error:?}"
    );
    assert_eq!(
        String::from_utf8_lossy(&out),
        "",
        "what was written for a bad count"
    );
}

#[test]
fn a_failed_write_returns_the_writers_error() {
    let Err(error) = report(&mut FullDisk, "12") else {
        panic!("report returned Ok although the disk was full");
    };
    let kind = error.downcast_ref::<io::Error>().map(io::Error::kind);
    assert_eq!(
        kind,
        Some(io::ErrorKind::StorageFull),
        "the kind of I/O error in the box"
    );
}
