//! Never called. An unoptimised build reuses the generic code that its libraries already hold, so
//! whatever is instantiated here need not be generated again for each answer.

pub fn instantiate() {}
