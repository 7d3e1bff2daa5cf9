fn main() {
    let line = "a,b,c";
    let parts = line.split(',').collect();
    println!("{:?}", parts);
}
