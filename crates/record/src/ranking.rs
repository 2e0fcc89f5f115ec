use boxwise_core::Rotation;

/// Each entry's rank from 1, least first. Ties share a rank, and an entry with no value has none.
///
/// Runs on the same pieces are ranked by cost. Under an adversary each has its own pieces, so they
/// are ranked by proved ratio; [`Score::standing`](crate::Score::standing) gives either.
pub fn ranks(values: &[Option<f64>]) -> Vec<Option<usize>> {
    let better = |value: f64| {
        values
            .iter()
            .flatten()
            .filter(|&&other| other < value)
            .count()
    };
    values
        .iter()
        .map(|value| value.map(|value| 1 + better(value)))
        .collect()
}

/// The cheapest of some packings of the same pieces that bounds OPT for an algorithm with this
/// freedom to turn, with its cost. Each is offered with the freedom that it had and its cost; one
/// that could turn pieces is no bound for an algorithm that cannot. The first of equals wins.
pub fn best_rival<T>(
    allowed: Rotation,
    rivals: impl IntoIterator<Item = (Rotation, f64, T)>,
) -> Option<(f64, T)> {
    rivals
        .into_iter()
        .filter(|(used, ..)| allowed.is_allowed() || !used.is_allowed())
        .map(|(_, cost, packing)| (cost, packing))
        .min_by(|a, b| a.0.total_cmp(&b.0))
}

#[cfg(test)]
mod tests {
    #[test]
    fn ties_share_a_rank_and_leave_a_gap() {
        let ranks = super::ranks(&[Some(2.0), None, Some(1.0), Some(1.0)]);
        assert_eq!(ranks, [Some(3), None, Some(1), Some(1)]);
    }
}
