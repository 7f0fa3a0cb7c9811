//! The curves on a sheet, read back from its SVG, are those of the closed forms.

use latewood::Command::{self, Adjust, Check};
use latewood::report::{Format, Report};

use crate::design::BEAM;
use crate::support::run;

type Point = (f64, f64);

/// The picture whose title starts so.
#[track_caller]
fn picture(command: Command, member: &str, inputs: &str, title: &str) -> Option<String> {
    let mut sheet = Vec::new();
    Report::new(Format::Html).write(&run(command, member, inputs), &mut sheet).unwrap();
    let sheet = String::from_utf8(sheet).unwrap().replace("&#39;", "'").replace('\u{a0}', " ");
    Some(sheet.split_once(&format!("<title>{title}"))?.1.split_once("</svg>")?.0.to_owned())
}

#[track_caller]
fn diagram(inputs: &str, title: &str) -> String {
    let shared = "span=10ft; self_weight=false; unbraced_length=0; unbraced_length_bottom=0";
    picture(Check, BEAM, &format!("{shared}; {inputs}"), title).unwrap()
}

/// Each line in the first path of a class. A dot is its left edge.
#[track_caller]
fn lines(svg: &str, class: &str) -> Vec<Vec<Point>> {
    let path = svg.split_once(&format!("class=\"{class}\" d=\"M")).unwrap().1.split('"').next().unwrap();
    let point = |text: &str| {
        let mut numbers = text.split([' ', 'a']).map(|number| number.parse().unwrap());
        (numbers.next().unwrap(), numbers.next().unwrap())
    };
    path.split('M').map(|line| line.split('L').map(point).collect()).collect()
}

/// A line follows `shape`, which gives a share of the largest peak at a share of the length.
#[track_caller]
fn follows(svg: &str, class: &str, index: usize, shape: impl Fn(f64) -> f64) {
    let (axis, peak, line) = (&lines(svg, "thin")[0], lines(svg, "solid")[0][0], &lines(svg, class)[index]);
    let share =
        |&(x, y): &Point| ((x - axis[0].0) / (axis[1].0 - axis[0].0), (y - axis[0].1) / (peak.1 - axis[0].1));
    // A filled line is closed along the axis.
    let line = if class == "fill" { &line[1..line.len() - 1] } else { line };
    let points: Vec<_> = line.iter().map(share).collect();
    assert_eq!((points[0].0, points[points.len() - 1].0), (0.0, 1.0));
    assert!(
        points.len() < 100 && points.windows(2).all(|pair| (0.0..0.05).contains(&(pair[1].0 - pair[0].0)))
    );
    for (x, height) in points {
        assert!((height - shape(x)).abs() < 0.015, "{height} at {x} is not {}", shape(x));
    }
}

fn parabola(x: f64) -> f64 {
    4.0 * x * (1.0 - x)
}

#[test]
fn the_envelope_has_both_signs() {
    // 120 plf acts down, and 0.6 × (120 − 220) = −60 plf up. Two halves make two pieces.
    let moment = diagram("dead=120plf@0..5ft + 120plf@5ft..10ft; wind_uplift=220plf", "Moment");
    follows(&moment, "fill", 0, parabola);
    follows(&moment, "fill", 1, |x| -0.5 * parabola(x));
    assert!(
        moment.contains(">1,500 lb-ft at 5'")
            && moment.contains(">-750 lb-ft at 5'")
            && !moment.contains("dashed")
    );
}

#[test]
fn shear_on_a_slope_is_normal_to_the_member() {
    // At 9:12, 600 lb × 0.8.
    let shear = diagram("live=120plf; roof_slope=9:12", "Shear");
    follows(&shear, "fill", 0, |x| (1.0 - 2.0 * x).max(0.0));
    follows(&shear, "fill", 1, |x| (1.0 - 2.0 * x).min(0.0));
    assert!(shear.contains(">480 lb at 0") && shear.contains(">-480 lb at 10'") && !shear.contains("dashed"));
}

#[test]
fn a_lighter_load_that_lasts_longer_is_drawn_where_it_governs() {
    // Dead load alone governs, though wind raises 120 plf to 150.
    for (sign, amount) in [("", " 1,500"), ("-", " -1,500")] {
        let moment = diagram(&format!("dead={sign}120plf; wind={sign}50plf"), "Moment");
        follows(&moment, "dashed", 0, |x| 0.8 * parabola(x));
        assert!(moment.replace('>', " ").contains(amount), "{moment}");
    }
    // The left reaction is 750 lb, and the right one 250 lb.
    let shear = diagram("dead=1kip@30in; wind=10plf", "Shear");
    assert!(shear.contains("dashed") && shear.contains("750 lb"), "{shear}");
    let shear = diagram("dead=1kip@90in; wind=10plf", "Shear");
    assert!(shear.contains("dashed") && shear.contains("-750 lb"), "{shear}");
}

#[test]
fn deflection_is_the_elastic_curve() {
    // 5 × 10 × 120⁴/(384 × 1,600,000 × 230.84).
    let sag = diagram("dead=120plf", "Deflection");
    follows(&sag, "thick", 0, |x| 3.2 * (x - 2.0 * x.powi(3) + x.powi(4)));
    assert!(sag.contains(">0.0731 in at 5'") && lines(&sag, "solid").len() == 1);
}

#[test]
fn a_column_lies_on_its_curve() {
    // A 4x10 has Fc* 1,350 and Emin' 580,000.
    let cp = |le_d: f64| {
        let a = 0.822 * 580_000.0 / (le_d * le_d).max(1e-4) / 1350.0;
        (1.0 + a) / 1.6 - (((1.0 + a) / 1.6).powi(2) - a / 0.8).sqrt()
    };
    for (inputs, place) in [
        ("column_length=70in", "le/d 20, CP 0.646, weak axis"),
        ("column_length_strong=185in; column_length_weak=35in", "le/d 20, CP 0.646, strong axis"),
    ] {
        let plot = picture(Adjust, BEAM, inputs, "Column curve").unwrap();
        assert!(plot.contains(place), "{plot}");
        // The first dashed line is the limit of 50, from a CP of 0 to 1.
        let (left, limit, curve) =
            (lines(&plot, "thin")[0][0].0, &lines(&plot, "dashed")[0], &lines(&plot, "thick")[0]);
        assert_eq!((curve[0].0, curve[curve.len() - 1].0), (left, limit[0].0));
        for (x, y) in curve {
            let (le_d, height) =
                (50.0 * (x - left) / (limit[0].0 - left), (y - limit[0].1) / (limit[1].1 - limit[0].1));
            assert!((height - cp(le_d)).abs() < 0.005, "{height} at {le_d}");
        }
    }
    assert_eq!(picture(Adjust, BEAM, "column_length=0", "Column curve"), None);
}
