impl IntoIterator for Playlist {
    type Item = Song;
    type IntoIter = <Vec<Song> as IntoIterator>::IntoIter;

    fn into_iter(self) -> Self::IntoIter {
        self.songs.into_iter()
    }
}

impl<'p> IntoIterator for &'p Playlist {
    type Item = &'p Song;
    type IntoIter = Box<dyn Iterator<Item = &'p Song> + 'p>;

    fn into_iter(self) -> Self::IntoIter {
        Box::new(self.songs.iter())
    }
}
