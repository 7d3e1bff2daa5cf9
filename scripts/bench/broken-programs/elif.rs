fn sign(n: i32) -> i32 {
    if n > 0 {
        1
    } elif n < 0 {
        -1
    } else {
        0
    }
}
