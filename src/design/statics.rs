//! The exact statics of a beam on two supports, or fixed at its left end.
//!
//! Between stations the load is constant, so shear, moment, slope and deflection are polynomials, and
//! their peaks are found at roots. Down and sagging are positive.

/// A place where the load changes.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Station {
    pub x: f64,
    /// The force here, and the line load from here to the next station.
    pub p: f64,
    pub w: f64,
    /// The shear just to the right.
    pub v: f64,
    pub m: f64,
    /// Both times EI.
    slope: f64,
    pub y: f64,
}

impl Station {
    pub fn at(x: f64) -> Self {
        Self { x, ..Self::default() }
    }

    /// Each of these is at `t` to the right of the station.
    #[inline]
    pub fn shear(&self, t: f64) -> f64 {
        self.v - self.w * t
    }

    #[inline]
    pub fn moment(&self, t: f64) -> f64 {
        self.m + t * (self.v - self.w * t / 2.0)
    }

    #[inline]
    fn slope(&self, t: f64) -> f64 {
        self.slope - t * (self.m + t * (self.v / 2.0 - self.w * t / 6.0))
    }

    #[inline]
    pub fn deflection(&self, t: f64) -> f64 {
        self.y + t * (self.slope - t * (self.m / 2.0 + t * (self.v / 6.0 - self.w * t / 24.0)))
    }

    /// Where within `length` the moment is zero, in order. The slope is monotonic between these.
    fn inflections(&self, length: f64) -> [f64; 2] {
        let root = (self.v * self.v + 2.0 * self.w * self.m).sqrt();
        // This form loses no digits, and holds where there is no line load.
        let q = self.v + root.copysign(self.v);
        let [a, b] = [q / self.w, -2.0 * self.m / q].map(|t| if t > 0.0 && t < length { t } else { 0.0 });
        [a.min(b), a.max(b)]
    }

    /// Where the slope is zero, given that it changes sign once between `low` and `high`.
    fn level(&self, mut low: f64, mut high: f64) -> f64 {
        let (rising, close) = (self.slope(low) < 0.0, (high - low) * 1e-9);
        let mut t = (low + high) / 2.0;
        for _ in 0..100 {
            let slope = self.slope(t);
            let step = slope / self.moment(t);
            if step.abs() <= close || high - low <= close {
                break;
            }
            *(if (slope < 0.0) == rising { &mut low } else { &mut high }) = t;
            t = if t + step > low && t + step < high { t + step } else { (low + high) / 2.0 };
        }
        t
    }
}

/// A value, and where it is.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Peak {
    pub value: f64,
    pub x: f64,
}

impl Peak {
    #[inline]
    fn keep_larger(&mut self, value: f64, x: f64) {
        if value.abs() > self.value.abs() {
            *self = Self { value, x };
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Solution {
    /// Upward, at the left and the right support.
    pub reactions: [f64; 2],
    pub shear: Peak,
    pub sagging: Peak,
    pub hogging: Peak,
    /// Sagging and hogging on the left overhang, the span and the right overhang, each with its ends.
    pub by_part: [[Peak; 2]; 3],
    /// The greater shear beside each support.
    pub beside: [f64; 2],
}

/// The stations of the two supports. A cantilever has its first station twice.
pub(crate) type Supports = [usize; 2];

/// Fills in the shear and moment at each station, from the loads there.
#[inline]
pub(crate) fn solve(stations: &mut [Station], [left, right]: Supports) -> Solution {
    let (mut total, mut about_left, mut gross, pivot) = (0.0, 0.0, 0.0, stations[left].x);
    for (index, here) in stations.iter().enumerate() {
        let length = stations.get(index + 1).map_or(0.0, |next| next.x - here.x);
        let spread = here.w * length;
        total += here.p + spread;
        gross += here.p.abs() + spread.abs();
        about_left += here.p * (here.x - pivot) + spread * (here.x + length / 2.0 - pivot);
    }
    let fixed = left == right;
    let far = if fixed { 0.0 } else { about_left / (stations[right].x - pivot) };
    // Rounding must not leave a moment at a pin, or it would seem to compress the other edge.
    let noise = 1e-11 * gross;
    let force = |value: f64| if value.abs() <= noise { 0.0 } else { value };
    let reach = stations[stations.len() - 1].x;
    let moment = |value: f64| if value.abs() <= noise * reach { 0.0 } else { value };
    let mut found = Solution { reactions: [force(total - far), force(far)], ..Solution::default() };
    let (mut v, mut m) = (0.0, if fixed { -about_left } else { 0.0 });
    for index in 0..stations.len() {
        let next = stations.get(index + 1).map(|next| next.x);
        let here = &mut stations[index];
        let held = |support, reaction: f64| if index == support { reaction } else { 0.0 };
        (here.v, here.m) = (force(v - here.p + held(left, total - far) + held(right, far)), moment(m));
        for (beside, _) in found.beside.iter_mut().zip([left, right]).filter(|(_, support)| *support == index)
        {
            *beside = v.abs().max(here.v.abs());
        }
        let Some(next) = next else { break };
        let part = usize::from(index >= left) + usize::from(index >= right);
        let mut peak = |m: f64, x| {
            if m > 0.0 { &mut found.sagging } else { &mut found.hogging }.keep_larger(m, x);
            found.by_part[part][usize::from(m < 0.0)].keep_larger(m, x);
        };
        peak(here.m, here.x);
        (v, m) = (force(here.shear(next - here.x)), here.moment(next - here.x));
        if here.v * v < 0.0 {
            peak(moment(here.moment(here.v / here.w)), here.x + here.v / here.w);
        }
        peak(moment(m), next);
        found.shear.keep_larger(here.v, here.x);
        found.shear.keep_larger(v, next);
    }
    found
}

/// Fills in the deflection of stations that have been solved, and gives its peaks down and up, times EI, on the left
/// overhang, the span, and the right overhang or cantilever.
#[inline]
pub(crate) fn deflect(stations: &mut [Station], [left, right]: Supports) -> [[Peak; 2]; 3] {
    (stations[0].slope, stations[0].y) = (0.0, 0.0);
    for index in 1..stations.len() {
        let (last, t) = (stations[index - 1], stations[index].x - stations[index - 1].x);
        (stations[index].slope, stations[index].y) = (last.slope(t), last.deflection(t));
    }
    if left != right {
        let (a, b) = (stations[left], stations[right]);
        let tilt = (b.y - a.y) / (b.x - a.x);
        for station in stations.iter_mut() {
            (station.slope, station.y) = (station.slope - tilt, station.y - a.y - tilt * (station.x - a.x));
        }
    }
    let mut peaks = [[Peak::default(); 2]; 3];
    for (index, pair) in stations.windows(2).enumerate() {
        let (here, length) = (&pair[0], pair[1].x - pair[0].x);
        let part = &mut peaks[usize::from(index >= left) + usize::from(index >= right)];
        let mut peak = |y: f64, x| part[usize::from(y < 0.0)].keep_larger(y, x);
        let [first, second] = here.inflections(length);
        peak(here.y, here.x);
        for (from, to) in [(0.0, first), (first, second), (second, length)] {
            let t = if here.slope(from) * here.slope(to) < 0.0 { here.level(from, to) } else { to };
            peak(here.deflection(t), here.x + t);
        }
        peak(pair[1].y, pair[1].x);
    }
    peaks
}
