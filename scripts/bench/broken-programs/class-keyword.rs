class Car {
    speed: u32,
}

fn main() {
    let car = Car { speed: 10 };
    println!("{}", car.speed);
}
