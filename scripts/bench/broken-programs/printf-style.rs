fn main() {
    let items = 3;
    let cost = 4.5;
    println!("%d items cost %f", items, cost);
}
