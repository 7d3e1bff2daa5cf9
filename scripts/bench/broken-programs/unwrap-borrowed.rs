struct Profile {
    nickname: Option<String>,
}

fn show(p: &Profile) {
    let nick = p.nickname.unwrap();
    println!("{}", nick);
}
