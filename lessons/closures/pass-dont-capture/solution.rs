fn write_menu(out: &mut String, dishes: &[&str], width: usize) {
    let divider = |text: &mut String| {
        text.push_str(&"-".repeat(width));
        text.push('\n');
    };

    divider(out);
    for dish in dishes {
        out.push_str(dish);
        out.push('\n');
    }
    divider(out);
}
