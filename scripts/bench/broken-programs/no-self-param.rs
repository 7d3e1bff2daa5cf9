struct Dog {
    name: String,
}

impl Dog {
    fn bark() {
        println!("{} says woof", self.name);
    }
}

fn main() {
    let d = Dog { name: String::from("Rex") };
    d.bark();
}
