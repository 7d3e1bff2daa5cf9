fn main() {
    let v = vec![1, 2, 3, 4];
    let evens: Vec<i32> = v.iter().filter(|x| *x % 2 == 0).collect();
    println!("{:?}", evens);
}
