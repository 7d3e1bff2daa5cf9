fn with_bonus(mut score: u32) -> u32 {
    score += 5;
    score
}

fn reward(first: &mut u32, second: &mut u32) {
    let mut target = first;
    *target += 1;
    target = second;
    *target += 100;
}

fn main() {
    let mut home = 10;
    let mut away = 20;
    with_bonus(home);
    reward(&mut home, &mut away);
    println!("{home} {away}");
}
