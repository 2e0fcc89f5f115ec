//! Explanations, and pieces with a grain.

use crate::{generated, pack, settings};
use boxwise_core::{Edges, Request, registry};

#[test]
fn every_placement_is_explained_and_asking_changes_none() {
    let stream = generated("log-uniform", 2000, 3);
    for name in ["snug-trans", "snug-rot", "snug-trans@2", "snug-rot@1"] {
        for options in [&[][..], &[("width", "3000")]] {
            let algorithm = registry::find(name).unwrap();
            let mut packer = algorithm.start(&settings(options)).unwrap();
            let mut lines = Vec::new();
            for (&piece, expected) in stream.iter().zip(pack(name, options, &stream).0) {
                let mut request = Request::from(piece);
                request.wants_explanation = true;
                let response = packer.respond(request).unwrap();
                assert_eq!(response.placement, expected);
                let explanation = response.explanation.unwrap();
                let region = Edges::of(&explanation.region.unwrap());
                assert!(region.contains(&Edges::of(&expected.rect(piece))));
                assert!(explanation.text.len() < 110, "{}", explanation.text);
                lines.push(explanation.text);
            }
            for kind in ["origin", "it makes the", "a corner", "almost exactly"] {
                assert!(lines.iter().any(|line| line.contains(kind)), "{kind}");
            }
        }
    }
}

#[test]
fn a_piece_with_a_grain_is_never_turned_and_the_others_may_be() {
    for options in [&[][..], &[("width", "400")], &[("aspect", "2")]] {
        let algorithm = registry::find("snug-rot").unwrap();
        let mut packer = algorithm.start(&settings(options)).unwrap();
        let mut turned = [0, 0];
        for (index, piece) in generated("uniform", 300, 1).into_iter().enumerate() {
            let mut request = Request::from(piece);
            request.has_grain = index % 2 == 1;
            turned[index % 2] += usize::from(packer.respond(request).unwrap().placement.rotated);
        }
        assert!(turned[0] > 30 && turned[1] == 0, "{turned:?}");
    }
}
