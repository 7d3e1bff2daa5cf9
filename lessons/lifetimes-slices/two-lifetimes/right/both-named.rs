fn after<'t, 'm>(text: &'t str, marker: &'m str) -> Option<&'t str> {
    text.split_once(marker).map(|(_, rest)| rest)
}
