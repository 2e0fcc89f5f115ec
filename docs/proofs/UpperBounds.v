(* The upper bounds. Their words are defined at the top of Packing.v and of Base.v, and in
   Paid.v and Spiral.v. The argument false or true of [achieves] and [within] says whether
   pieces may turn. *)
Require Import Base. Require PaidProof SpiralProof Corollaries.

(* Paid, which is dynshelf-trans. *)
Theorem translation : achieves (318/100) false Paid.paid_packer.
Proof. exact PaidProof.paid_ratio. Qed.

(* Spiral, which is dynshelf-rot. *)
Theorem rotation : achieves (249/100) true (Spiral.spiral_packer true).
Proof. exact SpiralProof.spiral_ratio. Qed.

(* Spiral without its cellar and porch. *)
Theorem rotation_in_quadrant : achieves (262/100) true (Spiral.spiral_packer false) /\
  forall ps a, Forall is_piece ps -> In a (Spiral.spiral_packer false ps) -> 0 <= rx a /\ 0 <= ry a.
Proof. exact (conj SpiralProof.quadrant_ratio SpiralProof.stays_in_quadrant). Qed.

(* The same three, with any greedy places that their rules allow. The first is the guard of
   snug-trans, and the third is that of snug-rot. *)
Theorem translation_greedy ps s rs : ps <> [] -> Paid.reachable ps s rs -> within (318/100) false ps rs.
Proof. apply PaidProof.paid_ratio_with_greedy. Qed.

Theorem rotation_greedy ps s rs G spent : ps <> [] -> Spiral.reachable true ps s rs G spent -> within (249/100) true ps rs.
Proof. apply SpiralProof.spiral_ratio_with_greedy. Qed.

Theorem rotation_in_quadrant_greedy ps s rs G spent : ps <> [] -> Spiral.reachable false ps s rs G spent ->
  within (262/100) true ps rs /\ forall a, In a rs -> 0 <= rx a /\ 0 <= ry a.
Proof. apply SpiralProof.quadrant_ratio_with_greedy. Qed.

(* The side of Paid's bounding square, with a greedy packer too. *)
Theorem translation_square ps s rs : ps <> [] -> Paid.reachable ps s rs -> Corollaries.square_within (4537/1000) false ps rs.
Proof. apply Corollaries.ForPaid.bounding_square. Qed.

(* The first three again, in the words of the lower bounds. *)
Corollary all_competitive : competitive false false (318/100) Paid.paid_packer /\
  competitive true false (249/100) (Spiral.spiral_packer true) /\ competitive true false (262/100) (Spiral.spiral_packer false).
Proof. split; [|split]; apply achieves_competitive; [apply translation|apply rotation|apply rotation_in_quadrant]. Qed.

(* The axioms on which all this rests. *)
Definition everything := (translation, rotation, rotation_in_quadrant, translation_greedy, rotation_greedy,
  rotation_in_quadrant_greedy, translation_square, all_competitive, Corollaries.ForPaid.greedy_squares,
  Corollaries.ForSpiral.before_any_shelf, Corollaries.ForSpiral.greedy_then_plank).
Print Assumptions everything.
