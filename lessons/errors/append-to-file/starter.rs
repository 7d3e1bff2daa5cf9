use std::fs::OpenOptions;
use std::io::{self, Write};
use std::path::Path;

fn append_line(path: &Path, line: &str) -> io::Result<()> {
    todo!()
}
