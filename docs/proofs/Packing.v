(* What a packing is, and that it cannot hold more area than its box. *)
From Coq Require Export Reals Lra Psatz List Permutation.
Export ListNotations.
Open Scope R_scope.

(** * Definitions *)

(* A placed rectangle: its lower left corner, its width and its height. *)
Record rect_of (N : Type) := Rect { rx : N; ry : N; rw : N; rh : N }.
Arguments Rect {N}. Arguments rx {N}. Arguments ry {N}. Arguments rw {N}. Arguments rh {N}.
Notation rect := (rect_of R).

(* Two rectangles do not overlap. They may touch. *)
Definition apart (a b : rect) :=
  rx a + rw a <= rx b \/ rx b + rw b <= rx a \/ ry a + rh a <= ry b \/ ry b + rh b <= ry a.
Fixpoint pairwise {X} (P : X -> X -> Prop) (l : list X) :=
  match l with [] => True | a :: t => (forall b, In b t -> P a b) /\ pairwise P t end.

(* The rectangle lies in the box p by q whose lower left corner is (x, y). *)
Definition inside (x y p q : R) (a : rect) :=
  x <= rx a /\ rx a + rw a <= x + p /\ y <= ry a /\ ry a + rh a <= y + q.

(* A piece is a width and a height. *)
Definition is_piece (p : R * R) := 0 < fst p /\ 0 < snd p.

(* The rectangle a is the piece p, perhaps turned if rot allows that. *)
Definition shape (rot : bool) (p : R * R) (a : rect) :=
  (rw a = fst p /\ rh a = snd p) \/ (rot = true /\ rw a = snd p /\ rh a = fst p).

(* The rectangles rs are the pieces ps, in order, and no two overlap. *)
Definition packing rot ps rs := Forall2 (shape rot) ps rs /\ pairwise apart rs.
Definition fits x y p q rs := forall a, In a rs -> inside x y p q a.

(* Sums over lists, and areas. *)
Fixpoint sum {X} (f : X -> R) l := match l with [] => 0 | a :: t => f a + sum f t end.
Definition area (a : rect) := rw a * rh a.
Definition solid (a : rect) := 0 < rw a /\ 0 < rh a.

(** * Lists *)

Lemma sum_perm {X} (f : X -> R) l m : Permutation l m -> sum f l = sum f m.
Proof. induction 1; simpl; lra. Qed.

Lemma sum_le {X} (f g : X -> R) l : (forall a, In a l -> f a <= g a) -> sum f l <= sum g l.
Proof. induction l; simpl; intros H; [lra|]. apply Rplus_le_compat; auto. Qed.

Lemma sum_pos {X} (f : X -> R) l : (forall a, In a l -> 0 <= f a) -> 0 <= sum f l.
Proof. induction l; simpl; intros H; [lra|]. apply Rplus_le_le_0_compat; auto. Qed.

Lemma sum_scale {X} (f : X -> R) c l : sum (fun a => c * f a) l = c * sum f l.
Proof. induction l; simpl; lra. Qed.

Lemma sum_map {X Y} (g : X -> Y) f l : sum f (map g l) = sum (fun a => f (g a)) l.
Proof. induction l; simpl; lra. Qed.

Lemma pairwise_perm {X} (P : X -> X -> Prop) l m :
  (forall a b, P a b -> P b a) -> Permutation l m -> pairwise P l -> pairwise P m.
Proof.
  intros S; induction 1; simpl; auto.
  - intros [A B]; split; auto. intros b Hb. apply A. eapply Permutation_in; [symmetry|]; eauto.
  - intros (A & B & C). repeat split; auto. intros b [<-|Hb]; auto.
Qed.

Lemma pairwise_map {X Y} (g : X -> Y) (P : X -> X -> Prop) (Q : Y -> Y -> Prop) l :
  (forall a b, P a b -> Q (g a) (g b)) -> pairwise P l -> pairwise Q (map g l).
