struct Node {
    value: i32,
    next: Option<Box<Node>>,
}

fn main() {
    let n = Node { value: 1, next: null };
    println!("{}", n.value);
}
