use std::sync::{Arc, RwLock};
use std::thread::{self, JoinHandle};

type SeatMap = Arc<Vec<RwLock<Option<u32>>>>;

fn new_map(seats: usize) -> SeatMap {
    Arc::new((0..seats).map(|_| RwLock::new(None)).collect())
}

fn holder(map: &SeatMap, seat: usize) -> Option<u32> {
    *map[seat].read().unwrap()
}

fn book(map: &SeatMap, seat: usize, guest: u32) -> JoinHandle<bool> {
    let map = map.clone();
    thread::spawn(move || match &mut *map[seat].write().unwrap() {
        Some(_) => false,
        free => {
            *free = Some(guest);
            true
        }
    })
}
