use chrono::Local;

fn main() {
    let now = Local::now();
    println!("{}", now);
}
