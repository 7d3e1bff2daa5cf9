let readings = vec![4, 8, 15];
let last = readings[-1];
if last > 10 {
    println!("high");
}
