//! What a check assumed, what to beware of, and what it left out.

mod checks;
mod details;
mod forces;
mod framing;
mod loads;
mod supports;
