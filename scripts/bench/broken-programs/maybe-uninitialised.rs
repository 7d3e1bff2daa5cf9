fn main() {
    let temperature = 30;
    let advice: &str;
    if temperature > 25 {
        advice = "wear a hat";
    }
    println!("{}", advice);
}
