let mut stock: Option<u32> = Some(1000);

if let Some(mut n) = stock {
    n += 1;
}

if let Some(ref mut n) = stock {
    *n += 10;
}

match &mut stock {
    Some(n) => *n += 100,
    None => println!("sold out"),
}

println!("{stock:?}");
