//! Callouts: a species, a grade, a size and a few other words, in any order, such as `(2) 2x12 DF#2`.
//!
//! `phrases` finds every run of tokens that means something, `grammar` finds the one way in which they
//! cover the text, and `resolve` puts a request's callouts together with its keys and its defaults.
//! `product` has what differs for glulam and composite lumber.

mod candidates;
pub(super) mod grammar;
mod phrases;
mod plies;
mod product;
pub(super) mod reading;
mod resolve;
