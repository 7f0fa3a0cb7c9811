//! The released shapes of the JSON. A field may be added, and none may be renamed or removed.

mod checks;
mod fixes;
mod member;
mod outcome;
mod steps;
