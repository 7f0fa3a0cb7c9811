//! What a grade stamp says, and the edition of the tables that it is read against.

use crate::base::names::choices;

/// The edition of the NDS whose rules are applied, whatever the edition of the tables.
pub(crate) const RULES_EDITION: &str = "2018";

/// Ends any message that offers the 2005 tables.
pub(crate) const WITHDRAWN: &str =
    ". The 2005 values are withdrawn, and are only for Southern Pine built before June 2013";

choices! {
    /// An edition of the tables of reference design values. The rules are those of the NDS 2018 for all.
    #[derive(Default)]
    Edition {
        /// The 2024 NDS Supplement.
        #[default]
        Nds2024 = "2024" | "NDS 2024" | "2024 NDS" | "NDS-24",
        /// The 2018 NDS Supplement.
        Nds2018 = "2018" | "NDS 2018" | "2018 NDS" | "NDS-18",
        /// Southern Pine as it stood until June 2013. Only for checking what was built then.
        Nds2005 = "2005" | "NDS 2005" | "2005 NDS" | "NDS-05",
    }
    caution = WITHDRAWN
}

choices! {
    /// The agency whose rules a piece was graded under.
    Agency {
        /// Northeastern Lumber Manufacturers Association.
        Nelma = "NELMA",
        /// National Lumber Grades Authority.
        Nlga = "NLGA",
        /// Pacific Lumber Inspection Bureau, which took over the West Coast bureau's rules.
        Plib = "PLIB" | "WCLIB",
        /// Redwood Inspection Service.
        Ris = "RIS",
        /// Southern Pine Inspection Bureau.
        Spib = "SPIB",
        /// Western Wood Products Association.
        Wwpa = "WWPA",
    }
}

choices! {
    /// The state in which a piece was planed.
    Surfaced {
        /// At no more than 19 percent moisture content.
        Dry = "dry" | "S-DRY" | "KD",
        /// At more than 19 percent moisture content.
        Green = "green" | "S-GRN",
    }
}
