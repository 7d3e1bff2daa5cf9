struct LowDisk {
    free_gb: u32,
}

struct Outage {
    service: String,
}

// Write Alert, its two impls and page.
