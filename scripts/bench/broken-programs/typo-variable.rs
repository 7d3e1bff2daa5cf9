let mut total_price = 0;
for price in [3, 4, 5] {
    total_price += price;
}
println!("{}", totalprice);
