fn double_all(v: Vec<i32>) -> Vec<i32> {
    v.iter().map(|x| x * 2)
}

fn main() {
    println!("{:?}", double_all(vec![1, 2]));
}
