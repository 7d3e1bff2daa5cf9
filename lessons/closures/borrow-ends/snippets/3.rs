let mut balance = 100;
let mut spend = || balance -= 10;
spend();
spend();
balance = 500;
