//! A stated row of Table 3.3.3 holds only for the combinations that fit it.

use latewood::Symbol::CL;

use super::check;
use crate::support::{close, says, step};

#[test]
fn le_is_that_of_any_loading_where_the_row_does_not_fit() {
    // A 2x12 has d = 11.25. Any loading gives 1.84·lu past lu = 160.9, and 1.63·lu + 3d down to 78.75.
    let (center, any, any_half) = (1.37 * 192.0 + 33.75, 1.84 * 192.0, 1.63 * 96.0 + 33.75);
    for (case, inputs, le, fits) in [
        ("center-point", "live=400lb@8ft", center, true),
        ("center-point", "live=400lb@99.8in", center, true),
        ("center-point", "live=400lb@100in", any, false),
        ("center-point", "live=400lb@8ft + 9kip@0", center, true),
        ("center-point", "live=-400lb@8ft", center, true),
        ("center-point", "live=1440lb@8ft + 10plf", center, true),
        ("center-point", "live=1430lb@8ft + 10plf", any, false),
        ("center-point", "live=1430lb@8ft + -10plf", any, false),
        ("center-point", "live=17plf + 0lb@8ft", any, false),
        ("center-point", "live=100lb@8ft; wind_uplift=90plf", any, false),
        ("center-point", "live=400lb@8ft; unbraced_length=8ft", 1.37 * 96.0 + 33.75, true),
        ("center-point", "live=400lb@8ft; unbraced_length=7ft", 1.63 * 84.0 + 33.75, false),
        ("center-point-braced", "live=400lb@8ft; unbraced_length=8ft", 1.11 * 96.0, true),
        ("center-point-braced", "live=400lb@8ft", any, false),
        ("center-point-braced", "live=400lb@8ft; unbraced_length=7ft", 1.63 * 84.0 + 33.75, false),
        ("center-point-braced", "live=150lb@8ft; dead=40plf; unbraced_length=8ft", any_half, false),
        ("third-points", "live=400lb@64in + 400lb@128in; unbraced_length=64in", 1.68 * 64.0, true),
        ("third-points", "live=400lb@64in + 200lb@128in; unbraced_length=64in", 2.06 * 64.0, false),
        (
            "third-points",
            "live=400lb@64in + -400lb@128in; unbraced_length=64in; unbraced_length_bottom=0",
            2.06 * 64.0,
            false,
        ),
        ("quarter-points", "live=400lb@4ft + 400lb@8ft + 400lb@12ft; unbraced_length=4ft", 1.54 * 48.0, true),
        ("uniform", "live=20plf", 1.63 * 192.0 + 33.75, true),
        ("uniform", "live=20plf + 300lb@2ft + 300lb@14ft", any, false),
        ("uniform", "live=20plf@0..14ft", any, false),
        (
            "uniform",
            "dead=20plf; overhang_left=1ft; overhang_right=6in; unbraced_length=16ft",
            1.63 * 192.0 + 33.75,
            true,
        ),
        (
            "uniform",
            "dead=20plf@1ft..17ft; overhang_left=1ft; overhang_right=1ft; unbraced_length=16ft",
            1.63 * 192.0 + 33.75,
            true,
        ),
        ("center-point", "dead=400lb@9ft; overhang_left=1ft; unbraced_length=16ft", center, true),
        ("cantilever-uniform", "support=cantilever; live=20plf", 0.9 * 192.0 + 33.75, true),
        ("cantilever-uniform", "support=cantilever; live=185plf@15ft..16ft", any, false),
        ("cantilever-tip", "support=cantilever; live=20plf", 1.44 * 192.0 + 33.75, true),
    ] {
        for method in ["asd", "lrfd"] {
            let checked =
                check("DFL No.2 2x12", &format!("span=16ft; method={method}; load_case={case}; {inputs}"));
            println!("{case}: {inputs}");
            close(step(checked.adjusted(), CL, "le"), le, 1e-12);
            assert_eq!(says(&checked.notes().warnings, "any loading"), !fits);
        }
    }
}
