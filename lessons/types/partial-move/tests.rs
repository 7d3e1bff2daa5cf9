use super::*;

// An inherent function wins over a trait's, but only where its bound holds.
struct TraitProbe<T>(T);

trait Lacks {
    fn is_clone() -> bool {
        false
    }
}

impl<T> Lacks for TraitProbe<T> {}

#[allow(dead_code)]
impl<T: Clone> TraitProbe<T> {
    fn is_clone() -> bool {
        true
    }
}

fn window_booking() -> Booking {
    let text = String::from("window seat");
    Booking {
        table: 4,
        note: Some(Note { text }),
    }
}

#[test]
fn the_line_shows_the_note() {
    let (line, _) = confirm(window_booking());
    assert_eq!(line, "Table 4: window seat", "table 4, with a note");
}

#[test]
fn the_booking_comes_back_with_its_note() {
    let (_, booking) = confirm(window_booking());
    let text = booking.note.map(|note| note.text);
    assert_eq!(
        text.as_deref(),
        Some("window seat"),
        "the returned booking's note"
    );
    assert_eq!(booking.table, 4, "the returned booking's table");
}

#[test]
fn a_booking_without_a_note_says_so() {
    let (line, booking) = confirm(Booking {
        table: 9,
        note: None,
    });
    assert_eq!(line, "Table 9: no note", "table 9, without a note");
    assert!(booking.note.is_none(), "the booking gained a note");
}

#[test]
fn a_note_still_cannot_be_cloned() {
    assert!(
        !TraitProbe::<Note>::is_clone(),
        "Note has been made Clone, but must stay as it was"
    );
}
