struct Person {
    name: String,
    age: u32,
}

fn main() {
    let p = Person { name: "Bob", age: 30 };
    println!("{} is {}", p.name, p.age);
}
