//! Makes `specimens.csv`: `cargo run --example specimens > examples/specimens.csv`.
//! The specimens are synthetic, and stand for no species.

/// So many specimens in each of six cells, as CSV. The same count always gives the same text.
pub fn synthetic(each: usize) -> String {
    let mut random = fastrand::Rng::with_seed(1990);
    let mut text = "Synthetic specimens from a seeded generator; not test data\n\
                    id,grade,size,thickness,width,span,moisture,temperature,MOR (psi),MOE (million psi),failure code\n"
        .to_owned();
    for (grade, mor, moe, least_knot) in [("SS", 7400.0, 1.55, 22), ("No.2", 4300.0, 1.3, 37)] {
        for (nominal, width, weaker) in [(4, 3.5, 1.2), (6, 5.5, 1.0), (8, 7.25, 0.9)] {
            for number in 1..=each {
                // The sum of twelve is near enough to a normal variate.
                let mut normal = || (0..12).map(|_| random.f64()).sum::<f64>() - 6.0;
                let (stiffness, strength) = (normal(), normal());
                let (mor, moe) = (
                    mor * weaker * (1.0 + 0.15 * stiffness + 0.15 * strength).max(0.2),
                    moe * (1.0 + 0.15 * stiffness).max(0.3),
                );
                let (thickness, measured) = (1.5 + 0.01 * normal(), width + 0.02 * normal());
                let (moisture, temperature) = (15.0 + 2.0 * normal(), 62.0 + 9.0 * normal());
                let code = if random.u8(..5) == 0 {
                    "10-00".to_owned()
                } else {
                    format!("11-{:02}", random.u8(5..=least_knot))
                };
                text += &format!(
                    "{nominal}{}-{number},{grade},2x{nominal},{thickness:.3},{measured:.3},{},{moisture:.1},{temperature:.0},{mor:.0},{moe:.3},{code}\n",
                    &grade[..1],
                    17.0 * width
                );
            }
        }
    }
    text
}

#[allow(dead_code, reason = "the benchmark and a test include this file")]
fn main() {
    print!("{}", synthetic(60));
}
