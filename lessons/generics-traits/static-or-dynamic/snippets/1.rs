use std::any::type_name;
use std::fmt::Debug;

fn report<T: Debug + ?Sized>(_value: &T) {
    println!("{}", type_name::<T>());
}

fn main() {
    let (level, ready) = (7_u8, true);
    report(&level);
    report(&ready);

    let items: [&dyn Debug; 2] = [&level, &ready];
    for item in items {
        report(item);
    }
}
