#[derive(Debug)]
struct Task {
    title: String,
}

fn main() {
    let mut tasks = Vec::new();
    let task = Task { title: String::from("shop") };
    tasks.push(task);
    println!("added {}", task.title);
}
