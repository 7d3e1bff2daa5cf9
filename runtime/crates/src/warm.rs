//! Never called. An unoptimised build reuses the generic code that its libraries already hold, so
//! whatever is instantiated here need not be generated again for each answer.
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashMap};
use std::pin::Pin;
use std::time::Duration;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::sync::{mpsc, oneshot};

/// `#[tokio::test]` erases its body to this type, so one copy of the scheduler's loop serves all tests.
pub fn test_runtime(body: Pin<&mut dyn Future<Output = ()>>) {
    tokio::runtime::Builder::new_current_thread().enable_all().build().expect("").block_on(body);
}

pub async fn tasks() -> std::io::Result<()> {
    tokio::spawn(async {}).await.unwrap();
    tokio::task::spawn_blocking(|| {}).await.unwrap();
    let (sender, receiver) = oneshot::channel::<()>();
    sender.send(()).unwrap();
    tokio::time::timeout(Duration::ZERO, receiver).await.unwrap().unwrap();
    let (sender, mut receiver) = mpsc::channel::<String>(1);
    sender.send(String::new()).await.unwrap();
    receiver.recv().await;

    let listener = tokio::net::TcpListener::bind("").await?;
    let mut stream = tokio::net::TcpStream::connect(listener.local_addr()?).await?;
    listener.accept().await?;
    stream.write_all(b"").await?;
    stream.read_to_end(&mut Vec::new()).await?;
    stream.read_to_string(&mut String::new()).await?;
    stream.shutdown().await?;
    let (mut reader, mut writer) = stream.split();
    tokio::io::copy(&mut reader, &mut writer).await?;
    BufReader::new(stream).lines().next_line().await?;

    let path = std::path::Path::new("");
    tokio::fs::File::create(path).await?.write_all(b"").await?;
    tokio::fs::read_to_string(path).await?;
    tokio::fs::read_dir(path).await?.next_entry().await?;
    Ok(())
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    text: String,
    maybe_text: Option<String>,
    texts: Vec<String>,
    numbers: (u8, u16, u32, u64, usize, i32, i64, f32, f64, bool),
    maybe_number: Option<u32>,
    counts: HashMap<String, u32>,
    sorted: BTreeMap<String, u32>,
}

pub fn data(text: &str) -> anyhow::Result<()> {
    let record: Record = serde_json::from_str(text)?;
    let value: serde_json::Value = serde_json::from_str(text)?;
    serde_json::to_string(&record)?;
    serde_json::to_string_pretty(&record)?;
    serde_json::to_string(&value)?;
    assert_eq!(value.clone(), serde_json::json!({ "a": [1, 1.5, "b", true, 1u32, 1u64, 1usize] }));
    assert_eq!(value["a"][0], "b");
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    reader.headers()?;
    for row in reader.records() {
        row?;
    }
    Ok(())
}
