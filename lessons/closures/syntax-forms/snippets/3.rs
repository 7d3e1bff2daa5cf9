let area = |(w, h): (u32, u32)| w * h;
