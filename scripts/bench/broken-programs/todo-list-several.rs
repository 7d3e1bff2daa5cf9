struct Todo {
    text: String,
    done: bool
}

fn main() {
    let todos = Vec::new();
    todos.push(Todo { text: "write", done: False });
    for t in todos {
        println!("{}", t);
    }
    println!("{} todos", todos.size());
}
