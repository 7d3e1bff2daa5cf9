let score: u32 = 85;
let grade = match score {
    90..=100 => "A",
    80..=89 => "B",
    0..=79 => "C",
};
println!("{}", grade);