Proof.
  intros I; induction l; simpl; auto. intros [A B]; split; auto.
  intros b Hb. apply in_map_iff in Hb as (c & <- & Hc); auto.
Qed.

(** * The area of a packing *)

(* [part a b c d r] is the area of r within the window from a to b across and from c to d
   upwards. *)
Definition clamp l h v := Rmax l (Rmin h v).
Definition span l w a b := clamp l (l + w) b - clamp l (l + w) a.
Definition part a b c d (r : rect) := span (rx r) (rw r) a b * span (ry r) (rh r) c d.
Ltac cases := unfold span, clamp, Rmax, Rmin in *;
  repeat match goal with |- context [Rle_dec ?a ?b] =>
    lazymatch a with context [Rle_dec] => fail | _ =>
    lazymatch b with context [Rle_dec] => fail | _ => destruct (Rle_dec a b); try lra end end end.
Lemma clamp_in a b l w : a <= b -> 0 < w -> a <= clamp a b l <= clamp a b (l + w) /\ clamp a b (l + w) <= b.
Proof. intros; cases. Qed.

Lemma span_own a b l w : a <= b -> 0 < w -> span l w a b = clamp a b (l + w) - clamp a b l.
Proof. intros; cases. Qed.

Lemma span_other a b l w m v : a <= b -> 0 < w -> 0 < v -> l + w <= m \/ m + v <= l ->
  span m v (clamp a b l) (clamp a b (l + w)) = 0.
Proof. intros; cases. Qed.

(* The pieces cover at most the whole of a window. The proof cuts the window around one piece. *)
Lemma window l : pairwise apart l -> (forall r, In r l -> solid r) ->
  forall a b c d, a <= b -> c <= d -> sum (part a b c d) l <= (b - a) * (d - c).
Proof.
  induction l as [|r l IH]; simpl; intros P S a b c d X Y; [nra|].
  destruct P as [Hr P], (S r) as [W H]; auto. specialize (IH P (fun s Hs => S s (or_intror Hs))).
  pose proof (clamp_in a b (rx r) _ X W). pose proof (clamp_in c d (ry r) _ Y H).
  unfold part at 1. rewrite !span_own by auto.
  set (a' := clamp a b (rx r)) in *. set (b' := clamp a b (rx r + rw r)) in *.
  set (c' := clamp c d (ry r)) in *. set (d' := clamp c d (ry r + rh r)) in *.
  assert (M : sum (part a' b' c' d') l <= sum (fun s => 0 * area s) l).
  { apply sum_le. intros s Hs. destruct (S s); auto. unfold part, a', b', c', d'.
    destruct (Hr s Hs) as [|[|[|]]]; [rewrite (span_other a b)|rewrite (span_other a b)
      |rewrite (span_other c d)|rewrite (span_other c d)]; auto; lra. }
  rewrite sum_scale in M.
  assert (E : sum (part a b c d) l = sum (part a a' c d) l + sum (part b' b c d) l
    + sum (part a' b' c c') l + sum (part a' b' d' d) l + sum (part a' b' c' d') l).
  { clear. induction l; simpl; [lra|]. rewrite IHl. unfold part, span. ring. }
  pose proof (IH a a' c d). pose proof (IH b' b c d).
  pose proof (IH a' b' c c'). pose proof (IH a' b' d' d). lra.
Qed.

(* A packing that fits in p by q has an area of at most pq. *)
Theorem area_fits x y p q l : 0 <= p -> 0 <= q -> pairwise apart l ->
  (forall r, In r l -> solid r) -> fits x y p q l -> sum area l <= p * q.
Proof.
  intros Hp Hq P S F. eapply Rle_trans; [apply (sum_le _ (part x (x + p) y (y + q)))|].
  - intros r Hr. destruct (S r Hr), (F r Hr) as (?&?&?&?). right. unfold area, part. f_equal; cases.
  - eapply Rle_trans; [apply window; auto; lra|]. lra.
Qed.
