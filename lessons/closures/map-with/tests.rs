use super::*;

// Neither of these is Clone.
struct StockRow(u32);
struct StockLabel(String);

fn label_of_stock_row(row: &StockRow) -> StockLabel {
    StockLabel(format!("{} left", row.0))
}

#[test]
fn a_capturing_closure_converts_each_row_in_order() {
    let rows = vec![3, 1, 2];
    let factor = 10;
    let results = map_with(&rows, |row: &u32| row * factor);
    assert_eq!(results, [30, 10, 20], "3, 1 and 2, each times 10");
}

#[test]
fn a_named_function_works_on_types_that_are_not_clone() {
    let rows = vec![StockRow(5)];
    let labels = map_with(&rows, label_of_stock_row);
    assert_eq!(labels.len(), rows.len(), "one result for each row");
    assert_eq!(labels[0].0, "5 left", "the result for a row of 5");
}

#[test]
fn the_callback_runs_once_for_each_row_in_order() {
    let rows = vec![3, 1, 2];
    let mut seen = Vec::new();
    map_with(&rows, |row: &u32| seen.push(*row));
    assert_eq!(seen, [3, 1, 2], "the rows that the callback was given");
}

#[test]
fn no_rows_give_no_results() {
    let rows: Vec<u32> = Vec::new();
    let results = map_with(&rows, |row: &u32| *row);
    assert_eq!(results.len(), 0, "results for an empty list");
}
