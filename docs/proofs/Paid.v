(* The rule Paid, its invariant, and the places that a greedy packer may take. This file has
   only definitions; PaidProof.v has the proofs. *)
Require Export Base.

(** * The rule *)

(* An open column covers pos to pos + thick across. It starts at the height base, and its pieces
   are together filled long. A row is kept as the mirror image of a column. *)
Record shelf := Shelf { thick : R; pos : R; base : R; filled : R; held_area : R }.

(* The closed rows are together u thick and the closed columns v. The lists hold the open
   shelves. The next column starts at the anchor, and the rows reach depth below the x axis. *)
Record state := State { u : R; v : R; rows : list shelf; columns : list shelf; anchor_x : R; anchor_y : R; depth : R }.
Definition start := State 0 0 [] [] 0 0 0.

(* A shelf t thick pays if it holds an area S with 5S >= t (price + t). *)
Definition pays price t S := Rle_dec (t * (price + t)) (5 * S).

(* Shelves a piece that is z thick and l long. A new shelf t thick would start at (new_shelf t,
   b). The result is the open shelves, the thickness that has paid, the thickness that was
   added, and the piece's place. *)
Definition shelve open_shelves price (new_shelf : R -> R) b z l :=
  if pays price z (z * l) then (open_shelves, z, z, Rect (new_shelf z) b z l) else
  let t := top z in
  let '(s, rest, added) := match extract thick t open_shelves with
    | Some (s, rest) => (s, rest, 0) | None => (Shelf t (new_shelf t) b 0 0, open_shelves, t) end in
  let place := Rect (pos s) (base s + filled s) z l in
  if pays price t (held_area s + z * l) then (rest, t, added, place)
  else (Shelf t (pos s) (base s) (filled s + l) (held_area s + z * l) :: rest, 0, added, place).

(* A piece w by h goes in a column if w <= top h, and otherwise in a row. *)
Definition put s (p : R * R) := let (w, h) := p in
  if Rle_dec w (top h) then
    let '(k, paid, added, r) := shelve (columns s) (u s + 2 * v s) (fun _ => anchor_x s) (anchor_y s) w h in
    (State (u s) (v s + paid) (rows s) k (anchor_x s + added) (anchor_y s) (depth s), r)
  else
    let '(k, paid, added, r) := shelve (rows s) (2 * u s + v s) (fun t => - (depth s + t)) 0 h w in
    (State (u s + paid) (v s) k (columns s) (anchor_x s) (anchor_y s) (depth s + added), flip r).
Definition paid_packer := run put start.

(** * The invariant *)

(* C in the manual: the area of the pieces rs that lie outside open shelves. *)
Definition settled_area s rs := sum area rs - sum held_area (rows s) - sum held_area (columns s).

(* The limits of condition 3 on W and H. *)
Definition width_limit s rs := Rmax (Rmax (anchor_x s) (u s + v s / 2)) (max_of rw rs + Rmax (max_of rw rs) (max_of rh rs) / 4 + 2/3 * v s).
Definition height_limit s rs := anchor_y s + Rmax (max_of rh rs) (v s + u s / 2).

(* The three conditions, as the manual numbers them. *)
Record invariant s rs : Prop := {
  nonnegative : 0 <= anchor_x s /\ 0 <= anchor_y s /\ 0 <= u s /\ 0 <= v s;
  condition_1 : forall a, In a rs -> rx a + rw a <= anchor_x s \/ ry a + rh a <= anchor_y s;
  condition_1_columns : forall c, In c (columns s) -> pos c + thick c <= anchor_x s /\ base c <= anchor_y s;
  condition_2 : anchor_x s <= v s + sum thick (columns s) /\ anchor_y s + depth s <= u s + sum thick (rows s) /\
       u s * u s + u s * v s + v s * v s <= 5 * settled_area s rs;
  condition_3 : forall a, In a rs -> rx a + rw a <= width_limit s rs /\ ry a + rh a <= height_limit s rs }.

(** * A greedy packer *)

(* The rectangle a leaves the rest of the column s free, however long that grows. *)
Definition clear_of s (a : rect) := rx a + rw a <= pos s \/ pos s + thick s <= rx a \/ ry a + rh a <= base s + filled s.

(* A greedy piece must lie in the first quadrant, on no other piece, and clear of the open
   columns. *)
Definition free_place s rs (r : rect) := 0 <= rx r /\ 0 <= ry r /\
  (forall a, In a rs -> apart r a) /\ forall c, In c (columns s) -> clear_of c r.

(* Every history of pieces, state and places, with the newest piece first. Any piece may be
   shelved. A piece may instead take a free place, if some new anchor and some u and v keep the
   invariant. While a shelf is open, u and v may not fall. *)
Inductive reachable : list (R * R) -> state -> list rect -> Prop :=
| no_pieces : reachable [] start []
| shelf_step ps s rs p : reachable ps s rs -> is_piece p -> reachable (p :: ps) (fst (put s p)) (snd (put s p) :: rs)
| greedy_step ps s rs p r x y u' v' : reachable ps s rs -> is_piece p -> shape false p r -> free_place s rs r ->
    (rows s = [] /\ columns s = [] \/ u s <= u' /\ v s <= v') ->
    let s' := State u' v' (rows s) (columns s) x y (depth s) in
    invariant s' (r :: rs) -> reachable (p :: ps) s' (r :: rs).
