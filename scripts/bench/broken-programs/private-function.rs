mod math {
    fn double(x: i32) -> i32 {
        x * 2
    }
}

fn main() {
    println!("{}", math::double(4));
}
