fn later<'a>(a: &'a str, b: &'a str) -> &'a str {
    if a > b { a } else { b }
}
let outer = String::from("ash");
{
    let inner = String::from("oak");
    println!("{}", later(&outer, &inner));
}
println!("{outer}");
