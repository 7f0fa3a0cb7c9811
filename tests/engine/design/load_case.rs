//! A stated row of Table 3.3.3 holds only for loads that fit it.

use latewood::Command;
use latewood::Symbol::CL;

use super::check;
use crate::support::{close, refused, says, step};

const JOIST: &str = "DFL No.2 2x12";

#[test]
fn a_point_load_row_needs_its_own_loads_and_braces() {
    // A 2x12 has d = 11.25. On 16 ft, 1,280 lb at midspan causes four times the moment of 40 plf.
    let (center, even) =
        (1.37 * 192.0 + 33.75, (1..8).map(|n| format!("live=90lb@{}ft;", 2 * n)).collect::<String>());
    for (case, inputs, le) in [
        ("center-point", "live=400lb@8ft", Some(center)),
        ("center-point", "live=400lb@99.84in", Some(center)),
        ("center-point", "live=400lb@100in", None),
        ("center-point", "live=400lb@8ft + 9kip@0", Some(center)),
        ("center-point", "live=400lb@8ft + 50lb@2ft", None),
        ("center-point", "live=-400lb@8ft", Some(center)),
        ("center-point", "live=1280lb@8ft; dead=40plf", Some(center)),
        ("center-point", "live=1279lb@8ft; dead=40plf", None),
        ("center-point", "live=17plf + 0lb@8ft", None),
        ("center-point", "live=100lb@8ft; wind_uplift=90plf", None),
        ("center-point", "dead=400lb@9ft; overhang_left=1ft", Some(center)),
        ("center-point-braced", "live=400lb@8ft; unbraced_length=8ft", Some(1.11 * 96.0)),
        ("center-point-braced", "live=400lb@8ft; unbraced_length=7ft", Some(1.11 * 84.0)),
        ("center-point-braced", "live=400lb@8ft; unbraced_length=9ft", None),
        ("center-point-braced", "live=400lb@8ft", None),
        ("third-points", "live=400lb@64in + 400lb@128in; unbraced_length=64in", Some(1.68 * 64.0)),
        ("third-points", "live=400lb@64in + 200lb@128in; unbraced_length=64in", None),
        ("third-points", "live=400lb@64in; snow=400lb@128in; unbraced_length=64in", None),
        ("quarter-points", "live=400lb@4ft + 400lb@8ft + 400lb@12ft; unbraced_length=4ft", Some(1.54 * 48.0)),
        ("quarter-points", "live=400lb@8ft; unbraced_length=4ft", None),
        ("evenly-spaced", &format!("{even} unbraced_length=2ft"), Some(1.84 * 24.0)),
        ("evenly-spaced", "live=400lb@8ft; unbraced_length=2ft", None),
        ("cantilever-tip", "support=cantilever; live=20plf", Some(1.44 * 192.0 + 33.75)),
    ] {
        let inputs = format!("span=16ft; self_weight=false; load_case={case}; {inputs}");
        match le {
            Some(le) => close(step(check(JOIST, &inputs).adjusted(), CL, "le"), le, 1e-12),
            None => assert_eq!(refused(Command::Check, JOIST, &inputs).key(), Some("load_case"), "{inputs}"),
        }
    }
}

#[test]
fn a_uniform_row_gives_way_to_that_of_any_loading() {
    // Any loading gives 1.84·lu past lu = 160.9. On 16 ft, 40 plf causes four times the moment of 80 lb at midspan.
    let (uniform, any) = (1.63 * 192.0 + 33.75, 1.84 * 192.0);
    for (case, inputs, le) in [
        ("uniform", "live=40plf + 80lb@8ft", uniform),
        ("uniform", "live=40plf + 81lb@8ft", any),
        ("uniform", "live=20plf@0..14ft", any),
        ("uniform", "dead=20plf; overhang_left=1ft; overhang_right=6in", uniform),
        ("cantilever-uniform", "support=cantilever; live=20plf", 0.9 * 192.0 + 33.75),
        ("cantilever-uniform", "support=cantilever; live=185plf@15ft..16ft", any),
    ] {
        let checked = check(JOIST, &format!("span=16ft; self_weight=false; load_case={case}; {inputs}"));
        close(step(checked.adjusted(), CL, "le"), le, 1e-12);
        assert_eq!(says(&checked.notes().warnings, "any loading"), le == any, "{inputs}");
    }
}
