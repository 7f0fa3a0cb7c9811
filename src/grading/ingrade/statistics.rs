//! Nonparametric percentiles, confidence intervals and tolerance limits (step D.7).

use serde::Serialize;
use statrs::distribution::{Binomial, ContinuousCDF, Discrete, Normal};
use statrs::statistics::Statistics as _;

use crate::base::error::{Result, error};
use crate::base::notes::Notes;
use crate::base::number::within;

/// The summary of a sample, and of one percentile of its population. Ranks count from 1, smallest first.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Statistics {
    /// The size of the sample.
    pub n: usize,
    /// The mean.
    pub mean: f64,
    /// The median.
    pub median: f64,
    /// None for a sample of one.
    pub standard_deviation: Option<f64>,
    /// Which percentile the rest is of.
    pub percentile: f64,
    /// p(n + 1).
    pub rank: f64,
    /// The value at that rank, interpolated. None where the rank is outside the sample.
    pub estimate: Option<f64>,
    /// The highest rank that lies below the percentile with 75 percent confidence.
    pub tolerance_rank_75: Option<usize>,
    /// The value at that rank. None where the sample is too small.
    pub tolerance_limit_75: Option<f64>,
    /// The same with 95 percent confidence.
    pub tolerance_rank_95: Option<usize>,
    /// The value at that rank.
    pub tolerance_limit_95: Option<f64>,
    /// The ranks of the 75 percent confidence interval.
    pub confidence_ranks_75: [f64; 2],
    /// The values at those ranks, rounded outwards but not past the ends of the sample.
    pub confidence_interval_75: [f64; 2],
    /// The ranks of the 95 percent confidence interval.
    pub confidence_ranks_95: [f64; 2],
    /// The values at those ranks.
    pub confidence_interval_95: [f64; 2],
    /// Assumptions and warnings.
    #[serde(flatten)]
    pub notes: Notes,
}

impl Statistics {
    /// Summarises `values`, of which those that are `None` are missing.
    ///
    /// # Errors
    /// If there is no value, one is not finite, or the percentile is not from 0.1 to 99.9.
    pub fn of(values: impl IntoIterator<Item = Option<f64>>, percentile: f64) -> Result<Self> {
        let (p, mut missing) = (within("percentile", percentile, 0.1, 99.9, "")? / 100.0, 0);
        let present = values.into_iter().inspect(|value| missing += usize::from(value.is_none())).flatten();
        let mut sorted: Vec<f64> =
            present.map(|value| within("value", value, -1e12, 1e12, "")).collect::<Result<_>>()?;
        sorted.sort_unstable_by(f64::total_cmp);
        let (n, count, mut notes) = (sorted.len(), sorted.len() as f64, Notes::default());
        let at = |rank: f64| {
            let below = sorted.get((rank as usize).checked_sub(1)?)?;
            Some(below + rank.fract() * (sorted.get(rank.ceil() as usize - 1)? - below))
        };
        let median = at((count + 1.0) / 2.0)
            .ok_or_else(|| error!(MissingInput, "there are no values. Specify some"))?;
        let rank = (percentile * (count + 1.0) * 1e7).round() / 1e9;
        let ranks = |confidence: f64| {
            let reach = Normal::standard().inverse_cdf(0.5 + confidence / 2.0)
                * ((count + 2.0) * p * (1.0 - p)).sqrt();
            [rank - reach, rank + reach]
        };
        let interval = |[low, high]: [f64; 2]| {
            [low.floor(), high.ceil()].map(|rank| sorted[(rank as usize).clamp(1, n) - 1])
        };
        let (narrow, wide) = (ranks(0.75), ranks(0.95));
        let [rank_75, rank_95] = [0.75, 0.95].map(|confidence| tolerance_rank(n, p, confidence));
        if missing > 0 {
            notes.warn(format!(
                "{missing} of the values {} missing, and left out.",
                if missing == 1 { "is" } else { "are" }
            ));
        }
        if let Some(confidence) = [(rank_75, 0.75_f64), (rank_95, 0.95)]
            .into_iter()
            .find_map(|(rank, confidence)| rank.is_none().then_some(confidence))
        {
            let (percent, needed) = (confidence * 100.0, ((1.0 - confidence).ln() / (1.0 - p).ln()).ceil());
            notes.warn(format!(
                "A sample of {n} is too small for the {percent}% tolerance limit, which needs {needed}."
            ));
        }
        notes.warn_if(
            wide[0] < 1.0 || wide[1] > count,
            "A confidence limit lies past the end of the sample, whose last value stands for it.",
        );
        Ok(Self {
            n,
            mean: sorted.iter().mean(),
            median,
            standard_deviation: (n > 1).then(|| sorted.iter().std_dev()),
            percentile,
            rank,
            estimate: at(rank),
            tolerance_rank_75: rank_75,
            tolerance_limit_75: rank_75.map(|rank| sorted[rank - 1]),
            tolerance_rank_95: rank_95,
            tolerance_limit_95: rank_95.map(|rank| sorted[rank - 1]),
            confidence_ranks_75: narrow,
            confidence_interval_75: interval(narrow),
            confidence_ranks_95: wide,
            confidence_interval_95: interval(wide),
            notes,
        })
    }
}

/// The highest r for which at least r of `n` fall below the percentile `p`, with this confidence.
fn tolerance_rank(n: usize, p: f64, confidence: f64) -> Option<usize> {
    let (binomial, mut fewer) = (Binomial::new(p, n as u64).ok()?, 0.0);
    // Summed term by term, which holds its accuracy at any n.
    let supported = (0..n as u64).take_while(|&below| {
        fewer += binomial.pmf(below);
        fewer <= 1.0 - confidence + 1e-12
    });
    Some(supported.count()).filter(|&rank| rank > 0)
}
