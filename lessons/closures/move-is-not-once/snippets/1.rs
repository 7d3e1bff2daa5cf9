fn twice(f: impl Fn() -> usize) {
    println!("{} {}", f(), f());
}

fn main() {
    let word = String::from("otter");
    let measure = move || word.len();
    twice(measure);
}
