fn write_menu(out: &mut String, dishes: &[&str], width: usize) {
    let mut divider = || {
        out.push_str(&"-".repeat(width));
        out.push('\n');
    };

    divider();
    for dish in dishes {
        out.push_str(dish);
        out.push('\n');
    }
    divider();
}
