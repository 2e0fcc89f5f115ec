(* Perimeter without rotation: ten pieces force 1266/913. This is the slowest file. *)
Require Import LowerBound.
Definition stream := [(353, 280); (353, 280); (694, 162); (668, 101); (689, 83); (688, 71); (694, 54); (691, 38); (703, 37); (708, 26)]%Z.

(* For each prefix, the offline packings that the adversary may show if it stops there. *)
Definition endings := [
  [];
  [Ending 353 560 1266 [Rect 0 280 353 280; Rect 0 0 353 280]];
  [Ending 706 442 1592 [Rect 0 0 353 280; Rect 353 0 353 280; Rect 0 280 694 162]];
  [Ending 706 543 1732 [Rect 0 101 353 280; Rect 353 101 353 280; Rect 0 381 694 162; Rect 0 0 668 101]];
  [Ending 706 626 1848 [Rect 0 184 353 280; Rect 353 184 353 280; Rect 0 464 694 162; Rect 0 83 668 101; Rect 0 0 689 83]];
  [Ending 706 697 1946 [Rect 0 255 353 280; Rect 353 255 353 280; Rect 0 535 694 162; Rect 0 154 668 101; Rect 0 71 689 83; Rect 0 0 688 71]];
  [Ending 706 751 2021 [Rect 0 309 353 280; Rect 353 309 353 280; Rect 0 589 694 162; Rect 0 208 668 101; Rect 0 125 689 83; Rect 0 54 688 71; Rect 0 0 694 54]];
  [Ending 706 789 2074 [Rect 0 347 353 280; Rect 353 347 353 280; Rect 0 627 694 162; Rect 0 246 668 101; Rect 0 163 689 83; Rect 0 92 688 71; Rect 0 38 694 54; Rect 0 0 691 38]];
  [Ending 706 826 2125 [Rect 0 384 353 280; Rect 353 384 353 280; Rect 0 664 694 162; Rect 0 283 668 101; Rect 0 200 689 83; Rect 0 129 688 71; Rect 0 75 694 54; Rect 0 37 691 38; Rect 0 0 703 37]];
  [Ending 708 852 2164 [Rect 0 410 353 280; Rect 353 410 353 280; Rect 0 690 694 162; Rect 0 309 668 101; Rect 0 226 689 83; Rect 0 155 688 71; Rect 0 101 694 54; Rect 0 63 691 38; Rect 0 26 703 37; Rect 0 0 708 26];
   Ending 1400 426 2532 [Rect 694 146 353 280; Rect 1047 146 353 280; Rect 0 264 694 162; Rect 0 38 668 101; Rect 694 63 689 83; Rect 0 193 688 71; Rect 0 139 694 54; Rect 0 0 691 38; Rect 694 26 703 37; Rect 691 0 708 26]]]%Z.

(* Qed runs the checker. *)
Theorem forced c f : 0 < c -> competitive false false c f -> 1266 / 913 <= c.
Proof. apply (check_sound _ _ endings 1266 913 stream). vm_cast_no_check (eq_refl true). Qed.
Print Assumptions forced.
