let same = |x| x;
