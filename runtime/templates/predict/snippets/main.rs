println!("{}", 9 / 4);
