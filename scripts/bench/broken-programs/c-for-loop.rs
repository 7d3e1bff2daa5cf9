fn main() {
    let arr = [1, 2, 3];
    for (let i = 0; i < 3; i++) {
        println!("{}", arr[i]);
    }
}
