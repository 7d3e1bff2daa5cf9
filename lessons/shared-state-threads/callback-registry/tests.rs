#![allow(unused_mut)]
use super::*;
use std::sync::mpsc::{Sender, channel};

fn reporter(label: &'static str, calls: &Sender<String>) -> impl Fn(&str) + use<> {
    let calls = calls.clone();
    move |visitor| calls.send(format!("{label}: {visitor}")).unwrap()
}

#[test]
fn nothing_runs_until_a_ring() {
    let (calls, heard) = channel();
    let mut bell = Doorbell::new();
    bell.ring("Ana");
    bell.on_ring(reporter("chime", &calls));
    assert_eq!(
        heard.try_iter().count(),
        0,
        "calls to a handler added after the only ring"
    );
}

#[test]
fn handlers_run_in_the_order_added() {
    let (calls, heard) = channel();
    let mut bell = Doorbell::new();
    bell.on_ring(reporter("light", &calls));
    bell.on_ring(reporter("chime", &calls));
    bell.on_ring(move |visitor: &str| calls.send(format!("dog: {visitor}")).unwrap());
    bell.ring("Ana");
    assert_eq!(
        Vec::from_iter(heard.try_iter()),
        ["light: Ana", "chime: Ana", "dog: Ana"],
        "three handlers and one ring"
    );
}

#[test]
fn handlers_stay_for_later_rings() {
    let (calls, heard) = channel();
    let mut bell = Doorbell::new();
    bell.on_ring(reporter("chime", &calls));
    bell.ring("Ana");
    bell.ring("Bo");
    assert_eq!(
        Vec::from_iter(heard.try_iter()),
        ["chime: Ana", "chime: Bo"],
        "one handler and two rings"
    );
}

#[test]
fn a_handler_can_be_added_between_rings() {
    let (calls, heard) = channel();
    let mut bell = Doorbell::new();
    bell.on_ring(reporter("chime", &calls));
    bell.ring("Ana");
    bell.on_ring(reporter("light", &calls));
    bell.ring("Bo");
    assert_eq!(
        Vec::from_iter(heard.try_iter()),
        ["chime: Ana", "chime: Bo", "light: Bo"],
        "the light was added after Ana rang"
    );
}
