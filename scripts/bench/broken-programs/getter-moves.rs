struct Book {
    title: String,
}

impl Book {
    fn title(&self) -> String {
        self.title
    }
}

fn main() {
    let b = Book { title: "Dune".to_string() };
    println!("{}", b.title());
}
