let mut days = ["Mon", "Tue"];
days.push("Wed");
for d in days {
    println!("{}", d);
}
