fn read_number(s: &str) -> Result<i32, String> {
    let n = s.trim().parse::<i32>()?;
    Ok(n)
}

fn main() {
    println!("{:?}", read_number("12"));
}
