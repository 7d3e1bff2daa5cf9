use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

fn receive(source: &mut impl Read, path: &Path) -> io::Result<u64> {
    todo!()
}
