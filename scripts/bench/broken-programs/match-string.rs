fn main() {
    let command = String::from("start");
    match command {
        "start" => println!("starting"),
        "stop" => println!("stopping"),
        _ => println!("unknown"),
    }
}
