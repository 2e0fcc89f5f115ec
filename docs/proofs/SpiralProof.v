(* Spiral has a ratio below 2.49, or 2.62 in the first quadrant, alone or with a greedy packer.
   The manual's k is 79/7. *)
Require Export Spiral.

(** * No two pieces overlap *)

Definition in_box s (a : rect) := - porch s <= rx a /\ rx a + rw a <= box_width s - porch s /\ 0 <= ry a /\ ry a + rh a <= box_height s.

(* A piece lies in the box, in the porch or in the cellar. *)
Definition placed s (a : rect) := - porch s <= rx a /\ - depth s <= ry a /\ ry a + rh a <= box_height s /\
  (rx a + rw a <= box_width s - porch s \/ rx a = 0 /\ ry a + rh a <= 0 /\ 0 < depth s).

(* Two open shelves are of different classes, have no room in common, and were opened one after
   the other. *)
Definition distinct a b := thick a <> thick b /\ apart (empty_part a) (empty_part b) /\ (opened_at a + thick a <= opened_at b \/ opened_at b + thick b <= opened_at a).
Lemma distinct_sym a b : distinct a b -> distinct b a. Proof. unfold distinct, apart; lra. Qed.

(* An open shelf that was opened at the half perimeter P is at least P/2 long and less than
   7P/24 thick. *)
Definition shelf_ok s c := is_power (thick c) /\ in_box s (empty_part c) /\
  0 <= opened_at c <= 2 * len c /\ opened_at c + thick c <= half_perimeter s /\ 24 * thick c < 7 * opened_at c.

(* What is true of the geometry after every piece. *)
Record layout s rs : Prop := {
  layout_size : 0 <= porch s <= box_width s /\ 0 <= box_height s /\ 0 <= depth s;
  layout_apart : pairwise apart rs;
  layout_placed : forall a, In a rs -> placed s a;
  layout_distinct : pairwise distinct (open_shelves s);
  layout_shelves : forall c, In c (open_shelves s) -> shelf_ok s c;
  layout_empty : forall c a, In c (open_shelves s) -> In a rs -> apart (empty_part c) a }.

(* The box and the cellar only ever grow. *)
Definition larger s s' := porch s <= porch s' /\ box_width s - porch s <= box_width s' - porch s' /\ box_height s <= box_height s' /\ depth s <= depth s'.
Lemma layout_larger s s' rs : layout s rs -> larger s s' -> open_shelves s' = open_shelves s -> layout s' rs.
Proof.
  intros [S A P D G Ro] L E. unfold larger in L. constructor; rewrite ?E; auto; [lra| |].
  - intros a Ha. apply P in Ha. unfold placed in *. lra.
  - intros c Hc. destruct (G c Hc) as [? ?]. split; auto. unfold in_box, half_perimeter in *. lra.
Qed.

Lemma layout_add s rs r : layout s rs -> placed s r -> (forall a, In a rs -> apart r a) ->
  (forall c, In c (open_shelves s) -> apart (empty_part c) r) -> layout s (r :: rs).
Proof. intros [S A P D G Ro] ? ? ?. constructor; simpl; auto; [intros a [<-|]|intros c a ? [<-|]]; auto. Qed.

(* A piece may go in what has just been added to the box, or beneath it. *)
Lemma layout_beyond s s' rs r : layout s rs -> larger s s' -> open_shelves s' = open_shelves s -> placed s' r ->
  (forall a, placed s a -> apart r a) -> layout s' (r :: rs).
Proof.
  intros B L E P F. apply layout_add; auto; [eapply layout_larger; eauto|intros a Ha; apply F, B, Ha|].
  rewrite E. intros c Hc. apply (layout_shelves _ _ B) in Hc as (_ & I & _). pose proof (layout_size _ _ B).
  assert (apart r (empty_part c)) by (apply F; unfold placed, in_box in *; lra). unfold apart in *; lra.
Qed.

(* An open shelf may be given up. *)
Lemma layout_take s rs c rest : layout s rs -> Permutation (open_shelves s) (c :: rest) ->
  layout (with_open_shelves s rest) rs /\ shelf_ok s c /\ (forall d, In d rest -> distinct c d) /\ forall a, In a rs -> apart (empty_part c) a.
Proof.
  intros [S A P D G Ro] X. assert (I : incl (c :: rest) (open_shelves s)) by (intro; apply Permutation_in; now symmetry).
  apply incl_cons_inv in I as [Hc I]. apply (pairwise_perm _ _ _ distinct_sym X) in D as [? ?].
  split; [constructor; simpl; auto; intros d Hd; apply (G d); auto|auto].
Qed.

Ltac geo := unfold larger, placed, in_box, apart, empty_part, place, half_perimeter in *; simpl in *.

(* A piece may join an open shelf in which it fits. *)
Lemma layout_join s rs c w h : layout s rs -> shelf_ok s c -> (forall d, In d (open_shelves s) -> distinct c d) ->
  (forall a, In a rs -> apart (empty_part c) a) -> 0 < w -> filled c + w <= len c -> h <= thick c ->
  layout (with_open_shelves s (fill c w :: open_shelves s)) (place c w h :: rs).
Proof.
  intros B (Pw & I & G) D F W L H. pose proof (layout_size _ _ B) as S.
  assert (Sub : forall a, apart (empty_part c) a -> apart (place c w h) a /\ apart (empty_part (fill c w)) a) by (clear - W L H; intro a; geo; destruct (upright c); simpl; lra).
  assert (B' : layout s (place c w h :: rs)).
  { apply layout_add; auto; [clear - I S L H; geo; destruct (upright c); simpl in *; lra|intros; apply Sub; auto|].
    intros d Hd. apply D in Hd as (_ & Hd & _). apply Sub in Hd as [Hd _]. clear - Hd. unfold apart in *; lra. }
  destruct B' as [_ A P Di Go Ro]. constructor; auto; cbn [open_shelves with_open_shelves].
  - split; auto. intros d Hd. apply D in Hd as (? & ? & ?). split; auto. split; auto. now apply Sub.
  - intros d [<-|Hd]; [|apply (Go d Hd)]. split; auto. split; auto. clear - I W. geo. destruct (upright c); simpl in *; lra.
  - intros d a [<-|]; auto. intros [<-|]; [|apply Sub; auto]. clear. geo. destruct (upright c); simpl; lra.
Qed.

(** * Charges *)

(* The charge for opening the shelf c. *)
Definition own_charge c := thick c * (2 * opened_at c + thick c).

(* k times the area that is set aside for an open shelf, less that shelf's charge. The area is
   that of its class's first piece, and of its own pieces after the first. *)
Definition credit c := 79/7 * (4/9 * (thick c * thick c) + 2/3 * thick c * Rmax 0 (filled c - 7/36 * opened_at c)) - own_charge c.

(* The sum of all charges, with the open shelves counted by that area instead. The invariants
   keep it below k times the area of the pieces. *)
Definition total_charge s := half_perimeter s * half_perimeter s + sum credit (open_shelves s).

(* The rectangle is the piece w by h, either way round. *)
Definition turned w h (r : rect) := rw r = w /\ rh r = h \/ rw r = h /\ rh r = w.
Lemma place_turned c w h : turned w h (place c w h). Proof. unfold turned, place. destruct (upright c); simpl; auto. Qed.

(* What step 3 does. Either the piece gets a shelf of its own, h thick, or it is charged at most
   k times its area. *)
Record outcome s rs w h s' r : Prop := {
  outcome_layout : layout s' (r :: rs);
  outcome_shape : turned w h r;
  outcome_box : porch s' = porch s /\ depth s' = depth s /\ box_width s <= box_width s' /\ box_height s <= box_height s';
  outcome_charge : 7 * half_perimeter s <= 36 * w /\ total_charge s' = total_charge s + h * (2 * half_perimeter s + h) /\ half_perimeter s' = half_perimeter s + h /\ (box_height s' = box_height s \/ 2 * box_height s' <= half_perimeter s' + h)
    \/ 36 * w < 7 * half_perimeter s /\ total_charge s' <= total_charge s + 79/7 * (w * h) /\ (box_height s' = box_height s \/ 31 * box_height s' <= 19 * half_perimeter s') }.
Lemma new_shelf_spec s rs t s' c : layout s rs -> 0 < t -> new_shelf s t = (s', c) ->
  (thick c = t /\ filled c = 0 /\ opened_at c = half_perimeter s /\ len c = longer_side s /\ half_perimeter s' = half_perimeter s + t /\ open_shelves s' = open_shelves s) /\
  (porch s' = porch s /\ depth s' = depth s /\ box_width s <= box_width s' /\ box_height s <= box_height s') /\ (box_height s' = box_height s \/ 2 * box_height s' <= half_perimeter s' + t) /\
  forall w h, w <= longer_side s -> h <= t -> in_box s' (place c w h) /\ forall a, placed s a -> apart (place c w h) a.
Proof.
  intros [S _ _ _ _ _] T. unfold new_shelf, longer_side. destruct (Rle_dec _ _); intros [= <- <-]; [rewrite Rmax_left by lra|rewrite Rmax_right by lra];
    geo; repeat split; intros; lra.
Qed.

Lemma open_shelf_spec s rs t w h : layout s rs -> is_power t -> (forall c, In c (open_shelves s) -> thick c <> t) ->
  0 < h <= w -> h <= t < 3/2 * h -> 36 * w < 7 * half_perimeter s -> let s' := fst (open_shelf s t w h) in let r := snd (open_shelf s t w h) in
  layout s' (r :: rs) /\ turned w h r /\ (porch s' = porch s /\ depth s' = depth s /\ box_width s <= box_width s' /\ box_height s <= box_height s') /\
  total_charge s' = total_charge s + 79/7 * (4/9 * (t * t)) /\ (box_height s' = box_height s \/ 31 * box_height s' <= 19 * half_perimeter s').
Proof.
  intros B Pw Ne H T W. unfold open_shelf. destruct (new_shelf s t) as [s1 c] eqn:E. pose proof (layout_size _ _ B) as S.
  apply (new_shelf_spec s rs) in E as ((Et & Ef & Eb & El & Eh & Eo) & Box & Y & Seat); auto; [|lra]. cbn [join fst snd].
  assert (half_perimeter s <= 2 * longer_side s) by (clear; unfold half_perimeter, longer_side; maxes).
  destruct (Seat (len c - filled c) (thick c)) as [In_ Free]; try lra. fold (empty_part c) in In_, Free.
  split; [|split; [apply place_turned|split; [exact Box|split]]].
  - apply layout_join; try lra; [apply (layout_larger s); auto; unfold larger; lra|split; [now rewrite Et|split; [auto|lra]]| |intros; apply Free, B; auto].
    rewrite Eo. intros d Hd. pose proof (Ne d Hd). apply (layout_shelves _ _ B) in Hd as (_ & I & ?).
    split; [lra|]. split; [|lra]. apply Free. clear - I S. unfold placed, in_box in *; lra.
  - unfold total_charge. change (half_perimeter (with_open_shelves s1 _)) with (half_perimeter s1). cbn [open_shelves with_open_shelves sum]. rewrite Eo, Eh.
    unfold credit at 1. unfold own_charge. cbn [fill thick opened_at filled]. rewrite Rmax_left, Et, Eb by lra. lra.
  - change (half_perimeter (with_open_shelves s1 _)) with (half_perimeter s1). simpl. lra.
Qed.

(* The charge lemma of the manual, for both kinds of shelf. *)
Lemma shelve_spec s rs w h : layout s rs -> 0 < h <= w -> w <= longer_side s -> outcome s rs w h (fst (shelve s w h)) (snd (shelve s w h)).
Proof.
  intros B H W. pose proof (layout_size _ _ B) as S. unfold shelve. destruct (Rle_dec _ _) as [Long|Short].
  { destruct (new_shelf s h) as [s1 c] eqn:E. apply (new_shelf_spec s rs) in E as ((Et & Ef & Eb & El & Eh & Eo) & Box & Y & Seat); auto; [|lra].
    destruct (Seat w h) as [In_ Free]; try lra. constructor; cbn [fst snd]; auto using place_turned.
    - apply (layout_beyond s); auto; unfold larger, placed, in_box in *; lra.
    - left. repeat (split; auto). unfold total_charge. rewrite Eo, Eh. ring. }
  apply Rnot_le_lt in Short. pose proof (top_spec h (proj1 H)) as T. pose proof (top_power h) as Pw. set (t := top h) in *. clearbody t.
  assert (Ar : 2/3 * t * w <= w * h) by (clear - H T; nra).
  unfold next_fit. pose proof (extract_spec thick t (open_shelves s)) as X. destruct (extract _ _ _) as [[c rest]|].
  2: { destruct (open_shelf_spec s rs t w h) as (? & ? & ? & U & ?); auto. constructor; auto. right. repeat (split; auto).
       rewrite U. clear - H T Ar. nra. }
  destruct X as [X <-]. destruct (layout_take _ _ _ _ B X) as (B1 & G & D & F).
  assert (U1 : total_charge s = total_charge (with_open_shelves s rest) + credit c) by (unfold total_charge; rewrite (sum_perm _ _ _ X); unfold half_perimeter; simpl; lra).
  destruct (Rle_dec _ _) as [Room|Full].
  - constructor; cbn [join fst snd]; auto using place_turned; [apply layout_join; auto; lra|simpl; lra|]. right. split; auto. split; auto.
    rewrite U1. unfold total_charge, half_perimeter; simpl. enough (credit (fill c w) <= credit c + 79/7 * (w * h)) by lra.
    unfold credit, own_charge; simpl. assert (M : Rmax 0 (filled c + w - 7/36 * opened_at c) <= Rmax 0 (filled c - 7/36 * opened_at c) + w) by (clear - H; maxes).
    apply (Rmult_le_compat_l (thick c)) in M; lra.
  - destruct (open_shelf_spec (with_open_shelves s rest) rs (thick c) w h) as (? & ? & ? & U & ?); auto.
    { intros d Hd. apply D in Hd as [? _]. auto. }
    constructor; auto. right. repeat (split; auto). rewrite U, U1. destruct G as (_ & _ & G1 & _ & G2).
    (* The shelf that is given up has paid its charge. *)
    assert (M : 11/36 * opened_at c <= Rmax 0 (filled c - 7/36 * opened_at c) + w) by (clear - Full G1; maxes).
    unfold credit, own_charge. apply (Rmult_le_compat_l (thick c)) in M; [|lra]. clear - M Ar G2 H T. nra.
Qed.

(* What step 2 does, where m is the shorter side of the box. *)
Lemma stretch_spec s rs w : layout s rs -> longer_side s < w -> let s' := stretch s w in let m := Rmin (box_width s) (box_height s) in
  layout s' rs /\ longer_side s' = w /\ (porch s' = porch s /\ depth s' = depth s /\ box_width s <= box_width s' /\ box_height s <= box_height s') /\
  (box_height s' = box_height s \/ box_height s' = w) /\ half_perimeter s' = w + m /\ 0 <= m <= longer_side s /\ total_charge s' = total_charge s + (w + m) * (w + m) - (longer_side s + m) * (longer_side s + m).
Proof.
  intros B. pose proof (layout_size _ _ B). unfold stretch, longer_side, total_charge, half_perimeter.
  destruct (Rle_dec (box_height s) (box_width s)); [rewrite (Rmax_left (box_width s)), Rmin_right by lra|rewrite (Rmax_right (box_width s)), Rmin_left by lra];
  intro W; simpl; (split; [apply (layout_larger s); auto; unfold larger; simpl; lra|]); repeat split; maxes.
Qed.

(* Let the open shelves be together T thick. Then (P - T)^2 is at most the sum of all other
   charges. *)
Lemma without_open_shelves k : pairwise distinct k -> forall P, 0 <= P -> (forall c, In c k -> 0 < thick c /\ 0 <= opened_at c /\ opened_at c + thick c <= P) ->
  sum thick k <= P /\ (P - sum thick k) * (P - sum thick k) <= P * P - sum own_charge k.
Proof.
  pattern k. apply (by_greatest opened_at); clear k; [simpl; intros; lra|]. intros k c m X Hc I Last IH D P P0 G.
  rewrite !(sum_perm _ _ _ X). apply (pairwise_perm _ _ _ distinct_sym X) in D as [Dc D]. pose proof (G c Hc) as Gc.
  destruct (IH D (opened_at c)) as [T Z]; [lra| |].
  { intros d Hd. pose proof (G d (I d Hd)). pose proof (Last d Hd). apply Dc in Hd as (_ & _ & ?). lra. }
  assert (T0 : 0 <= sum thick m) by (apply sum_pos; intros d Hd; left; apply G; auto).
  simpl. unfold own_charge at 1. split; [lra|]. assert (0 <= (P - thick c - opened_at c) * (thick c + sum thick m)) by (apply Rmult_le_pos; lra). lra.
Qed.

(* With Z = P - T, and by the class lemma, Z^2 + 4kT^2/45 is at most the total charge. *)
Lemma open_shelves_lemma s rs : layout s rs -> exists Z T, half_perimeter s = Z + T /\ Z * Z + 79/7 * (4/45) * (T * T) <= total_charge s.
Proof.
  intros [S _ _ D G _]. exists (half_perimeter s - sum thick (open_shelves s)), (sum thick (open_shelves s)). split; [lra|].
  destruct (sum_of_classes thick distinct distinct_sym (fun a b H => proj1 H) _ D) as (_ & _ & Q); [apply G|].
  destruct (without_open_shelves _ D (half_perimeter s)) as [_ Z]; [unfold half_perimeter; lra| |].
  { intros c Hc. destruct (G c Hc) as (P & _ & ?). apply power_pos in P. lra. }
  assert (79/7 * (4/9) * sum (fun c => thick c * thick c) (open_shelves s) - sum own_charge (open_shelves s) <= sum credit (open_shelves s)).
  { clear - G. induction (open_shelves s) as [|c k IH]; simpl in *; [lra|]. destruct (G c) as [P _]; auto. apply power_pos in P.
    specialize (IH (fun d H => G d (or_intror H))). unfold credit at 1. pose proof (Rmax_l 0 (filled c - 7/36 * opened_at c)). nra. }
  unfold total_charge. lra.
Qed.

Lemma sides_spec p : is_piece p -> let w := Rmax (fst p) (snd p) in let h := Rmin (fst p) (snd p) in
  0 < h <= w /\ forall r rs, turned w h r -> shape true p r /\ area r = w * h /\ longest (r :: rs) = Rmax w (longest rs).
Proof.
  intros [? ?]. simpl. split; [maxes|]. intros r rs. unfold shape, area, turned, longest. simpl.
  destruct (Rle_dec (fst p) (snd p)); [rewrite (Rmax_right (fst p)), Rmin_left by lra|rewrite (Rmax_left (fst p)), Rmin_right by lra];
  intros [[-> ->]|[-> ->]]; (split; [auto|split; [ring|f_equal; maxes]]).
Qed.

(* What a greedy piece does. *)
Lemma enlarge_spec s rs r : layout s rs -> free_place s rs r -> let s' := enlarge s r in
  layout s' (r :: rs) /\ box_width s <= box_width s' /\ box_height s <= box_height s' /\ total_charge s' = total_charge s + charge s s' /\ Rmax (rw r) (rh r) <= longer_side s'.
Proof.
  intros B (X & Y & F & C). pose proof (layout_size _ _ B). split; [|unfold total_charge, charge, longer_side; simpl; repeat split; try lra; maxes].
  apply layout_add; auto; [apply (layout_larger s); auto|]; unfold larger, placed; simpl; maxes.
Qed.

Lemma cauchy_two_terms a b A B x y : 0 < a -> 0 < b -> x * x <= a * A -> y * y <= b * B -> (x + y) * (x + y) <= (a + b) * (A + B).
Proof.
  intros Ha Hb X Y. apply (Rmult_le_reg_l (a * b)); [nra|]. pose proof (Rle_0_sqr (b * x - a * y)). unfold Rsqr in *.
  apply (Rmult_le_compat_l (b * (a + b))) in X; [|nra]. apply (Rmult_le_compat_l (a * (a + b))) in Y; [|nra]. lra.
Qed.

(** * In the first quadrant: 2.62 *)

(* Together, the last two fields say that the total charge is at most kA + 2L^2. *)
Record quadrant_invariant s rs G spent : Prop := {
  quadrant_layout : layout s rs;
  quadrant_flat : porch s = 0 /\ depth s = 0 /\ longest rs <= longer_side s;
  quadrant_charge : total_charge s <= 79/7 * (sum area rs - G) + spent;
  quadrant_spent : spent <= allowance false G rs }.
Lemma layout_start : layout start []. Proof. constructor; simpl; try easy; lra. Qed.

Lemma quadrant_invariant_holds ps s rs G spent : reachable false ps s rs G spent -> Forall is_piece ps /\ Forall2 (shape true) ps rs /\ quadrant_invariant s rs G spent.
Proof.
  induction 1 as [|ps s rs G spent p _ (? & ? & [B Fl U Sp]) P|ps s rs G spent p r _ (? & ? & [B Fl U Sp]) P S F s' Al _].
  - do 2 (split; auto). constructor; [apply layout_start|..]; unfold total_charge, allowance, longer_side, half_perimeter, longest; simpl; maxes.
  - split; auto. destruct (sides_spec p P) as [Hw Sh]. unfold put, stretch_cost, allowance in *.
    set (w := Rmax (fst p) (snd p)) in *. set (h := Rmin (fst p) (snd p)) in *. clearbody w h.
    assert (L0 : 0 <= longest rs) by apply max_of_pos. pose proof (max_spec w (longest rs)) as Mx. destruct (Rlt_dec (longer_side s) w) as [Over|Fit].
    + destruct (stretch_spec s rs w B Over) as (B1 & S1 & Box1 & _ & H1 & M & U1).
      destruct (shelve_spec _ rs w h B1 Hw ltac:(lra)) as [B' T Box Us]. destruct (shelve _ w h) as [s' r]. cbn [fst snd] in *.
      destruct (Sh r rs T) as (? & Ar & L). split; auto. set (m := Rmin _ _) in *.
      destruct Us as [(Lg & Us & _)|]; [|lra]. constructor; auto; unfold allowance; rewrite ?L; cbn [sum].
      * repeat split; try lra. clear - Box S1 Fl Over. unfold longer_side in *. maxes.
      * rewrite Us, U1, Ar. assert (h * (2 * half_perimeter (stretch s w) + h) <= 79/7 * (w * h)) by (clear - Lg Hw; nra).
        assert (0 <= (w - longer_side s) * (w + longer_side s - 2 * m)) by (apply Rmult_le_pos; lra). lra.
      * rewrite Rmax_left by lra. assert (longest rs * longest rs <= longer_side s * longer_side s) by (clear - L0 Fl; nra). lra.
    + destruct (shelve_spec _ rs w h B Hw ltac:(lra)) as [B' T Box Us]. destruct (shelve _ w h) as [s' r]. cbn [fst snd] in *.
      destruct (Sh r rs T) as (? & Ar & L). split; auto. constructor; auto; unfold allowance; rewrite ?L; cbn [sum].
      * repeat split; try lra. clear - Box Fl Fit. unfold longer_side in *. maxes.
      * destruct Us as [(Lg & Us & _)|]; [|lra]. assert (h * (2 * half_perimeter s + h) <= 79/7 * (w * h)) by (clear - Lg Hw; nra). lra.
      * destruct Mx as (_ & Mx & _). clear - Mx L0 Sp. nra.
  - do 2 (split; auto). destruct (enlarge_spec s rs r B F) as (B' & X & Y & U' & L). fold s' in B', X, Y, U', L.
    constructor; auto; [|cbn [sum]; lra]. repeat (split; [apply Fl|]). apply Rmax_lub; auto. change (longest rs <= longer_side s'). clearbody s'. clear - Fl X Y. unfold longer_side in *. maxes.
Qed.

Theorem quadrant_ratio_with_greedy ps s rs G spent : ps <> [] -> reachable false ps s rs G spent ->
  within (262/100) true ps rs /\ forall a, In a rs -> 0 <= rx a /\ 0 <= ry a.
Proof.
  intros N H. apply quadrant_invariant_holds in H as (P & S & [B Fl U Sp]).
  assert (Fit : fits 0 0 (box_width s) (box_height s) rs) by (intros a Ha; apply (layout_placed _ _ B) in Ha; unfold placed, inside in *; lra).
  split; [|intros a Ha; apply Fit in Ha; unfold inside in *; lra].
  apply (within_intro _ _ _ _ 0 0 (box_width s) (box_height s)); auto; [apply B|].
  intros p q (P0 & Q0 & _ & E & A & L & _). rewrite E in A. destruct (open_shelves_lemma _ _ B) as (Z & T & HP & St). unfold allowance, half_perimeter in *.
  pose proof (cauchy_two_terms (79/7) (45/4) (7/79 * (Z * Z)) (4/45 * (T * T)) Z T ltac:(lra) ltac:(lra) ltac:(lra) ltac:(lra)) as CS.
  assert (L0 : 0 <= longest rs) by apply max_of_pos.
  assert (K : forall p q, 0 < p -> 0 < q -> longest rs <= p -> sum area rs <= p * q -> Z + T < 262/100 * (p + q)).
  { clear p q P0 Q0 A L. intros p q P0 Q0 L A. assert (longest rs * longest rs <= p * p) by (clear - L L0; nra).
    assert (Q : (Z + T) * (Z + T) < (262/100 * (p + q)) * (262/100 * (p + q))).
    { pose proof (Rle_0_sqr (p - 154/100 * q)). unfold Rsqr in *. assert (0 < p * q /\ 0 < q * q) by (clear - P0 Q0; nra). lra. }
    clear - Q P0 Q0. nra. }
  rewrite HP. destruct (max_spec p q) as (_ & _ & [M|M]); [|rewrite (Rplus_comm p)]; apply K; lra.
Qed.

(** * With cellar and porch: 2.49 *)

(* The plank lemma of the manual. t is the thickness of the last row, if that left the box
   higher than 19P/31. *)
Record plank_invariant s rs G spent : Prop := {
  planks_layout : layout s rs;
  planks_planks : porch s * porch s + depth s * depth s <= 22/10 * sum area rs;
  planks_charge : exists t, (box_height s <= longest rs \/ 31 * box_height s <= 19 * half_perimeter s \/ 2 * box_height s <= half_perimeter s + t) /\
    total_charge s + 32/10 * (porch s * porch s) + 79/7 * (10/22) * (depth s * depth s) + (79/7 - 96/10) * (t * t) <= 79/7 * (sum area rs - G) + spent;
  planks_spent : spent <= allowance true G rs }.
Lemma plank_invariant_holds ps s rs G spent : reachable true ps s rs G spent -> Forall is_piece ps /\ Forall2 (shape true) ps rs /\ plank_invariant s rs G spent.
Proof.
  induction 1 as [|ps s rs G spent p _ (? & ? & [B Pl (t & Y & U) Sp]) P|ps s rs G spent p r _ (? & ? & [B Pl (t & Y & U) Sp]) P S F s' Al Rise].
  - do 2 (split; auto). constructor; [apply layout_start| |exists 0|]; unfold total_charge, allowance, half_perimeter, longest; simpl; lra.
  - split; auto. destruct (sides_spec p P) as [Hw Sh]. unfold put, stretch_cost, allowance in *.
    set (w := Rmax (fst p) (snd p)) in *. set (h := Rmin (fst p) (snd p)) in *. clearbody w h.
    destruct (max_spec w (longest rs)) as (Mw & Ml & _). pose proof (layout_size _ _ B) as Sz.
    assert (A0 : 0 < h * h <= w * h /\ 0 <= t * t) by (clear - Hw; nra).
    destruct (Rlt_dec (longer_side s) w) as [Over|Fit]; [destruct (Rlt_dec (5 * h) w) as [Thin|Fat]|].
    + assert (Sd : box_width s < w /\ box_height s < w) by (clear - Over; unfold longer_side in *; maxes). assert (5 * (h * h) < w * h) by (clear - Thin Hw; nra).
      unfold plank. destruct (Rlt_dec _ w) as [Cellar|Porch]; cbn [fst snd]; set (r := Rect _ _ _ _);
        (destruct (Sh r rs) as (? & Ar & L); [unfold turned; simpl; auto|]); split; auto.
      * assert (depth s * h <= w * h) by (clear - Cellar Sz Hw; nra). constructor; unfold allowance; rewrite ?L; cbn [sum porch depth]; try lra.
        -- apply (layout_beyond s); auto; clear - Sz Hw; intros; geo; lra.
        -- exists t. unfold total_charge, half_perimeter in *; simpl. split; lra.
      * assert (porch s * h <= w * h /\ box_width s * h <= w * h /\ box_height s * h <= w * h) by (clear - Sd Sz Hw; repeat split; nra).
        constructor; unfold allowance; rewrite ?L; cbn [sum porch depth]; try lra.
        -- apply (layout_beyond s); auto; clear - Sz Hw Porch; intros; geo; lra.
        -- exists t. unfold total_charge, half_perimeter in *; simpl. split; lra.
    + destruct (stretch_spec s rs w B Over) as (B1 & S1 & (X1 & D1 & Box1) & Y1 & H1 & M & U1).
      destruct (shelve_spec _ rs w h B1 Hw ltac:(lra)) as [B' T (X' & D' & Box) Us]. destruct (shelve _ w h) as [s' r]. cbn [fst snd] in *.
      destruct (Sh r rs T) as (? & Ar & L). split; auto. set (m := Rmin _ _) in *. destruct Us as [(_ & Us & H' & Y')|]; [|lra].
      assert (Ch : total_charge s' <= total_charge s + 96/10 * (w * h)).
      { rewrite Us, U1, H1. clear - M Hw Fat. assert (4 * (m * m) <= (longer_side s + m) * (longer_side s + m)) by nra.
        assert (0 <= (w - h / 5) * (5 * h - w)) by (apply Rmult_le_pos; lra). pose proof (Rle_0_sqr (w + h - 3 * m)). unfold Rsqr in *. lra. }
      constructor; auto; unfold allowance; rewrite ?L, ?X', ?D', ?X1, ?D1; cbn [sum]; try lra.
      destruct Y' as [Y'|Y']; [exists t|exists h]; (split; [clear Ch U Us U1; unfold half_perimeter in *|]); lra.
    + destruct (shelve_spec _ rs w h B Hw ltac:(lra)) as [B' T (X' & D' & Box) Us]. destruct (shelve _ w h) as [s' r]. cbn [fst snd] in *.
      destruct (Sh r rs T) as (? & Ar & L). split; auto. constructor; auto; unfold allowance; rewrite ?L, ?X', ?D'; cbn [sum]; try lra.
      destruct Us as [(Lg & Us & H' & Y')|(_ & Us & Y')]; [|exists t; unfold half_perimeter in *; split; lra].
      assert (h * (2 * half_perimeter s + h) <= 79/7 * (w * h)) by (clear - Lg Hw; nra).
      destruct Y' as [Y'|Y']; [exists t; unfold half_perimeter in *; split; lra|].
      destruct (Rle_dec (31 * h) (7 * half_perimeter s')) as [Low|High]; [exists t|exists h]; (split; [lra|]); [lra|].
      assert (7 * half_perimeter s * h <= 24 * h * h) by (clear - High H' Hw; nra). lra.
  - do 2 (split; auto). destruct (enlarge_spec s rs r B F) as (B' & X & Y' & U' & _). fold s' in B', X, Y', U'. specialize (Rise eq_refl).
    assert (0 < area r) by (destruct P; unfold area; destruct S as [[-> ->]|(_ & -> & ->)]; apply Rmult_lt_0_compat; auto).
    assert (longest rs <= longest (r :: rs)) by apply Rmax_r.
    constructor; auto; change (porch s') with (porch s); change (depth s') with (depth s); cbn [sum]; [lra|].
    exists t. unfold half_perimeter in *. split; lra.
Qed.

(* With r the root of the area, that bounds any weighted sum of P, X, D and t. *)
Lemma cauchy_schwarz Z T X D t r : 0 < r ->
  Z * Z + 79/7 * (4/45) * (T * T) + 32/10 * (X * X) + 79/7 * (10/22) * (D * D) + (79/7 - 96/10) * (t * t) <= 79/7 * (r * r) ->
  forall i j m n K, 0 < K -> (79/7 + 45/4) * (i * i) + 395/112 * (j * j) + 22/10 * (m * m) + 395/59 * (n * n) <= K * K ->
  i * (Z + T) + j * X + m * D + n * t <= K * r.
Proof.
  intros R0 F i j m n K K0 L. pose proof (Rle_0_sqr (K * Z - r * (79/7 * i))). pose proof (Rle_0_sqr (K * T - r * (45/4 * i))).
  pose proof (Rle_0_sqr (K * X - r * (395/112 * j))). pose proof (Rle_0_sqr (K * D - r * (22/10 * m))). pose proof (Rle_0_sqr (K * t - r * (395/59 * n))).
  apply (Rmult_le_compat_l (K * K)) in F; [|clear; nra]. apply (Rmult_le_compat_l (r * r)) in L; [|clear; nra].
  apply (Rmult_le_reg_l (K * r)); [clear - R0 K0; nra|]. unfold Rsqr in *. lra.
Qed.

Theorem spiral_ratio_with_greedy ps s rs G spent : ps <> [] -> reachable true ps s rs G spent -> within (249/100) true ps rs.
Proof.
  intros N H. apply plank_invariant_holds in H as (P & S & [B Pl (t & Y & U) Sp]).
  apply (within_intro _ _ _ _ (- porch s) (- depth s) (porch s + Rmax (box_width s - porch s) (longest rs)) (box_height s + depth s)); auto; [apply B| |].
  { intros a Ha. assert (L : Rmax (rw a) (rh a) <= longest rs) by apply (max_of_in (fun a => Rmax (rw a) (rh a)) _ _ Ha).
    apply (layout_placed _ _ B) in Ha. clear - Ha L. unfold placed, inside in *. maxes. }
  intros p q (P0 & Q0 & R0 & E & A & L & _). set (r := sqrt _) in *. clearbody r. rewrite <- E in *.
  destruct (open_shelves_lemma _ _ B) as (Z & T & HP & St). unfold allowance in Sp.
  pose proof (cauchy_schwarz Z T (porch s) (depth s) t r R0 ltac:(lra)) as CS. rewrite <- HP in CS. pose proof (fun i j K => box_lemma p q _ i j K P0 Q0 A) as AM.
  assert (porch s + depth s <= 21/10 * r).
  { apply le_of_squares; [lra|]. pose proof (Rle_0_sqr (porch s - depth s)). pose proof (Rle_0_sqr r). unfold Rsqr in *. lra. }
  clear E A U St Pl Sp.
  (* The four cases of the manual's table: first Cauchy-Schwarz, then the box lemma. *)
  pose proof (CS 1 0 1 0 (4975/1000) ltac:(lra) ltac:(lra)). pose proof (CS (19/31) 1 1 0 (38/10) ltac:(lra) ltac:(lra)).
  pose proof (CS (1/2) 1 1 (1/2) (38/10) ltac:(lra) ltac:(lra)).
  pose proof (AM (249/100) (249/100) (4975/1000) ltac:(lra) ltac:(lra) ltac:(lra)).
  pose proof (AM (149/100) (249/100) (38/10) ltac:(lra) ltac:(lra) ltac:(lra)). pose proof (AM (249/100) (149/100) (38/10) ltac:(lra) ltac:(lra) ltac:(lra)).
  pose proof (AM (49/100) (249/100) (21/10) ltac:(lra) ltac:(lra) ltac:(lra)). pose proof (AM (249/100) (49/100) (21/10) ltac:(lra) ltac:(lra) ltac:(lra)).
  clear CS AM. unfold half_perimeter in *. maxes.
Qed.

(** * Without a greedy packer *)

Definition history cellar ps s rs := exists G spent, reachable cellar ps s rs G spent.
Lemma history_start cellar : history cellar [] start []. Proof. do 2 eexists. constructor. Qed.

Lemma history_step cellar ps s rs p : history cellar ps s rs -> is_piece p -> history cellar (p :: ps) (fst (put cellar s p)) (snd (put cellar s p) :: rs).
Proof. intros (G & spent & H) P. do 2 eexists. apply shelf_step; eauto. Qed.

Theorem spiral_ratio : achieves (249/100) true (spiral_packer true).
Proof. apply (run_achieves _ _ _ _ _ (history_start true) (history_step true)). intros ps s rs N (G & spent & H). eapply spiral_ratio_with_greedy; eauto. Qed.

Theorem quadrant_ratio : achieves (262/100) true (spiral_packer false).
Proof. apply (run_achieves _ _ _ _ _ (history_start false) (history_step false)). intros ps s rs N (G & spent & H). eapply quadrant_ratio_with_greedy; eauto. Qed.

Theorem stays_in_quadrant ps a : Forall is_piece ps -> In a (spiral_packer false ps) -> 0 <= rx a /\ 0 <= ry a.
Proof.
  intros P Ha. destruct (run_history _ _ _ (history_start false) (history_step false) ps P) as (s & G & spent & H).
  apply quadrant_ratio_with_greedy in H as [_ Q]; [apply Q; now rewrite <- in_rev|]. destruct ps; [easy|]. simpl. intro E. now apply app_eq_nil in E.
Qed.
