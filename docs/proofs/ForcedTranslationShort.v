(* Perimeter without rotation: six pieces force 85/62. *)
Require Import LowerBound.
Definition stream := [(20, 23); (19, 23); (11, 46); (6, 45); (8, 46); (5, 45)]%Z.

(* For each prefix, the offline packings that the adversary may show if it stops there. *)
Definition endings := [
  [];
  [Ending 39 23 85 [Rect 0 0 20 23; Rect 20 0 19 23]];
  [Ending 31 46 106 [Rect 11 23 20 23; Rect 11 0 19 23; Rect 0 0 11 46]];
  [Ending 37 46 114 [Rect 11 23 20 23; Rect 11 0 19 23; Rect 0 0 11 46; Rect 31 0 6 45]];
  [Ending 45 46 125 [Rect 11 23 20 23; Rect 11 0 19 23; Rect 0 0 11 46; Rect 39 0 6 45; Rect 31 0 8 46]];
  [Ending 25 92 161 [Rect 0 23 20 23; Rect 0 0 19 23; Rect 0 46 11 46; Rect 19 46 6 45; Rect 11 46 8 46; Rect 20 0 5 45];
   Ending 50 46 132 [Rect 11 23 20 23; Rect 11 0 19 23; Rect 0 0 11 46; Rect 39 0 6 45; Rect 31 0 8 46; Rect 45 0 5 45]]]%Z.

(* Qed runs the checker. *)
Theorem forced c f : 0 < c -> competitive false false c f -> 85 / 62 <= c.
Proof. apply (check_sound _ _ endings 85 62 stream). vm_cast_no_check (eq_refl true). Qed.
Print Assumptions forced.
