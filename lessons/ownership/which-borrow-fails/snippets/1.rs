let name = String::from("oak");
let view = &name;
let kept = name;
println!("{view} {kept}");
