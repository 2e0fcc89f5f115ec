(* The invariant of README.md: shelves keep it, and it gives the ratios. *)
Require Export Stack.
Notation state := (state R).

Definition Tau (rot : bool) := if rot then 18/10 else 15/10.
Definition Rho (rot : bool) := if rot then 25/9 else 10/3.
Definition Mu (rot : bool) := if rot then 1 else 5/7.
Definition Ratio (rot : bool) := if rot then 308/100 else 371/100.
Fixpoint most (f : rect -> R) l := match l with [] => 0 | a :: t => Rmax (f a) (most f t) end.
Definition tall (rot : bool) (a : rect) := if rot then Rmax (rw a) (rh a) else rh a.
Definition reach rot (s : state) := Tau rot * sqrt (total s).
Definition alpha rot s rs := Rmax (most rw rs) (reach rot s).
Definition beta rot s rs := Rmax (most (tall rot) rs) (reach rot s).
Definition over (rot : bool) s rs := if rot then 0 else Rmax 0 (alpha rot s rs - thickness (cols s)).
Definition settled (s : state) := total s - holding (cols s) - holding (rows s).

(* The three conditions, as README.md numbers them. *)
Record invariant rot (s : state) (rs : list rect) : Prop := {
  i0 : 0 <= ax s /\ 0 <= ay s;
  i1 : forall a, In a rs -> rx a + rw a <= ax s \/ ry a + rh a <= ay s;
  i1' : forall c, In c (opens (cols s)) -> pos c + thick c <= ax s /\ base c <= ay s;
  i2 : ax s + ay s + depth s <= Rho rot * sqrt (settled s) + thickness (cols s) + thickness (rows s);
  i3 : forall a, In a rs -> rx a + rw a <= ax s + over rot s rs /\ ry a + rh a <= ay s + beta rot s rs }.

(* What holds whatever the anchor is. *)
Record books rot (s : state) (rs : list rect) : Prop := {
  b_total : total s = sum area rs /\ 0 <= settled s /\ 0 <= depth s;
  b_apart : pairwise apart rs;
  b_placed : forall a, In a rs -> solid a /\ 0 <= rx a /\ - depth s <= ry a;
  b_cols : sound (Mu rot) (reach rot s) (cols s) rs;
  b_rows : sound (7/5) (reach rot s) (rows s) (map flip rs);
  b_col : forall c, In c (opens (cols s)) -> 0 <= pos c /\ 0 <= base c;
  b_row : forall c, In c (opens (rows s)) -> - depth s <= pos c /\ pos c + thick c <= 0 /\ base c = 0;
  b_rot : rot = true -> opens (rows s) = [] /\ depth s = 0 }.

