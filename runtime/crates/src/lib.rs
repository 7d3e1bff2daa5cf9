// Where Rust has no shared standard library, the harness holds the one copy that all must use.
extern crate tutor_harness;

pub use {anyhow, csv, futures, heck, itertools, rand, regex, serde, serde_json, thiserror, tokio};

#[doc(hidden)]
pub mod warm;
