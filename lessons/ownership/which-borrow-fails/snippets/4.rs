fn reset(count: &mut u32) {
    *count = 0;
}

let lives = 3;
reset(&mut lives);
