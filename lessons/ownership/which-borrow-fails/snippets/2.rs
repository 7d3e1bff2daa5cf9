let mut total = 0;
let left = &mut total;
let right = &mut total;
*left += 1;
*right += 1;
