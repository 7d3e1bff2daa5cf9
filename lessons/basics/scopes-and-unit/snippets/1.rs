fn check(count: usize) {
    if count == 0 {
        println!("empty");
    }
}

fn main() {
    let size = 2;
    let mut sizes = vec![size];
    {
        let size = size * 10;
        sizes.push(size);
    }
    sizes.push(size);
    let result = check(sizes.len());
    println!("{sizes:?} {result:?}");
}
