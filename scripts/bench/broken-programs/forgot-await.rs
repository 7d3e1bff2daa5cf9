async fn load_count() -> u32 {
    3
}

async fn report() {
    let count: u32 = load_count();
    println!("{}", count);
}
