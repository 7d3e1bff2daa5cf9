struct Config {
    host: String,
    port: u16,
    verbose: bool,
}

fn main() {
    let c = Config { host: "localhost".into(), port: 80 };
    println!("{}:{}", c.host, c.port);
}
