struct Song {
    title: String,
}

struct Playlist {
    songs: Vec<Song>,
}

// Implement IntoIterator for Playlist
// and for &Playlist here.
