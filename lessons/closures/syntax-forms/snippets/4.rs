let area = |w: u32, h: u32| -> u32 w * h;
