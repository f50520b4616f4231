//! A stable sort by a small number. Every user's build compiles the generator, and each use of the
//! standard sort is some thousand lines more to compile.

pub fn sort<T>(items: &mut Vec<T>, rank: impl Fn(&T) -> usize) {
    let mut buckets = Vec::new();
    for item in std::mem::take(items) {
        let rank = rank(&item);
        while buckets.len() <= rank {
            buckets.push(Vec::new());
        }
        buckets[rank].push(item);
    }
    for bucket in &mut buckets {
        items.append(bucket);
    }
}
