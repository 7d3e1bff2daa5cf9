//! Stands in for the `test` crate. `rustc --test` still collects the tests, but they run here and
//! report on descriptor 3 under a secret, so that nothing an answer prints can pass for a result.
//! src/rust/sandboxed/test-report.ts reads the records.
#![feature(test)]

extern crate test as libtest;

mod report;
mod runner;
#[doc(hidden)]
pub mod warm;

pub use libtest::{
    ShouldPanic, StaticBenchFn, StaticTestFn, StaticTestName, TestDesc, TestDescAndFn, TestType,
    assert_test_result,
};
pub use runner::test_main_static;
#[doc(hidden)]
pub use std as genuine;

/// Opens the code that is appended to an answer. A stray attribute or keyword at the end of the
/// answer lands on this call, where the compiler reports it.
#[macro_export]
macro_rules! boundary {
    ($name:ident) => {
        struct $name;
    };
}
