impl<D> Bracketed for D
where
    D: std::fmt::Display + ?Sized,
{
    fn bracketed(&self) -> String {
        format!("[{self}]")
    }
}
