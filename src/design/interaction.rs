//! Bending with an axial force, or about both axes (NDS 3.9).

use super::limit_state::{SLENDER_BEAM, SLENDER_COLUMN, Stressed, Usage};
use crate::base::trace::{Working, psi, ratio};
use crate::base::units::Dimension;

const BUCKLED_STRONG: &str = "it has buckled about its strong axis: fc is not below FcE1 (NDS 3.9.2)";
const BUCKLED_WEAK: &str = "it has buckled sideways: fc/FcE2 + (fb1/FbE)² is not below 1 (NDS 3.9.2)";

impl Stressed<'_> {
    #[inline]
    pub(super) fn combined(&self, working: &mut Working) -> Usage {
        let (actions, strength) = (self.actions, self.strength);
        let in_tension = actions.tension > 0.0;
        let sum = if (actions.moment > 0.0 && strength.fb == 0.0)
            || (actions.moment_weak > 0.0 && strength.fb_weak == 0.0)
        {
            Err(SLENDER_BEAM)
        } else if in_tension {
            Ok(self.with_tension(working))
        } else {
            self.with_compression(working)
        };
        let (ratio, clause) = (sum.unwrap_or(f64::INFINITY), if in_tension { "3.9.1" } else { "3.9.2" });
        Usage { demand: ratio, capacity: 1.0, ratio, dimension: Dimension::Number, clause, reason: sum.err() }
    }

    fn with_tension(&self, working: &mut Working) -> f64 {
        let strength = self.strength;
        let (ft, fb1, fb2) = (self.ft(working), self.fb1(working), self.fb2(working));
        let (ft_allowed, braced) = (psi("Ft'", strength.ft), psi("Fb*", strength.fb_braced));
        let (allowed, weak) = (psi("Fb1'", strength.fb), psi("Fb2'", strength.fb_weak));
        let flatwise = if fb2.1 > 0.0 { fb2.1 / weak.1 } else { 0.0 };
        let tension_face = ratio("tension face", ft.1 / ft_allowed.1 + fb1.1 / braced.1 + flatwise);
        let formula =
            if fb2.1 > 0.0 { "{ft}/{Ft'} + {fb1}/{Fb*} + {fb2}/{Fb2'}" } else { "{ft}/{Ft'} + {fb1}/{Fb*}" };
        working.step(tension_face, formula, [ft, ft_allowed, fb1, braced, fb2, weak]);
        if fb1.1 == 0.0 {
            return tension_face.1;
        }
        let compression_face = ratio("compression face", (fb1.1 - ft.1) / allowed.1 + flatwise);
        let formula =
            if fb2.1 > 0.0 { "({fb1} − {ft})/{Fb1'} + {fb2}/{Fb2'}" } else { "({fb1} − {ft})/{Fb1'}" };
        working.step(compression_face, formula, [fb1, ft, allowed, fb2, weak]);
        tension_face.1.max(compression_face.1)
    }

    fn with_compression(&self, working: &mut Working) -> Result<f64, &'static str> {
        let strength = self.strength;
        let (fc, fb1, fb2) = (self.fc(working), self.fb1(working), self.fb2(working));
        if fc.1 > 0.0 && strength.fc == 0.0 {
            return Err(SLENDER_COLUMN);
        }
        let (fce1, fce2, fbe) =
            (psi("FcE1", strength.fce[0]), psi("FcE2", strength.fce[1]), psi("FbE", strength.fbe));
        let sideways = ratio("sideways", fc.1 / fce2.1 + (fb1.1 / fbe.1).powi(2));
        if sideways.1 > 0.0 {
            working.step(sideways, "{fc}/{FcE2} + ({fb1}/{FbE})²", [fc, fce2, fb1, fbe]);
        }
        if fc.1 >= fce1.1 {
            working.given(fce1);
            return Err(BUCKLED_STRONG);
        } else if sideways.1 >= 1.0 {
            return Err(BUCKLED_WEAK);
        }
        let (allowed, edgewise, flatwise) =
            (psi("Fc'", strength.fc), psi("Fb1'", strength.fb), psi("Fb2'", strength.fb_weak));
        let mut terms = [ratio("axial", 0.0), ratio("edgewise", 0.0), ratio("flatwise", 0.0)];
        if fc.1 > 0.0 {
            terms[0].1 = (fc.1 / allowed.1).powi(2);
            working.step(terms[0], "({fc}/{Fc'})²", [fc, allowed]);
        }
        if fb1.1 > 0.0 {
            terms[1].1 = fb1.1 / (edgewise.1 * (1.0 - fc.1 / fce1.1));
            working.step(terms[1], "{fb1}/({Fb1'}·(1 − {fc}/{FcE1}))", [fb1, edgewise, fc, fce1]);
        }
        if fb2.1 > 0.0 {
            terms[2].1 = fb2.1 / (flatwise.1 * (1.0 - sideways.1));
            working.step(terms[2], "{fb2}/({Fb2'}·(1 − {sideways}))", [fb2, flatwise, sideways]);
        }
        let sum = ratio("ratio", terms[0].1 + terms[1].1 + terms[2].1);
        let formula = if fb2.1 > 0.0 { "{axial} + {edgewise} + {flatwise}" } else { "{axial} + {edgewise}" };
        Ok(working.step(sum, formula, terms).1)
    }
}
