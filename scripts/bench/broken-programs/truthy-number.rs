let mut n = 3;
while n {
    println!("{}", n);
    n -= 1;
}
