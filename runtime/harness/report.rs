use std::fs::File;
use std::io::{Read, Write};
use std::mem::ManuallyDrop;
use std::os::fd::FromRawFd;
use std::sync::OnceLock;

const SECRET_LENGTH: usize = 32;
const LONGEST_FIELD: usize = 2000;

static SECRET: OnceLock<[u8; SECRET_LENGTH]> = OnceLock::new();

// A library's constructors run before the program's, so the secret is gone before an answer can look.
#[used]
#[unsafe(link_section = ".init_array")]
static TAKE_SECRET: extern "C" fn() = {
    extern "C" fn take_secret() {
        let mut secret = [0; SECRET_LENGTH];
        if descriptor(3).read_exact(&mut secret).is_ok() {
            SECRET.get_or_init(|| secret);
        }
    }
    take_secret
};

pub fn descriptor(number: i32) -> ManuallyDrop<File> {
    // SAFETY: the supervisor opened it, and it is never closed from here.
    ManuallyDrop::new(unsafe { File::from_raw_fd(number) })
}

/// One line: the secret, then each field in hexadecimal after a space.
pub fn record(fields: &[&str]) {
    let mut line = vec![b'\n'];
    line.extend(SECRET.get().into_iter().flatten());
    for field in fields {
        line.push(b' ');
        for byte in field.bytes().take(LONGEST_FIELD) {
            line.extend([byte >> 4, byte & 15].map(|digit| b"0123456789abcdef"[digit as usize]));
        }
    }
    line.push(b'\n');
    // If the answer closed the descriptor, its tests simply never count as passed.
    let _ = descriptor(3).write_all(&line);
}
