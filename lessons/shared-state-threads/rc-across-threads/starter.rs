use std::cell::RefCell;
use std::rc::Rc;
use std::thread::{self, JoinHandle};

type SeatMap = Rc<RefCell<Vec<Option<u32>>>>;

fn new_map(seats: usize) -> SeatMap {
    Rc::new(RefCell::new(vec![None; seats]))
}

fn holder(map: &SeatMap, seat: usize) -> Option<u32> {
    map.borrow()[seat]
}

fn book(map: &SeatMap, seat: usize, guest: u32) -> JoinHandle<bool> {
    let map = Rc::clone(map);
    thread::spawn(move || {
        let mut seats = map.borrow_mut();
        let free = seats[seat].is_none();
        if free {
            seats[seat] = Some(guest);
        }
        free
    })
}
