(* Version 1 of dynamic shelves, over any arithmetic. The theorems take the real numbers. *)
From Coq Require Import List ZArith. Import ListNotations.
Require Import Packing.

Record arithmetic (N : Type) := {
  tenths : Z -> N; add : N -> N -> N; add_up : N -> N -> N; sub : N -> N -> N; neg : N -> N;
  mul : N -> N -> N; root : N -> N; leb : N -> N -> bool; eqb : N -> N -> bool;
  class : N -> N -> N (* class u t: the least u r^k that is at least t *) }.
Arguments tenths {N}. Arguments add {N}. Arguments add_up {N}. Arguments sub {N}. Arguments neg {N}.
Arguments mul {N}. Arguments root {N}. Arguments leb {N}. Arguments eqb {N}. Arguments class {N}.

(* A shelf covers [pos, pos + thick] across, and [base, top] along. *)
Record shelf N := Shelf { pos : N; thick : N; base : N; top : N; held : N }.
Record stack N := Stack { unit_of : option N; opens : list (shelf N) }.
Record state N := State { total : N; ax : N; ay : N; depth : N; cols : stack N; rows : stack N }.
Arguments Shelf {N}. Arguments pos {N}. Arguments thick {N}. Arguments base {N}. Arguments top {N}.
Arguments held {N}. Arguments Stack {N}. Arguments unit_of {N}. Arguments opens {N}. Arguments State {N}.
Arguments total {N}. Arguments ax {N}. Arguments ay {N}. Arguments depth {N}. Arguments cols {N}. Arguments rows {N}.

Section Algorithm.
Context {N : Type} (o : arithmetic N).

Fixpoint extract (T : N) (l : list (shelf N)) :=
  match l with
  | [] => (None, [])
  | s :: l => if eqb o (thick s) T then (Some s, l) else let (f, m) := extract T l in (f, s :: m)
  end.

(* Stack::put, for a piece t thick and l long. A new shelf d thick starts at (at_ d, b).
   Gives the stack, the piece as (across, along, t, l), and the thickness added. *)
Definition put (k : stack N) (longest : N) (at_ : N -> N) (b t l : N) :=
  if leb o longest (mul o l (tenths o 25)) then (k, Rect (at_ t) b t l, t) else
  let u := match unit_of k with Some u => u | None => t end in
  let T := class o u t in
  let (found, rest) := extract T (opens k) in
  let fresh := (Stack (Some u) (Shelf (at_ T) T b (add_up o b l) (mul o t l) :: rest), Rect (at_ T) b t l, T) in
  match found with
  | None => fresh
  | Some s =>
    if leb o (add_up o (sub o (top s) (base s)) l) longest
    then (Stack (Some u) (Shelf (pos s) (thick s) (base s) (add_up o (top s) l) (add o (held s) (mul o t l)) :: rest),
          Rect (pos s) (top s) t l, tenths o 0)
    else fresh
  end.

Definition flip (a : rect_of N) := Rect (ry a) (rx a) (rh a) (rw a).
Definition tau (rot : bool) := tenths o (if rot then 18 else 15).

(* Guard::shelve *)
Definition shelve (rot : bool) (s : state N) (p : N * N) :=
  let (w, h) := p in
  let A := add o (total s) (mul o w h) in
  let longest := mul o (tau rot) (root o A) in
  let column t l := let '(k, r, d) := put (cols s) longest (fun _ => ax s) (ay s) t l in
    (State A (add_up o (ax s) d) (ay s) (depth s) k (rows s), r) in
  if rot then if leb o h w then column h w else column w h
  else if leb o (mul o (tenths o 14) h) w then
    let '(k, r, d) := put (rows s) longest (fun d => neg o (add_up o (depth s) d)) (tenths o 0) h w in
    (State A (ax s) (ay s) (add_up o (depth s) d) (cols s) k, flip r)
  else column w h.

Definition start := let z := tenths o 0 in State z z z z (Stack None []) (Stack None []).
Fixpoint run rot s ps :=
  match ps with [] => [] | p :: ps => let (s, r) := shelve rot s p in r :: run rot s ps end.
Definition dynshelf_trans ps := run false start ps.
Definition dynshelf_rot ps := map flip (run true start ps).
End Algorithm.
