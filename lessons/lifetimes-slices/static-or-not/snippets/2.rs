fn keep<T: 'static>(_value: T) {
    print!("kept ");
}
struct Note(String);
impl Drop for Note {
    fn drop(&mut self) {
        print!("freed ");
    }
}
keep(Note(String::from("hello")));
print!("end ");
