(* Paid's ratio for the bounding square, a simple form of Spiral's rule for greedy pieces, and
   two examples which show that the greedy rules allow something. *)
Require PaidProof SpiralProof.
Require Import Base.

(* rs is a packing of ps, and the side of its bounding square is at most c times that of any
   other. *)
Definition square_within c rot ps rs := packing rot ps rs /\ exists x y W H, fits x y W H rs /\
  forall os x y S, packing rot ps os -> fits x y S S os -> W <= c * S /\ H <= c * S.

Module ForPaid. Import PaidProof.

(* The ratio of the areas is below 20.6, since 4.537^2 < 20.6. *)
Theorem bounding_square ps s rs : ps <> [] -> reachable ps s rs -> square_within (4537/1000) false ps rs.
Proof.
  intros N H. apply invariant_holds in H as (P & S & B & G). split; [split; [auto|apply B]|].
  exists 0, (- depth s), (width_limit s rs), (depth s + height_limit s rs). split.
  { intros a Ha. pose proof (layout_placed _ _ B a Ha). pose proof (condition_3 _ _ G a Ha). unfold inside; lra. }
  intros os x y p O Fit. destruct (other_packing false ps rs os x y p p) as (P0 & _ & R0 & E & A & _ & [Ha Hb]); auto.
  pose proof (area_lemma s rs B G) as F. rewrite <- E in F. pose proof (cauchy_schwarz _ _ _ _ _ R0 F) as CS.
  apply le_of_squares in A; [|lra]. destruct G as [G0 _ _ (Gx & Gy & _) _]. unfold width_limit, height_limit. clear E F.
  pose proof (CS 0 1 1 0 (45/10) ltac:(lra) ltac:(lra)). pose proof (CS (3/2) 1 0 1 (44/10) ltac:(lra) ltac:(lra)).
  pose proof (CS 1 (1/2) 0 1 (3537/1000) ltac:(lra) ltac:(lra)). pose proof (CS 1 (1/2) 0 0 3 ltac:(lra) ltac:(lra)).
  pose proof (CS 0 1 0 0 3 ltac:(lra) ltac:(lra)). clear CS. maxes.
Qed.

(* Two unit squares may be placed greedily, side by side, and a third then shelved. *)
Example greedy_squares : exists s r, reachable [(1, 1); (1, 1); (1, 1)] s [r; Rect 1 0 1 1; Rect 0 0 1 1].
Proof.
  assert (U : is_piece (1, 1)) by (split; simpl; lra).
  do 2 eexists. apply shelf_step; auto. apply (greedy_step _ (State 0 1 [] [] 1 0 0) _ _ _ 2 0 0 2); auto; [apply (greedy_step _ start _ _ _ 1 0 0 1); auto; [constructor|..]|..];
    try (left; simpl; auto; fail).
  1,3: repeat split; simpl; try easy; try lra; intros a [<-|[]]; unfold apart; simpl; lra.
  all: constructor; unfold settled_area, width_limit, height_limit, area; simpl; try easy; try lra; intros a Ha; repeat destruct Ha as [<-|Ha]; try easy; simpl; maxes.
Qed.
End ForPaid.

Module ForSpiral. Import SpiralProof.

(* Until the first piece is shelved, the rule for 2.62 is just (W + H)^2 <= kA + 2L^2. *)
Inductive greedy_only : list (R * R) -> list rect -> Prop :=
| only_start : greedy_only [] []
| only_greedy ps rs p r : greedy_only ps rs -> is_piece p -> shape true p r -> 0 <= rx r -> 0 <= ry r -> (forall a, In a rs -> apart r a) ->
    let P := max_of (fun a => rx a + rw a) (r :: rs) + max_of (fun a => ry a + rh a) (r :: rs) in
    P * P <= 79/7 * sum area (r :: rs) + 2 * (longest (r :: rs) * longest (r :: rs)) -> greedy_only (p :: ps) (r :: rs).
Theorem before_any_shelf ps rs : greedy_only ps rs -> let W := max_of (fun a => rx a + rw a) rs in let H := max_of (fun a => ry a + rh a) rs in
  reachable false ps (State W H 0 0 []) rs (sum area rs) ((W + H) * (W + H)).
Proof.
  induction 1 as [|ps rs p r _ IH P S X Y F Q L]; cbn zeta in *.
  - simpl. replace ((0 + 0) * (0 + 0)) with 0 by ring. constructor.
  - pose proof (greedy_step _ _ _ _ _ _ p r IH P S) as K. unfold Q, charge, allowance, enlarge, half_perimeter in *. cbn [max_of sum box_width box_height porch depth open_shelves] in *.
    rewrite Rplus_0_l, Rplus_minus, (Rplus_comm (sum area rs)), !(Rmax_comm (max_of _ rs)) in K. apply K; try easy.
Qed.

(* Under the rule for 2.49, a square may be placed greedily, and a plank then shelved. *)
Example greedy_then_plank : exists s r G spent, reachable true [(9, 1); (1, 1)] s [r; Rect 0 0 1 1] G spent.
Proof.
  do 4 eexists. apply shelf_step; [|split; simpl; lra].
  apply greedy_step; [constructor|split; simpl; lra|left; auto|repeat split; simpl; try easy; lra| |intros _];
    unfold charge, allowance, half_perimeter, area, longest; simpl; maxes.
Qed.
End ForSpiral.
