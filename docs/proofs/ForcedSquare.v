(* The bounding square without rotation: seven pieces force 94/65 for its side, and so 8836/4225
   for its area. *)
Require Import LowerBound.
Definition stream := [(224, 51); (224, 61); (123, 112); (101, 112); (246, 101); (278, 123); (502, 278)]%Z.

(* For each prefix, the offline packings that the adversary may show if it stops there. *)
Definition endings := [
  [];
  [];
  [];
  [Ending 224 224 324 [Rect 0 0 224 51; Rect 0 51 224 61; Rect 0 112 123 112; Rect 123 112 101 112]];
  [Ending 246 325 470 [Rect 0 0 224 51; Rect 0 51 224 61; Rect 0 112 123 112; Rect 123 112 101 112; Rect 0 224 246 101]];
  [Ending 347 347 502 [Rect 123 0 224 51; Rect 123 51 224 61; Rect 0 0 123 112; Rect 246 112 101 112; Rect 0 112 246 101; Rect 0 224 278 123]];
  [Ending 502 502 726 [Rect 278 0 224 51; Rect 278 51 224 61; Rect 278 112 123 112; Rect 401 112 101 112; Rect 0 0 246 101; Rect 0 101 278 123; Rect 0 224 502 278]]]%Z.

(* Qed runs the checker. *)
Theorem forced c f : 0 < c -> competitive false true c f -> 94 / 65 <= c.
Proof. apply (check_sound _ _ endings 94 65 stream). vm_cast_no_check (eq_refl true). Qed.
Print Assumptions forced.
