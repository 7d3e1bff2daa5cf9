let mut vowels = 0;
for c in "banana".chars() {
    if c == "a" || c == "e" {
        vowels += 1;
    }
}
println!("{}", vowels);
