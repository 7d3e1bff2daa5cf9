let same = |x| x;
same(1);
same("two");
