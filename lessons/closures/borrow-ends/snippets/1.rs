let mut balance = 100;
let show = || println!("{balance}");
show();
balance = 80;
show();
