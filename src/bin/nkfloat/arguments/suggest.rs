//! Finds the name that a mistyped one was meant to be.

use crate::error::Error;
use crate::output::escape::quote;

/// The first of the candidates nearest to `typed`, unless well over a third of it differs.
pub fn nearest<S: AsRef<str>>(typed: &str, candidates: impl IntoIterator<Item = S>) -> Option<S> {
    // An option's dashes do not count, or every short option would be near every other.
    let allowed = |candidate: &str| (candidate.trim_start_matches('-').len() + 1) / 3;
    candidates
        .into_iter()
        // Lengths first, which spares comparing a megabyte with every name.
        .filter(|name| typed.len().abs_diff(name.as_ref().len()) <= allowed(name.as_ref()))
        .map(|name| (edit_distance(typed.as_bytes(), name.as_ref().as_bytes()), name))
        .filter(|(distance, name)| *distance <= allowed(name.as_ref()))
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, name)| name)
}

/// The error for a name of some `kind` that is none of `names`: it offers the nearest, or all.
pub fn unknown(kind: &str, typed: &str, names: &[&str]) -> Error {
    let meant =
        nearest(typed, names).or_else(|| names.iter().find(|name| abbreviates(typed, name)));
    Error::new(format!("unknown {kind} {}", quote(typed))).advising(match meant {
        Some(name) => format!("did you mean '{name}'?"),
        None => format!("expected one of {}", names.join(" ")),
    })
}

/// Whether either word is the start of the other, as with `gen` and `generate`.
fn abbreviates(a: &str, b: &str) -> bool {
    const MIN_LETTERS: usize = 3;
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    short.trim_start_matches('-').len() >= MIN_LETTERS && long.starts_with(short)
}

/// The fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`,
/// ignoring letter case.
fn edit_distance(a: &[u8], b: &[u8]) -> usize {
    let same = |i: usize, j: usize| a[i - 1].eq_ignore_ascii_case(&b[j - 1]);
    // `distance[i][j]` is that between `a[..i]` and `b[..j]`.
    let mut distance: Vec<Vec<usize>> =
        (0..=a.len()).map(|i| (i..=i + b.len()).collect()).collect();
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            let mut best = (distance[i - 1][j - 1] + usize::from(!same(i, j)))
                .min(distance[i - 1][j] + 1)
                .min(distance[i][j - 1] + 1);
            if i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j) {
                best = best.min(distance[i - 2][j - 2] + 1);
            }
            distance[i][j] = best;
        }
    }
    distance[a.len()][b.len()]
}
