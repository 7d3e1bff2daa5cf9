// fails: the_dishes_sit_between_the_dividers
// note: The dividers are right, but a menu with dishes is not. The dishes go between the two,
//   one to a line. If you moved a call to end the borrow sooner, put it back and shorten the
//   borrow another way.
fn write_menu(out: &mut String, dishes: &[&str], width: usize) {
    let mut divider = || out.push_str(&format!("{}\n", "-".repeat(width)));
    divider();
    divider();
    for dish in dishes {
        out.push_str(dish);
        out.push('\n');
    }
}
