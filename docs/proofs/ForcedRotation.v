(* Perimeter with rotation: eight pieces force 717/557. *)
Require Import LowerBound.
Definition stream := [(146, 66); (66, 146); (79, 290); (67, 292); (72, 422); (436, 42); (449, 42); (74, 568)]%Z.

(* For each prefix, the offline packings that the adversary may show if it stops there. *)
Definition endings := [
  [];
  [Ending 146 132 358 [Rect 0 66 146 66; Rect 0 0 146 66]];
  [Ending 145 292 563 [Rect 79 146 66 146; Rect 79 0 66 146; Rect 0 0 79 290]];
  [Ending 212 292 649 [Rect 146 146 66 146; Rect 146 0 66 146; Rect 0 0 79 290; Rect 79 0 67 292]];
  [Ending 218 424 827 [Rect 72 66 146 66; Rect 72 0 146 66; Rect 72 132 79 290; Rect 151 132 67 292; Rect 0 0 72 422]];
  [Ending 260 436 896 [Rect 72 66 146 66; Rect 72 0 146 66; Rect 72 132 79 290; Rect 151 132 67 292; Rect 0 0 72 422; Rect 218 0 42 436]];
  [Ending 151 874 1320 [Rect 84 146 66 146; Rect 84 0 66 146; Rect 72 584 79 290; Rect 84 292 67 292; Rect 0 449 72 422; Rect 42 0 42 436; Rect 0 0 42 449];
   Ending 302 449 967 [Rect 151 0 66 146; Rect 72 0 66 146; Rect 72 146 79 290; Rect 151 146 67 292; Rect 0 0 72 422; Rect 260 0 42 436; Rect 218 0 42 449]];
  [Ending 188 926 1434 [Rect 79 66 66 146; Rect 0 0 146 66; Rect 0 66 79 290; Rect 79 212 67 292; Rect 74 504 72 422; Rect 146 0 42 436; Rect 146 436 42 449; Rect 0 356 74 568];
   Ending 309 582 1147 [Rect 74 66 146 66; Rect 74 0 146 66; Rect 230 292 79 290; Rect 230 0 67 292; Rect 74 132 72 422; Rect 188 132 42 436; Rect 146 132 42 449; Rect 0 0 74 568]]]%Z.

(* Qed runs the checker. *)
Theorem forced c f : 0 < c -> competitive true false c f -> 717 / 557 <= c.
Proof. apply (check_sound _ _ endings 717 557 stream). vm_cast_no_check (eq_refl true). Qed.
Print Assumptions forced.
