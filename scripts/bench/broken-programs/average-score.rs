fn average(scores: &Vec<i32>) -> f64 {
    let mut total = 0;
    for s in scores {
        total += s;
    }
    total / scores.len()
}

fn main() {
    println!("{}", average(&vec![80, 92, 71]));
}
