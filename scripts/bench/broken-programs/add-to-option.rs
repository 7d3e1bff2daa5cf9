use std::collections::HashMap;

let mut stock = HashMap::new();
stock.insert("nails", 40);
let more = stock.get("nails") + 10;
println!("{}", more);
