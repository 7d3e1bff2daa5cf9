let mut i = 0;
while i < 5 {
    println!("{}", i);
    i++;
}
