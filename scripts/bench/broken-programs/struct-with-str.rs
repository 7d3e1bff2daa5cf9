struct User {
    name: &str,
    active: bool,
}

fn main() {
    let u = User { name: "sam", active: true };
    println!("{} {}", u.name, u.active);
}
