use std::collections::HashMap;

fn main() {
    let mut ages: HashMap<&str, u32> = HashMap::new();
    ages["tom"] = 30;
    println!("{:?}", ages);
}
