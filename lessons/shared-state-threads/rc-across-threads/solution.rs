use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};

type SeatMap = Arc<Mutex<Vec<Option<u32>>>>;

fn new_map(seats: usize) -> SeatMap {
    Arc::new(Mutex::new(vec![None; seats]))
}

fn holder(map: &SeatMap, seat: usize) -> Option<u32> {
    map.lock().unwrap()[seat]
}

fn book(map: &SeatMap, seat: usize, guest: u32) -> JoinHandle<bool> {
    let map = Arc::clone(map);
    thread::spawn(move || {
        let mut seats = map.lock().unwrap();
        let free = seats[seat].is_none();
        if free {
            seats[seat] = Some(guest);
        }
        free
    })
}
