use std::io::{self, Read};

fn main() -> io::Result<()> {
    let early = "ab".as_bytes();
    let late = "cdefg".as_bytes();
    let mut pieces = early.chain(late);
    let mut buffer = [0; 4];
    print!("{} ", pieces.read(&mut buffer)?);
    print!("{} ", pieces.read(&mut buffer)?);

    let mut cut_off = "uvwxyz".as_bytes().take(3);
    let mut all = Vec::new();
    match cut_off.read_to_end(&mut all) {
        Ok(count) => println!("Ok({count})"),
        Err(_) => println!("Err"),
    }
    Ok(())
}
