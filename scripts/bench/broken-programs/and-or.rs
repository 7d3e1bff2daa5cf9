let age = 20;
let member = true;
if age > 18 and member {
    println!("welcome");
}
