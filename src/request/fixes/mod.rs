//! What would make a failed member pass. Each change is found by checking the member again with it.

mod assumed;
mod change;
pub(crate) mod fix;
mod search;
