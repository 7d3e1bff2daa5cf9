use std::iter::{Filter, Map, Skip};
use std::ops::Range;

let mut chain: Filter<Map<Skip<Range<u32>>, _>, _> =
    (1..6)
        .skip(1)
        .map(|n| {
            print!("m{n} ");
            n + 10
        })
        .filter(|n| {
            print!("f{n} ");
            n % 2 == 0
        });
print!("built ");
chain.next();
print!("| ");
chain.next();
println!("|");
