// Where Rust has no shared standard library, the harness holds the one copy that all must use.
extern crate tutor_harness;

pub use {anyhow, csv, futures, heck, itertools, rand, regex, serde, serde_json, thiserror, tokio};

// An unoptimised build reuses the generic code that its libraries already hold, so what these two
// instantiate is not generated again for each answer. They are apart so that it loads only the one it needs.
pub use {warm_serde, warm_tokio};
