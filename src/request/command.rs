//! The commands.

use crate::base::names::choices;

choices! {
    /// What to do with a [`Request`](crate::Request).
    Command {
        /// Reference design values and section properties.
        Lookup = "lookup",
        /// All seven adjusted values and every factor.
        Adjust = "adjust",
        /// The demand, capacity and ratio of each limit state.
        Check = "check",
        /// The sizes that pass, lightest first.
        Size = "size",
        /// The longest span, or a table of them.
        Span = "span",
    }
}
