struct Pet { name: String }

fn main() {
    let pet = Pet { name: "Tom".to_string() };
    println!("My pet is {pet.name}");
}
