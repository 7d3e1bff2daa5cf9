// Define Magnitude, and implement it for i64 and f32.

fn peak<T>(values: &[T]) -> Option<T> {
    todo!()
}
