let stock = 0;
let label = if stock > 0 {
    stock
} else {
    "sold out"
};
println!("{}", label);
