fn report(out: &mut impl Write, sold: &str) -> Result<(), Box<dyn Error>> {
    match sold.parse::<u32>() {
        Ok(count) => Ok(out.write_all(format!("Sold: {count}").as_bytes())?),
        Err(error) => Err(Box::new(error)),
    }
}
