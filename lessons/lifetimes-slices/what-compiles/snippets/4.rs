struct Quote<'a>(&'a str);
let quote;
{
    let text = String::from("brief");
    quote = Quote(&text);
    println!("{}", quote.0);
}
println!("done");
