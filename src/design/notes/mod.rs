//! What a check assumed, what to beware of, and what it left out.

mod checks;
mod forces;
mod loads;
mod supports;
