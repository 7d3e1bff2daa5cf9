pub use {anyhow, csv, futures, heck, itertools, rand, regex, serde, serde_json, thiserror, tokio};

#[doc(hidden)]
pub mod warm;
