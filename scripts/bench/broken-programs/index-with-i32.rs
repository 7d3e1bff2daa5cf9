fn get(items: &Vec<i32>, position: i32) -> i32 {
    items[position]
}

fn main() {
    let v = vec![10, 20, 30];
    println!("{}", get(&v, 1));
}
