//! Seeded random histories of two branches, merged by real git.
//!
//! `BOXWISE_HISTORIES=2000 cargo test -p boxwise-sprites histories` tries more of them.

use crate::repository::has_git;
use crate::studio::{Place, Studio, are_apart, picture};
use rand_core::{RngCore, SeedableRng};
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// What the team means the atlas to say. A sprite is known by a number, whatever its name.
#[derive(Clone, Default)]
struct Intent {
    names: BTreeMap<usize, String>,
    /// By sprite and key.
    fields: BTreeMap<(usize, &'static str), Value>,
    lists: BTreeMap<String, Vec<usize>>,
}

struct History {
    random: rand_pcg::Pcg64Mcg,
    /// Counts drawings and sprites, so that each is distinct.
    count: usize,
    /// With the work of all branches so far.
    merged: Intent,
    has_repacked: bool,
}

const OLD_SPRITES: usize = 12;

impl History {
    fn below(&mut self, limit: usize) -> usize {
        self.random.next_u32() as usize % limit
    }

    fn draw(&mut self, studio: &mut Studio, name: &str) {
        self.count += 1;
        let [width, height] = [(); 2].map(|()| 3 + self.below(14));
        studio.draw(
            name,
            picture(width, height, self.below(2), self.count as u8),
        );
    }

    fn new_name(&mut self) -> String {
        self.count += 1;
        format!(
            "{}{}.png",
            char::from(b'a' + self.below(26) as u8),
            self.count
        )
    }

    /// Changes what the branch means, and likewise what the merge should give.
    fn intend(&mut self, branch: &mut Intent, change: impl Fn(&mut Intent)) {
        change(branch);
        change(&mut self.merged);
    }

    fn add(&mut self, studio: &mut Studio, branch: &mut Intent, sprite: usize) {
        let name = self.new_name();
        self.draw(studio, &name);
        self.intend(branch, |it| drop(it.names.insert(sprite, name.clone())));
    }

    fn set_field(
        &mut self,
        studio: &Studio,
        branch: &mut Intent,
        sprite: usize,
        key: &'static str,
    ) {
        let value = (self.below(4) > 0).then(|| json!({"x": self.below(1000), "y": 0.5}));
        if branch.fields.get(&(sprite, key)) == value.as_ref() {
            return;
        }
        studio.set_field(&branch.names[&sprite], key, value.clone());
        self.intend(branch, |it| match value.clone() {
            Some(value) => drop(it.fields.insert((sprite, key), value)),
            None => drop(it.fields.remove(&(sprite, key))),
        });
    }

    fn set_list(&mut self, studio: &Studio, branch: &mut Intent, name: &str) {
        let all: Vec<usize> = branch.names.keys().copied().collect();
        let list: Vec<usize> = (0..2 + self.below(2))
            .map(|_| all[self.below(all.len())])
            .collect();
        let names: Vec<&str> = list.iter().map(|sprite| &*branch.names[sprite]).collect();
        studio.set_animation(name, &names);
        self.intend(branch, |it| {
            drop(it.lists.insert(name.into(), list.clone()))
        });
    }

