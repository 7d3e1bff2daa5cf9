//! Never called. An unoptimised build reuses the generic code that its libraries already hold, so
//! whatever is instantiated here need not be generated again for each answer. More is not always
//! better: every compile and link has to read the list.
use std::collections::HashMap;
use std::fmt::Debug;
use std::hint::black_box as used;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex, mpsc};

fn element<T: Clone + Debug + PartialEq>(item: T) {
    let mut items = vec![item.clone()];
    items.push(item.clone());
    items.extend(items.to_vec());
    for item in &items {
        used(item);
    }
    assert_eq!(items, items.clone().into_iter().collect::<Vec<_>>());
    assert_eq!(items[..], items[1..]);
    assert_eq!(items.pop(), Some(item.clone()));
    assert_eq!(items[0], item);
    used((items.len(), items.is_empty(), Vec::<T>::new()));
}

pub fn values(text: &str) {
    element(0u8);
    element(0u32);
    element(0u64);
    element(0usize);
    element(0i32);
    element(0i64);
    element(0f64);
    element(text);
    element(text.to_string());
    used(super::assert_test_result(())).unwrap();
    assert_eq!(text.to_owned(), text);
    assert_eq!(vec![text.to_owned()], vec![text]);
    used(format!("{text} {} {} {} {}", text.to_owned(), 0u32, 0usize, 0i32));
}

pub fn text(text: &str) {
    let mut words: Vec<&str> = text.split_whitespace().collect();
    words.extend(text.lines().chain(text.split(',')));
    let mut owned: Vec<String> = vec![words.join(" "), text.replace("a", "b"), text.chars().collect()];
    owned.sort();
    used((owned.join(" "), text.trim(), text.contains("a"), text.find("a"), text.starts_with("a")));
    used((text.split_once(':'), &text[1..], &text[..1], text.parse::<u32>().unwrap()));
}

pub fn maps(key: &str) {
    let mut owned: HashMap<String, u32> = HashMap::new();
    *owned.entry(key.into()).or_insert(0) += 1;
    owned.insert(key.into(), owned.get(key).copied().unwrap_or(0));
    assert_eq!(owned, HashMap::from([(key.into(), 1)]));
    let mut pairs: Vec<(String, u32)> = owned.into_iter().collect();
    pairs.sort();
    let mut borrowed: HashMap<&str, usize> = HashMap::new();
    *borrowed.entry(key).or_insert(0) += 1;
}

fn message<T: Debug>(item: T) {
    let (sender, receiver) = mpsc::channel();
    sender.clone().send(item).unwrap();
    let _ = used((receiver.recv(), receiver.recv_timeout(std::time::Duration::ZERO)));
}

pub fn threads() {
    message(());
    message(String::new());
    std::thread::spawn(|| {}).join().unwrap();
    *Arc::new(Mutex::new(0u32)).clone().lock().unwrap() += 1;
}

pub fn input_and_output(path: &std::path::Path) -> std::io::Result<()> {
    let listener = TcpListener::bind("")?;
    let mut stream = TcpStream::connect(listener.local_addr()?)?;
    stream.write_all(&std::fs::read(path)?)?;
    stream.read_to_end(&mut Vec::new())?;
    stream.read_to_string(&mut std::fs::read_to_string(path)?)?;
    BufReader::new(stream).read_line(&mut String::new()).map(drop)
}
