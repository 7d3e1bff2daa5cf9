fn main() {
    let hour = 14;
    if hour < 12 {
        let greeting = "morning";
    } else {
        let greeting = "afternoon";
    }
    println!("Good {}", greeting);
}
