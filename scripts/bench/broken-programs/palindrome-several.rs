fn is_palindrome(s: String) -> bool {
    let reversed = s.chars().rev().collect();
    if s == reversed {
        true;
    } else {
        false;
    }
}

fn main() {
    println!("{}", is_palindrome("level"));
}
