use std::{panic, thread};

fn jam() {
    panic!("paper jam");
}

fn main() {
    if "ten".parse::<u32>().is_err() {
        print!("returned ");
    }

    let attempt = panic::catch_unwind(|| {
        jam();
        print!("resumed ");
    });
    if attempt.is_err() {
        print!("caught ");
    }

    let worker = thread::spawn(|| jam());
    if worker.join().is_err() {
        print!("joined ");
    }
    println!("end");
}
