fn order_total(quantity: &str, price: &str) -> Result<u64, OrderError> {
    let quantity: u32 = quantity.parse().map_err(OrderError::BadNumber)?;
    let price: u32 = price.parse().map_err(OrderError::BadNumber)?;
    match quantity {
        0 => Err(OrderError::NothingOrdered),
        _ => Ok(quantity as u64 * price as u64),
    }
}