    /// A few days of work. The branches change different images, since git cannot merge those. Both
    /// edit fields and lists of any sprite, but each has its own key and its own lists.
    fn work(&mut self, studio: &mut Studio, mut branch: Intent, side: usize) {
        let mut untouched: Vec<usize> = (side..OLD_SPRITES).step_by(2).collect();
        for _ in 0..1 + self.below(5) {
            let all: Vec<usize> = branch.names.keys().copied().collect();
            let action = self.below(21);
            match action {
                0..7 => self.add(studio, &mut branch, OLD_SPRITES + self.count),
                7..13 => {
                    let sprite = untouched.swap_remove(self.below(untouched.len()));
                    let name = branch.names[&sprite].clone();
                    if action < 9 {
                        self.draw(studio, &name);
                    } else if action < 11 {
                        studio.erase(&name);
                        self.intend(&mut branch, |it| drop(it.names.remove(&sprite)));
                    } else {
                        let to = self.new_name();
                        studio.rename(&name, &to);
                        self.intend(&mut branch, |it| drop(it.names.insert(sprite, to.clone())));
                    }
                }
                13..17 => {
                    let sprite = all[self.below(all.len())];
                    self.set_field(studio, &mut branch, sprite, ["pivot", "anchor"][side]);
                }
                17..20 => {
                    let name = format!("{}{side}", ["walk", "jump"][self.below(2)]);
                    self.set_list(studio, &mut branch, &name);
                }
                _ => (studio.request.repack, self.has_repacked) = (true, true),
            }
            studio.try_build().unwrap();
            studio.request.repack = false;
        }
    }
}

/// The least number of these frames that must go, so that the rest keep clear of each other.
fn least_to_move(ours: &[Place], theirs: &[Place], gap: usize) -> usize {
    let moves = |staying: usize| {
        let stays = |at: &usize| staying >> at & 1 == 1;
        let is_hit = |b: &&Place| {
            (0..ours.len())
                .filter(stays)
                .any(|a| !are_apart(&ours[a], b, gap))
        };
        ours.len() - staying.count_ones() as usize + theirs.iter().filter(is_hit).count()
    };
    (0..1 << ours.len()).map(moves).min().unwrap()
}

fn merge_and_mend(seed: u64) {
    let mut history = History {
        random: SeedableRng::seed_from_u64(seed),
        count: 0,
        merged: Intent::default(),
        has_repacked: false,
    };
    let mut studio = Studio::new();
    let request = &mut studio.request;
    request.max = Some([36, 48, 2048][history.below(3)]);
    request.extrude = Some(history.below(2) as u32);
    [request.pot, request.rotate, request.phaser, request.css] =
        [(); 4].map(|()| Some(history.below(3) == 0));
    request.refuse_losses = true;
    let mut ancestor = Intent::default();
    for sprite in 0..OLD_SPRITES {
        history.add(&mut studio, &mut ancestor, sprite);
    }
    studio.try_build().unwrap();
    for sprite in 0..OLD_SPRITES / 2 {
        history.set_field(
            &studio,
            &mut ancestor,
            sprite,
            ["pivot", "anchor"][sprite / 2 % 2],
        );
    }
    for name in ["walk0", "walk1"] {
        history.set_list(&studio, &mut ancestor, name);
    }
    let gap = studio.build().gap as usize;
    if history.below(2) == 0 {
        std::fs::write(studio.path(".gitignore"), "out/*.png\n").unwrap();
    }
    studio.start_branches();
    let before = studio.places();
    let [theirs, ours] = [(1, "theirs"), (0, "ours")].map(|(side, branch)| {
        studio.on_branch(branch, |studio| {
            history.work(studio, ancestor.clone(), side)
        });
        studio.places()
    });
    let merge = [
        "merge --no-edit",
        "-c merge.conflictStyle=diff3 merge --no-edit",
        "rebase",
        "merge --squash",
    ];
    let style = history.below(5).saturating_sub(1);
    studio.git_then_reload(&format!("{} theirs", merge[style]));

    let report = studio.build();
    let Intent {
        names,
        fields,
        lists,
    } = history.merged;
    let after = studio.places();
    assert_eq!(after.len(), names.len());
    studio.assert_apart(gap);
    for (sprite, name) in &names {
        for key in ["pivot", "anchor"] {
            assert_eq!(
                studio.field(name, key).as_ref(),
                fields.get(&(*sprite, key)),
                "{key} of {name}"
            );
        }
    }
    for (list, sprites) in &lists {
        let expected: Vec<&String> = sprites.iter().filter_map(|it| names.get(it)).collect();
        let found = studio.animation(list).unwrap_or_default().1;
        assert_eq!(Vec::from_iter(&found), expected, "{list}");
    }
    if !history.has_repacked {
        let corner = |&(page, [x, y, ..]): &Place| (page, x, y);
        let mut settled = Vec::new();
        let mut contenders = [Vec::new(), Vec::new()];
        for (sprite, name) in &names {
            let old = ancestor.names.get(sprite).map(|name| &before[name]);
            // The branch that may have changed an old sprite is known by the sprite's number.
            let side = old.map_or(usize::from(theirs.contains_key(name)), |_| sprite % 2);
            let on_branch = [&ours, &theirs][side][name];
            if old.map(corner) == Some(corner(&on_branch)) {
                settled.push((name, on_branch));
            } else {
                contenders[side].push((on_branch, old.is_some(), after[name] != on_branch));
            }
        }
        // Two old sprites can both have grown into the same free space.
        let is_clear = |place: &Place| {
            settled
                .iter()
                .all(|(_, other)| place == other || are_apart(place, other, gap))
        };
        let is_alone =
            |place: &Place| is_clear(place) && settled.iter().all(|(_, other)| other != place);
        for (name, place) in settled.iter().filter(|(_, place)| is_clear(place)) {
            assert_eq!(after[*name], *place, "{name} of the ancestor moved");
        }
        let all = contenders.concat();
        if settled.iter().all(|(_, place)| is_clear(place)) && all.iter().all(|it| !it.1) {
            let places = |side: usize| {
                Vec::from_iter(contenders[side].iter().map(|it| it.0).filter(is_alone))
            };
            let [ours, theirs] = [0, 1].map(places);
            let least = all.len() - ours.len() - theirs.len() + least_to_move(&ours, &theirs, gap);
            assert_eq!(
                all.iter().filter(|it| it.2).count(),
                least,
                "{:?}",
                report.merge
            );
        }
    }
    assert!(studio.check().passes_check());
}

#[test]
fn one_run_mends_any_merge() {
    if !has_git() {
        return;
    }
    let count = std::env::var("BOXWISE_HISTORIES").map_or(30, |count| count.parse().unwrap());
    let fails = |&seed: &u64| std::panic::catch_unwind(|| merge_and_mend(seed)).is_err();
    let failed: Vec<u64> = (0..count).filter(fails).collect();
    assert!(failed.is_empty(), "these seeds failed: {failed:?}");
}
