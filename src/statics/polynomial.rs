//! Polynomials up to the fifth degree, and their roots.

const TERMS: usize = 6;

/// The coefficients, lowest power first.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Polynomial([f64; TERMS]);

impl Polynomial {
    pub fn line(at_zero: f64, slope: f64) -> Self {
        Self([at_zero, slope, 0.0, 0.0, 0.0, 0.0])
    }

    pub fn at(&self, t: f64) -> f64 {
        self.0.iter().rev().fold(0.0, |sum, coefficient| sum * t + coefficient)
    }

    pub fn derivative(&self) -> Self {
        let [_, a1, a2, a3, a4, a5] = self.0;
        Self([a1, 2.0 * a2, 3.0 * a3, 4.0 * a4, 5.0 * a5, 0.0])
    }

    /// Of a polynomial up to the fourth degree.
    pub fn integral(&self, at_zero: f64) -> Self {
        let [a0, a1, a2, a3, a4, _] = self.0;
        Self([at_zero, a0, a1 / 2.0, a2 / 3.0, a3 / 4.0, a4 / 5.0])
    }

    pub fn plus(&self, factor: f64, other: &Self) -> Self {
        Self(std::array::from_fn(|power| self.0[power] + factor * other.0[power]))
    }

    pub fn negated(&self) -> Self {
        Self(self.0.map(|coefficient| -coefficient))
    }

    /// Visits, in order, each place strictly between 0 and `length` where the sign changes.
    pub fn each_root(&self, length: f64, visit: &mut dyn FnMut(f64)) {
        if let [_, 0.0, 0.0, 0.0, 0.0, 0.0] = self.0 {
            return;
        } else if let [c, b, a, 0.0, 0.0, 0.0] = self.0 {
            // This form of the quadratic formula loses no digits, and holds for a line too.
            let q = -(b + (b * b - 4.0 * a * c).sqrt().copysign(b)) / 2.0;
            let (first, second) = (q / a, c / q);
            let roots = if first < second { [first, second] } else { [second, first] };
            return roots.into_iter().filter(|&t| t > 0.0 && t < length).for_each(visit);
        }
        // Between the roots of its derivative a polynomial is monotonic, so it has at most one of its own.
        let (slope, mut from) = (self.derivative(), 0.0);
        let mut search = |to: f64| {
            if self.at(from) * self.at(to) < 0.0 {
                visit(self.root_between(&slope, from, to));
            }
            from = to;
        };
        slope.each_root(length, &mut search);
        search(length);
    }

    /// Newton's method, which falls back on halving where a step would leave the bracket.
    fn root_between(&self, slope: &Self, mut low: f64, mut high: f64) -> f64 {
        let (rising, close) = (self.at(low) < 0.0, (high - low) * 1e-10);
        let mut t = (low + high) / 2.0;
        for _ in 0..100 {
            let value = self.at(t);
            let next = t - value / slope.at(t);
            if (next - t).abs() <= close || high - low <= close {
                break;
            }
            *(if (value < 0.0) == rising { &mut low } else { &mut high }) = t;
            t = if next > low && next < high { next } else { (low + high) / 2.0 };
        }
        t
    }
}
