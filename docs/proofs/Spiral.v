(* The rule Spiral, and the places that a greedy packer may take. This file has only
   definitions; SpiralProof.v has the proofs. With cellar = false there are no planks, and the
   packing stays in the first quadrant. *)
Require Export Base.

(** * The rule *)

(* A shelf is a column if upright, and otherwise a row. It covers pos to pos + thick across, and
   base to base + len along. Its pieces are together filled long. Only the proof reads
   opened_at, the box's half perimeter when the shelf was opened. *)
Record shelf := Shelf { thick : R; upright : bool; pos : R; filled : R; len : R; base : R; opened_at : R }.

(* The box stands on the x axis, and its left edge is at -porch. The cellar is depth deep. The
   manual calls these four numbers x, y, X and D. *)
Record state := State { box_width : R; box_height : R; porch : R; depth : R; open_shelves : list shelf }.
Definition start := State 0 0 0 0 [].
Definition half_perimeter s := box_width s + box_height s.
Definition longer_side s := Rmax (box_width s) (box_height s).
Definition with_open_shelves s k := State (box_width s) (box_height s) (porch s) (depth s) k.

(* Adds a shelf t thick along the longer side: on top if the box is at least as wide as high,
   and otherwise at the right. *)
Definition new_shelf s t := if Rle_dec (box_height s) (box_width s)
  then (State (box_width s) (box_height s + t) (porch s) (depth s) (open_shelves s), Shelf t false (box_height s) 0 (box_width s) (- porch s) (half_perimeter s))
  else (State (box_width s + t) (box_height s) (porch s) (depth s) (open_shelves s), Shelf t true (box_width s - porch s) 0 (box_height s) 0 (half_perimeter s)).

(* The next place in the shelf c, for a piece w long and h thick. *)
Definition place c w h := if upright c then Rect (pos c) (base c + filled c) h w else Rect (base c + filled c) (pos c) w h.
Definition fill c w := Shelf (thick c) (upright c) (pos c) (filled c + w) (len c) (base c) (opened_at c).
Definition join s c w h := (with_open_shelves s (fill c w :: open_shelves s), place c w h).
Definition open_shelf s t w h := join (fst (new_shelf s t)) (snd (new_shelf s t)) w h.

(* The piece joins the open shelf of the class t if it fits, and otherwise opens a new one. *)
Definition next_fit s t w h := match extract thick t (open_shelves s) with
  | Some (c, rest) => if Rle_dec (filled c + w) (len c) then join (with_open_shelves s rest) c w h else open_shelf (with_open_shelves s rest) t w h
  | None => open_shelf s t w h end.

(* Step 3: a piece with 36w >= 7P gets a shelf of its own. *)
Definition shelve s w h :=
  if Rle_dec (7 * half_perimeter s) (36 * w) then (fst (new_shelf s h), place (snd (new_shelf s h)) w h) else next_fit s (top h) w h.

(* Step 2: the longer side becomes w. *)
Definition stretch s w := if Rle_dec (box_height s) (box_width s)
  then State w (box_height s) (porch s) (depth s) (open_shelves s) else State (box_width s) w (porch s) (depth s) (open_shelves s).

(* Step 1: a plank lies in the cellar, or stands in the porch if it is short enough. *)
Definition plank s w h := if Rlt_dec (box_height s + depth s) w
  then (State (box_width s) (box_height s) (porch s) (depth s + h) (open_shelves s), Rect 0 (- (depth s + h)) w h)
  else (State (box_width s + h) (box_height s) (porch s + h) (depth s) (open_shelves s), Rect (- (porch s + h)) (- depth s) h w).

(* The three steps, for a piece turned so that w >= h. *)
Definition put (cellar : bool) s (p : R * R) :=
  let w := Rmax (fst p) (snd p) in let h := Rmin (fst p) (snd p) in
  if Rlt_dec (longer_side s) w then
    if cellar then if Rlt_dec (5 * h) w then plank s w h else shelve (stretch s w) w h
    else shelve (stretch s w) w h
  else shelve s w h.
Definition spiral_packer cellar := run (put cellar) start.

(** * A greedy packer *)

(* The part of an open shelf that is still empty. *)
Definition empty_part c := place c (len c - filled c) (thick c).

(* A greedy piece must lie in the first quadrant, on no other piece, and outside those parts. *)
Definition free_place s rs (r : rect) := 0 <= rx r /\ 0 <= ry r /\
  (forall a, In a rs -> apart r a) /\ forall c, In c (open_shelves s) -> apart (empty_part c) r.

(* The box grows to hold it. *)
Definition enlarge s (r : rect) :=
  State (Rmax (box_width s) (porch s + rx r + rw r)) (Rmax (box_height s) (ry r + rh r)) (porch s) (depth s) (open_shelves s).

(* The charge for a step is the rise in the square of the half perimeter. *)
Definition charge s s' := half_perimeter s' * half_perimeter s' - half_perimeter s * half_perimeter s.

(* In the quadrant, a shelved piece that stretches the box spends some of the allowance. *)
Definition stretch_cost (cellar : bool) s (p : R * R) := let w := Rmax (fst p) (snd p) in
  if cellar then 0 else if Rlt_dec (longer_side s) w then 2 * (w * w - longer_side s * longer_side s) else 0.

(* What may be spent once the greedy pieces have the area G: kG, and in the quadrant 2L^2 more. *)
Definition allowance (cellar : bool) G rs := 79/7 * G + if cellar then 0 else 2 * (longest rs * longest rs).

(* Every history of pieces, state and places, with the newest piece first, and with G and the
   sum spent. Any piece may be shelved. A piece may instead take a free place whose charge stays
   within the allowance. With a cellar, it must also keep the box low. *)
Inductive reachable (cellar : bool) : list (R * R) -> state -> list rect -> R -> R -> Prop :=
| no_pieces : reachable cellar [] start [] 0 0
| shelf_step ps s rs G spent p : reachable cellar ps s rs G spent -> is_piece p ->
    reachable cellar (p :: ps) (fst (put cellar s p)) (snd (put cellar s p) :: rs) G (spent + stretch_cost cellar s p)
| greedy_step ps s rs G spent p r : reachable cellar ps s rs G spent -> is_piece p -> shape true p r -> free_place s rs r ->
    let s' := enlarge s r in
    spent + charge s s' <= allowance cellar (G + area r) (r :: rs) ->
    (cellar = true -> box_height s' = box_height s \/ box_height s' <= longest (r :: rs) \/ 31 * box_height s' <= 19 * half_perimeter s') ->
    reachable cellar (p :: ps) s' (r :: rs) (G + area r) (spent + charge s s').
