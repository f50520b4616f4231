//! Of a picture that is too large to read, a token's path and the states next to it.

use std::collections::{BTreeSet, HashSet};

use tablex::inspect::graph::{Arrow, Picture};
use tablex::inspect::{Compiled, StateId};

use crate::lights::Walk;
use crate::offsets::Text;
use crate::stages::{Stage, Stages};
use crate::subject::Subject;

/// A long token is shown in stretches of so many bytes.
pub const STRETCH: usize = 32;
const MOST_SIDE_ARROWS: usize = 8;
/// In the picture of a token's own rule.
const MOST_ARROWS_UNASKED: usize = 40;
/// With more, Graphviz takes many seconds.
const MOST_ARROWS: usize = 500;

pub fn if_needed(
    spec: &Compiled,
    stages: &Stages,
    stage: Stage,
    text: &Text,
    subject: &Subject,
) -> Option<Picture> {
    let whole = stages.picture(stage);
    let most = if subject.mode.is_some() { MOST_ARROWS_UNASKED } else { MOST_ARROWS };
    if whole.arrows.len() <= most {
        return None;
    }
    let mut paths = subject.scan.map_or(Vec::new(), |scan| {
        let walk = Walk::new(spec, stages, text.bytes(), scan);
        // The last character of the stretch may end up to three bytes later.
        let end = walk.length().min(scan.first_step + STRETCH + 3);
        walk.paths(stage, scan.first_step.min(end.saturating_sub(1))..end)
    });
    if paths.iter().all(Vec::is_empty) {
        paths.extend(whole.entries.first().map(|&(_, start)| vec![start]));
    }
    Some(excerpt(whole, &paths))
}

fn excerpt(whole: &Picture, paths: &[Vec<StateId>]) -> Picture {
    let passed = BTreeSet::from_iter(paths.iter().flatten().copied());
    let pairs = paths.iter().flat_map(|path| path.windows(2));
    let taken: HashSet<_> = pairs.map(|pair| (pair[0], pair[1])).collect();
    let leaving = whole.arrows.iter().filter(|arrow| passed.contains(&arrow.from));
    let (mut arrows, others): (Vec<&Arrow>, Vec<_>) =
        leaving.partition(|arrow| taken.contains(&(arrow.from, arrow.to)));

    // Every state of the path gets a side arrow before any gets its second.
    let by_state = others.chunk_by(|one, next| one.from == next.from);
    let mut ranked = Vec::from_iter(by_state.flat_map(|run| run.iter().enumerate()));
    ranked.sort_by_key(|&(rank, _)| rank);
    arrows.extend(ranked.into_iter().take(MOST_SIDE_ARROWS).map(|(_, arrow)| arrow));
    arrows.sort_by_key(|arrow| arrow.from);

    let states = passed.iter().chain(arrows.iter().map(|arrow| &arrow.to));
    Picture {
        entries: whole
            .entries
            .iter()
            .filter(|(_, it)| passed.contains(it))
            .take(1)
            .cloned()
            .collect(),
        nodes: states.map(|state| (*state, whole.nodes[state].clone())).collect(),
        arrows: arrows.into_iter().cloned().collect(),
    }
}
