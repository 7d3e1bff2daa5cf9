use std::num::ParseIntError;

#[derive(Debug, PartialEq)]
enum OrderError {
    NothingOrdered,
    BadNumber(ParseIntError),
}

impl From<ParseIntError> for OrderError {
    fn from(cause: ParseIntError) -> Self {
        OrderError::BadNumber(cause)
    }
}

fn order_total(quantity: &str, price: &str) -> Result<u64, OrderError> {
    let quantity = quantity.parse::<u32>()?;
    let price = price.parse::<u32>()?;
    if quantity == 0 {
        return Err(OrderError::NothingOrdered);
    }
    Ok(u64::from(quantity) * u64::from(price))
}
