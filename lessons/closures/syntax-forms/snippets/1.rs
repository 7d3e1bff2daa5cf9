let area: |u32, u32| -> u32 = |w, h| w * h;