Lemma constants rot : 0 < Mu rot /\ 0 < Rho rot /\ Rho rot * Tau rot = 5 /\ 0 < Tau rot.
Proof. destruct rot; simpl; lra. Qed.
Lemma reach_grows rot A B : A <= B -> Tau rot * sqrt A <= Tau rot * sqrt B.
Proof. intros H. apply sqrt_le_1_alt in H. destruct rot; simpl; lra. Qed.
Lemma sound_more mu L L' k rs rs' : sound mu L k rs -> L <= L' ->
  (forall s a, In s (opens k) -> base s <= top s -> In a rs' -> In a rs \/ clear_of s a) -> sound mu L' k rs'.
Proof.
  intros [U D E] H F. constructor; auto. intros s Hs. destruct (E s Hs) as (G & P & C). unfold good in *.
  split; [lra|]. split; auto. intros a Ha. destruct (F s a); auto; lra.
Qed.
(* x >= U: the open columns are side by side. *)
Lemma columns_fit rot s rs x : books rot s rs -> 0 <= x ->
  (forall c, In c (opens (cols s)) -> pos c + thick c <= x) -> thickness (cols s) <= x.
Proof.
  intros B X I. destruct (b_cols _ _ _ B) as [_ D E].
  assert (F : sum area (map (fun c => Rect (pos c) 0 (thick c) 1) (opens (cols s))) <= x * 1).
  { apply (area_fits 0 0); [apply X|lra| | |].
    - eapply pairwise_map; eauto. unfold distinct, apart; simpl; intros; lra.
    - intros r Hr. apply in_map_iff in Hr as (c & <- & Hc). split; simpl; [apply E; auto|lra].
    - intros r Hr. apply in_map_iff in Hr as (c & <- & Hc).
      pose proof (I c Hc). pose proof (b_col _ _ _ B c Hc). unfold inside; simpl; lra. }
  rewrite sum_map, Rmult_1_r in F. eapply Rle_trans; [|exact F]. apply sum_le. unfold area; simpl; intros; lra.
Qed.
Ltac maxes := unfold Rmax in *; repeat match goal with
  | |- context [Rle_dec ?a ?b] => lazymatch a with context [Rle_dec] => fail | _ =>
      lazymatch b with context [Rle_dec] => fail | _ => destruct (Rle_dec a b) end end
  | _ : context [Rle_dec ?a ?b] |- _ => lazymatch a with context [Rle_dec] => fail | _ =>
      lazymatch b with context [Rle_dec] => fail | _ => destruct (Rle_dec a b) end end end; lra.
Lemma grows rot s s' r rs : total s <= total s' ->
  alpha rot s rs <= alpha rot s' (r :: rs) /\ beta rot s rs <= beta rot s' (r :: rs) /\
  Rmax (rw r) (reach rot s') <= alpha rot s' (r :: rs) /\ Rmax (rh r) (reach rot s') <= beta rot s' (r :: rs).
Proof.
  intros H. apply (reach_grows rot) in H. unfold alpha, beta, reach; simpl.
  assert (rh r <= tall rot r) by (destruct rot; simpl; auto using Rmax_r with real). repeat split; maxes.
Qed.
Lemma over_pos rot s rs : 0 <= over rot s rs.
Proof. destruct rot; simpl; auto using Rmax_l with real. Qed.

Lemma column_step rot s rs t l A : books rot s rs -> invariant rot s rs -> 0 < t -> Mu rot * t <= l -> A = total s + t * l ->
  let '(k, r, d) := put reals (cols s) (Tau rot * sqrt A) (fun _ => ax s) (ay s) t l in
  let s' := State A (ax s + d) (ay s) (depth s) k (rows s) in
  rw r = t /\ rh r = l /\ books rot s' (r :: rs) /\ invariant rot s' (r :: rs).
Proof.
  intros [(BT & BS & BD) BA BP BC BR BCo BRo BRot] [I0 I1 I1' I2 I3] T L EA.
  destruct (constants rot) as (M0 & R0 & RT & T0). assert (0 < l) by nra. assert (0 < t * l) by nra.
  assert (G : total s <= A) by lra. pose proof (reach_grows rot _ _ G) as RG.
  destruct (lemma2 (7/5) _ _ _ ltac:(lra) BR) as (_ & HR & _).
  pose proof (put_spec (Mu rot) (Rho rot) (Tau rot) A (settled s) (holding (rows s)) (ay s) t l (fun _ => ax s) (cols s) rs) as P.
  destruct (put _ _ _ _ _ _ _) as [[k r] d].
  destruct P as [(W & Hh & D0) OS OA (y & OP & Y0 & Y1) OSh OT (C' & C0 & CE & CB)]; auto; try (unfold settled; lra).
  { eapply sound_more; eauto. } { intros d0 c _ Hc. apply I1' in Hc. lra. } { intros d0 a _ Ha. apply I1 in Ha. lra. }
  assert (Where : forall x w y, old_or_new (ay s) (fun _ => ax s) (cols s) d x w y -> 0 <= x /\ x + w <= ax s + d /\ 0 <= y <= ay s).
  { intros x w y0 [(c & Hc & ?)|?]; [pose proof (I1' c Hc); pose proof (BCo c Hc)|]; lra. }
  apply Where in OP. intro s'. assert (ES : settled s' = C') by (unfold settled; simpl; lra).
  split; auto. split; auto. split; constructor; rewrite ?ES; cbn [s' total ax ay depth cols rows]; auto; try lra.
  - simpl. unfold area at 1. rewrite W, Hh. lra.
  - split; auto.
  - intros a [<-|]; auto. unfold solid; lra.
  - eapply sound_more; eauto. intros c a Hc _ [<-|]; auto. right. apply BRo in Hc. unfold clear_of; simpl; lra.
  - intros c Hc. apply OSh, Where in Hc. lra.
  - intros a [<-|Ha]; [|apply I1 in Ha]; lra.
  - intros c Hc. apply OSh, Where in Hc. lra.
  - destruct (grows rot s s' r rs G) as (GA & GB & _ & GH). pose proof (over_pos rot s' (r :: rs)).
    rewrite Hh in GH. change (reach rot s') with (Tau rot * sqrt A) in GH.
    intros a [<-|Ha]; [lra|]. apply I3 in Ha. split; [|lra].
    enough (over rot s rs <= d + over rot s' (r :: rs)) by lra.
    clear - GA OT D0. unfold over. destruct rot; [lra|]. cbn [s' cols]. maxes.
Qed.

Lemma row_step s rs t l A : books false s rs -> invariant false s rs -> 0 < t -> 7/5 * t <= l -> A = total s + t * l ->
  let '(k, r, d) := put reals (rows s) (Tau false * sqrt A) (fun d => - (depth s + d)) 0 t l in
  let s' := State A (ax s) (ay s) (depth s + d) (cols s) k in
  rw r = t /\ rh r = l /\ books false s' (flip r :: rs) /\ invariant false s' (flip r :: rs).
Proof.
  intros B I T L EA. assert (UX : thickness (cols s) <= ax s) by (apply (columns_fit _ _ _ _ B); apply I).
  destruct B as [(BT & BS & BD) BA BP BC BR BCo BRo BRot], I as [I0 I1 I1' I2 I3].
  destruct (constants false) as (M0 & R0 & RT & T0). assert (0 < l) by nra. assert (0 < t * l) by nra.
  assert (G : total s <= A) by lra. pose proof (reach_grows false _ _ G) as RG.
  destruct (lemma2 _ _ _ _ M0 BC) as (_ & HC & _).
  pose proof (put_spec (7/5) (Rho false) (Tau false) A (settled s) (holding (cols s)) 0 t l (fun d => - (depth s + d)) (rows s) (map flip rs)) as P.
  destruct (put _ _ _ _ _ _ _) as [[k r] d].
  destruct P as [(W & Hh & D0) OS OA (y & OP & Y0 & Y1) OSh OT (C' & C0 & CE & CB)]; auto; try (unfold settled; lra).
  { eapply sound_more; eauto. } { intros d0 c _ Hc. apply BRo in Hc. lra. }
  { intros d0 a _ Ha. apply in_map_iff in Ha as (c & <- & Hc). apply BP in Hc. simpl; lra. }
  assert (Where : forall x w y, old_or_new 0 (fun d => - (depth s + d)) (rows s) d x w y -> - (depth s + d) <= x /\ x + w <= 0 /\ y = 0).
  { intros x w y0 [(c & Hc & ?)|?]; [apply BRo in Hc|]; lra. }
  apply Where in OP. intro s'. assert (ES : settled s' = C') by (unfold settled; simpl; lra).
  split; auto. split; auto. split; constructor; rewrite ?ES; cbn [s' total ax ay depth cols rows]; auto; try lra; try easy.
  - simpl. unfold area at 1. simpl. rewrite W, Hh. lra.
  - split; auto. intros a Ha. apply (in_map flip), OA in Ha. unfold apart in *; simpl in *; lra.
  - intros a [<-|Ha]; [|apply BP in Ha]; unfold solid in *; simpl; lra.
  - eapply sound_more; eauto. intros c a Hc ? [<-|]; auto. right. apply BCo in Hc. unfold clear_of; simpl; lra.
  - destruct r; exact OS.
  - intros a [<-|Ha]; auto. simpl; lra.
  - destruct (grows false s s' (flip r) rs G) as (GA & GB & GW & GH). simpl rw in GW. simpl rh in GH.
    rewrite Hh in GW. change (reach false s') with (Tau false * sqrt A) in GW.
    pose proof (Rmax_l (rw r) (reach false s')). unfold over in *. cbn [s' cols].
    set (al := alpha false s' _) in *. set (be := beta false s' _) in *.
    pose proof (Rmax_r 0 (al - thickness (cols s))).
    intros a [<-|Ha]; [simpl; lra|]. apply I3 in Ha. split; [|lra]. clear - GA Ha. maxes.
Qed.

Theorem shelf_keeps_invariant rot s rs p : books rot s rs -> invariant rot s rs -> is_piece p ->
  let (s', r) := shelve reals rot s p in shape rot p r /\ books rot s' (r :: rs) /\ invariant rot s' (r :: rs).
Proof.
  intros B I. destruct p as [w h]. intros [W H]. simpl in W, H. unfold shelve, shape.
  replace (tau reals rot) with (Tau rot) by (destruct rot; reflexivity).
  cbn [add add_up mul root leb neg tenths reals fst snd]. replace (0 / 10) with 0 by lra.
  pose proof (column_step rot s rs w h (total s + w * h) B I) as C.
  destruct rot; destruct (Rle_dec _ _);
    [clear C; pose proof (column_step true s rs h w (total s + w * h) B I) as C|
    |clear C; pose proof (row_step s rs h w (total s + w * h) B I) as C|];
    destruct (put _ _ _ _ _ _ _) as [[k q] d]; destruct C as (?&?&?&?); simpl; try lra; auto 6.
Qed.

(* A greedy piece may take any free place in the quadrant, outside the open columns. *)
Definition seated (s : state) r x y := State (total s + area r) x y (depth s) (cols s) (rows s).
Definition free_seat (s : state) rs (r : rect) := 0 <= rx r /\ 0 <= ry r /\
  (forall a, In a rs -> apart r a) /\ forall c, In c (opens (cols s)) -> clear_of c r.
Lemma seat_keeps_books rot s rs r x y : books rot s rs -> solid r -> free_seat s rs r -> books rot (seated s r x y) (r :: rs).
Proof.
  intros [(BT & BS & BD) BA BP BC BR BCo BRo BRot] [W H] (X & Y & F & C).
  assert (0 < area r) by (unfold area; nra). pose proof (reach_grows rot (total s) (total s + area r) ltac:(lra)).
  constructor; unfold settled in *; simpl; auto; try lra.
  - intros a [<-|]; auto. unfold solid; lra.
  - eapply sound_more; eauto. intros c a Hc _ [<-|]; auto.
  - eapply sound_more; eauto. intros c a Hc _ [<-|]; auto. right. apply BRo in Hc. unfold clear_of; simpl; lra.
Qed.

(* Cauchy-Schwarz, one term at a time, with q the root of the area. *)
Lemma term M k q U B : 0 < M -> U * U <= M * B -> 2 * k * q * U <= M * (q * q) + k * k * B.
Proof.
  intros HM H. apply (Rmult_le_reg_l M); auto. pose proof (Rle_0_sqr (M * q - k * U)). pose proof (Rle_0_sqr k).
  unfold Rsqr in *. apply (Rmult_le_compat_l (k * k)) in H; auto. lra.
Qed.
Definition width rot s rs := ax s + over rot s rs.
Definition height rot s rs := depth s + ay s + beta rot s rs.
Theorem box rot s rs : books rot s rs -> invariant rot s rs -> 0 < total s ->
  let q := sqrt (total s) in
  fits 0 (- depth s) (width rot s rs) (height rot s rs) rs /\
  width rot s rs + height rot s rs <= beta rot s rs +
    if rot then 4356/1000 * q else Rmax (5908/1000 * q) (4376/1000 * q + alpha rot s rs).
Proof.
  intros [(BT & BS & BD) _ BP BC BR _ _ BRot] [_ _ _ I2 I3] A0 q. unfold width, height. split.
  { intros a Ha. pose proof (BP a Ha). apply I3 in Ha. unfold inside; lra. }
  destruct (lemma2 _ _ _ _ (proj1 (constants rot)) BC) as (U0 & C0 & UU).
  destruct (lemma2 (7/5) _ _ _ ltac:(lra) BR) as (V0 & R0 & VV).
  assert (Q0 : 0 < q) by (apply sqrt_lt_R0; auto). assert (QQ : q * q = total s) by (apply sqrt_sqrt; lra).
  pose proof (sqrt_sqrt _ BS) as CC. set (c := sqrt (settled s)) in *. unfold settled in CC, BS.
  set (U := thickness (cols s)) in *. set (V := thickness (rows s)) in *.
  destruct rot; cbn [Rho Mu over] in *.
  - assert (V = 0) by (unfold V, thickness; now rewrite (proj1 (BRot eq_refl))).
    pose proof (term (625/81) (4356/1000) q (25/9 * c) (c * c)). pose proof (term (45/4) (4356/1000) q U (holding (cols s))).
    assert (25/9 * c + U <= 4356/1000 * q) by (apply (Rmult_le_reg_l q); lra). lra.
  - assert (10/3 * c + U + V <= 5908/1000 * q).
    { pose proof (term (100/9) (5908/1000) q (10/3 * c) (c * c)). pose proof (term (63/4) (5908/1000) q U (holding (cols s))).
      pose proof (term (225/28) (5908/1000) q V (holding (rows s))). apply (Rmult_le_reg_l q); lra. }
    assert (10/3 * c + V <= 4376/1000 * q).
    { pose proof (term (100/9) (4376/1000) q (10/3 * c) (c * c)).
      pose proof (term (225/28) (4376/1000) q V (holding (rows s))). apply (Rmult_le_reg_l q); lra. }
    fold U. maxes.
Qed.

Lemma same_pieces rot ps rs os x y p q : Forall is_piece ps -> Forall2 (shape rot) ps rs -> Forall2 (shape rot) ps os ->
  0 <= p -> 0 <= q -> fits x y p q os -> sum area rs = sum area os /\ (forall a, In a os -> solid a) /\
  if rot then most (tall rot) rs <= Rmax p q else most rw rs <= p /\ most (tall rot) rs <= q.
Proof.
  intros Ps F; revert os; induction F as [|z r ps rs S F IH]; intros os O P Q In_;
    inversion O as [|? o ? os' S' O']; subst; simpl.
  { repeat split; try easy. destruct rot; maxes. }
  inversion Ps as [|? ? Z Ps']; subst. destruct (IH Ps' os' O' P Q) as (E & So & M); [intros a Ha; apply In_; now right|].
  pose proof (In_ o (or_introl eq_refl)) as Io. unfold inside, is_piece, shape in *. split; [|split].
  - rewrite E. unfold area. destruct S as [[-> ->]|(_ & -> & ->)], S' as [[-> ->]|(_ & -> & ->)]; ring.
  - intros a [<-|]; auto. unfold solid. destruct S' as [|[_ ?]]; lra.
  - destruct rot; cbn [tall]; destruct S as [|[? ?]], S' as [|[? ?]]; try easy; maxes.
Qed.
Lemma tangent k p q s : 0 <= k -> 0 <= p -> 0 <= q -> 0 <= s -> s * s <= p * q -> 2 * k * s <= k * k * p + q.
Proof.
  intros. apply Rsqr_incr_0_var; [|nra]. pose proof (Rle_0_sqr (k * k * p - q)). pose proof (Rle_0_sqr k).
  unfold Rsqr in *. apply (Rmult_le_compat_l (k * k)) in H3; auto. lra.
Qed.

(* rs is a packing of ps, and its half perimeter is below c times that of any other. *)
Definition within c rot ps rs := packing rot ps rs /\ exists x y W H, fits x y W H rs /\
  forall os x y p q, packing rot ps os -> fits x y p q os -> W + H < c * (p + q).

Theorem invariant_gives_ratio rot s ps rs : ps <> [] -> Forall is_piece ps -> Forall2 (shape rot) ps rs ->
  books rot s rs -> invariant rot s rs -> within (Ratio rot) rot ps rs.
Proof.
  intros N Ps F B I. split; [split; [auto|apply B]|]. destruct (b_total _ _ _ B) as [BT _].
  assert (A0 : 0 < total s).
  { rewrite BT. assert (P : forall a, In a rs -> 0 < area a) by (intros a Ha; apply B in Ha as [[] _]; unfold area; nra).
    destruct F; [easy|]. simpl. apply Rplus_lt_le_0_compat; [|apply sum_pos; left]; apply P; simpl; auto. }
  destruct (box rot s rs B I A0) as [Fit Half]. do 4 eexists. split; [exact Fit|]. intros os x y p q [O D] In_.
  assert (0 <= p /\ 0 <= q) as [P Q].
  { destruct O as [|z o ? ? S]; [easy|]. apply Forall_inv in Ps. specialize (In_ o (or_introl eq_refl)).
    unfold is_piece, inside in *. destruct S as [|[_ ?]]; lra. }
  destruct (same_pieces rot ps rs os x y p q) as (E & So & M); auto.
  pose proof (area_fits x y p q os P Q D So In_) as AF. rewrite <- E, <- BT, <- (sqrt_sqrt (total s)) in AF by lra.
  apply sqrt_lt_R0 in A0. unfold alpha, beta, reach in Half. set (r := sqrt (total s)) in *.
  assert (2 * 1 * r <= 1 * 1 * p + q) by (apply tangent; lra).
  assert (2 * (2/3) * r <= 2/3 * (2/3) * p + q) by (apply tangent; lra).
  assert (2 * (2/3) * r <= 2/3 * (2/3) * q + p) by (apply tangent; lra).
  eapply Rle_lt_trans; [exact Half|]. clear Half Fit. destruct rot; cbn [Tau Ratio]; maxes.
Qed.
