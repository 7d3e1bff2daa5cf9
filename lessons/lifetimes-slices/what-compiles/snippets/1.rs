fn same(a: &str, b: &str) -> bool {
    a == b
}
println!("{}", same("x", "y"));
