(* What it means to have a ratio, and the three facts that both upper bounds use. *)
Require Export Packing.

(** * What the theorems say *)

(* rs is a packing of ps, and its half perimeter is below c times that of every packing os. *)
Definition within c rot ps rs := packing rot ps rs /\ exists x y W H, fits x y W H rs /\
  forall os x y p q, packing rot ps os -> fits x y p q os -> W + H < c * (p + q).

(* A packer f maps a stream to a packing. It is online if later pieces move no earlier one. *)
Definition online (f : list (R * R) -> list rect) := forall ps qs, firstn (length ps) (f (ps ++ qs)) = f ps.

(* The upper bounds: f is online, and is within the ratio c on every stream. *)
Definition achieves c rot f := online f /\ forall ps, ps <> [] -> Forall is_piece ps -> within c rot ps (f ps).

(* The half perimeter of a box W by H or, if sq, the side of its bounding square. *)
Definition cost (sq : bool) W H := if sq then Rmax W H else W + H.

(* The lower bounds: f is online, and never costs more than c times as much as any packing. *)
Definition competitive rot sq c (f : list (R * R) -> list rect) :=
  (forall ps qs, firstn (length ps) (f (ps ++ qs)) = f ps) /\
  forall ps, Forall is_piece ps -> ps <> [] -> packing rot ps (f ps) /\
    forall os p q, packing rot ps os -> fits 0 0 p q os ->
      exists x y W H, fits x y W H (f ps) /\ cost sq W H <= c * cost sq p q.

(* So the upper and the lower bounds speak of the same ratio. *)
Lemma achieves_competitive c rot f : achieves c rot f -> competitive rot false c f.
Proof.
  intros [O W]. split; auto. intros ps P N. destruct (W ps N P) as (K & x & y & w & h & F & B).
  split; auto. intros os p q Ho Hf. exists x, y, w, h. split; auto. left. eapply B; eauto.
Qed.

(** * Tools *)

(* The packer that starts in the state s and places each piece with put. *)
Fixpoint run {S} (put : S -> R * R -> S * rect) s ps :=
  match ps with [] => [] | p :: ps => snd (put s p) :: run put (fst (put s p)) ps end.

(* Takes the entry with the key t out of a list, such as the open shelf of a class. *)
Fixpoint extract {X} (key : X -> R) t l := match l with
  | [] => None
  | s :: l => if Req_EM_T (key s) t then Some (s, l) else
      match extract key t l with Some (f, m) => Some (f, s :: m) | None => None end end.

(* The mirror image in the diagonal, which makes a row of a column. *)
Definition flip (a : rect) := Rect (ry a) (rx a) (rh a) (rw a).

(* The greatest value of f, or 0. In the manual, a is [max_of rw], b is [max_of rh] and L is
   [longest]. *)
Fixpoint max_of (f : rect -> R) l := match l with [] => 0 | a :: t => Rmax (f a) (max_of f t) end.
Definition longest := max_of (fun a => Rmax (rw a) (rh a)).

(* Splits every maximum and minimum into its two cases, and solves each by linear arithmetic. *)
Ltac maxes := unfold Rmax, Rmin in *; repeat match goal with
  | |- context [Rle_dec ?a ?b] => lazymatch a with context [Rle_dec] => fail | _ =>
      lazymatch b with context [Rle_dec] => fail | _ => destruct (Rle_dec a b) end end
  | _ : context [Rle_dec ?a ?b] |- _ => lazymatch a with context [Rle_dec] => fail | _ =>
      lazymatch b with context [Rle_dec] => fail | _ => destruct (Rle_dec a b) end end end; lra.
Lemma max_spec a b : a <= Rmax a b /\ b <= Rmax a b /\ (Rmax a b = a \/ Rmax a b = b).
Proof. maxes. Qed.

Lemma max_of_pos f l : 0 <= max_of f l. Proof. induction l; simpl; maxes. Qed.

Lemma max_of_in f l a : In a l -> f a <= max_of f l.
Proof. induction l; simpl; [easy|]. intros [->|H]; [|apply IHl in H]; maxes. Qed.

Lemma extract_spec {X} (key : X -> R) t l : match extract key t l with
  | Some (s, m) => Permutation l (s :: m) /\ key s = t | None => forall s, In s l -> key s <> t end.
Proof.
  induction l as [|s l IH]; simpl; auto. destruct (Req_EM_T (key s) t); auto.
  destruct (extract key t l) as [[f m]|]; [|intros a [<-|]; auto].
  destruct IH as [P H]. split; auto. rewrite P; constructor.
Qed.

(** * Classes *)

(* The class of a thickness z is [top z], the least power of 3/2 that is at least z. *)
Definition is_power t := exists k, t = powerRZ (3/2) k.
Definition top z := powerRZ (3/2) (1 - up (- ln z / ln (3/2))).
Lemma ln_step_pos : 0 < ln (3/2). Proof. rewrite <- ln_1. apply ln_increasing; lra. Qed.

Lemma exp_mono a b : a <= b -> exp a <= exp b.
Proof. intros [H| ->]; [left; apply exp_increasing; auto|lra]. Qed.

Lemma top_power z : is_power (top z). Proof. eexists; reflexivity. Qed.

Lemma top_spec t : 0 < t -> t <= top t < 3/2 * t.
Proof.
  intros T. unfold top. rewrite powerRZ_Rpower by lra. unfold Rpower. pose proof ln_step_pos.
  set (z := - ln t / ln (3/2)). destruct (archimed z). rewrite minus_IZR.
  assert (E : t = exp (- z * ln (3/2))).
  { replace (- z * ln (3/2)) with (ln t) by (unfold z; field; lra). now rewrite exp_ln. }
  assert (exp (- z * ln (3/2)) <= exp ((1 - IZR (up z)) * ln (3/2))) by (apply exp_mono; nra).
  assert (L : exp ((1 - IZR (up z)) * ln (3/2)) < exp (ln (3/2) + - z * ln (3/2))) by (apply exp_increasing; nra).
  rewrite exp_plus, exp_ln in L by lra. clearbody z. lra.
Qed.

Lemma power_pos t : is_power t -> 0 < t. Proof. intros [k ->]. apply powerRZ_lt; lra. Qed.

Lemma power_gap a b : is_power a -> is_power b -> a = b \/ 3/2 * a <= b \/ 3/2 * b <= a.
Proof.
  assert (S : forall i j, (i < j)%Z -> 3/2 * powerRZ (3/2) i <= powerRZ (3/2) j).
  { intros i j L. pose proof ln_step_pos. assert (IZR i + 1 <= IZR j) by (rewrite <- plus_IZR; apply IZR_le; lia).
    assert (E : exp (ln (3/2) + IZR i * ln (3/2)) <= exp (IZR j * ln (3/2))) by (apply exp_mono; nra).
    rewrite exp_plus, exp_ln in E by lra. rewrite !powerRZ_Rpower by lra. exact E. }
  intros [i ->] [j ->]. destruct (Z.lt_total i j) as [|[->|]]; auto.
Qed.

Lemma top_least z t : 0 < z -> is_power t -> z <= t -> top z <= t.
Proof. intros Z P L. pose proof (top_spec z Z). pose proof (power_gap _ _ P (top_power z)). lra. Qed.

Lemma greatest {X} (f : X -> R) l : l = [] \/ exists s m, Permutation l (s :: m) /\ forall a, In a m -> f a <= f s.
Proof.
  induction l as [|a l [->|(s & m & P & H)]]; auto; right.
  - exists a, []; simpl; intuition.
  - destruct (Rle_dec (f a) (f s)).
    + exists s, (a :: m). split; [rewrite P; constructor|]. intros b [<-|]; auto.
    + exists a, (s :: m). split; auto. intros b [<-|Hb]; [|apply H in Hb]; lra.
Qed.

(* Induction on a list, which takes away the entry with the greatest f. *)
Lemma by_greatest {X} (f : X -> R) (Q : list X -> Prop) : Q [] ->
  (forall l s m, Permutation l (s :: m) -> In s l -> incl m l -> (forall a, In a m -> f a <= f s) -> Q m -> Q l) -> forall l, Q l.
Proof.
  intros Z S l. remember (length l) as n eqn:E. revert l E. induction n; intros l E; [now destruct l|].
  destruct (greatest f l) as [->|(s & m & P & H)]; auto.
  assert (I : incl (s :: m) l) by (intro; apply Permutation_in; now symmetry). apply incl_cons_inv in I as [? ?].
  apply (S l s m); auto. apply IHn. apply Permutation_length in P. simpl in P. lia.
Qed.

(* The class lemma. Distinct powers t of 3/2 have (sum t)^2 <= 5 sum t^2, because those below t
   add up to at most 2t. *)
Lemma sum_of_classes {X} (t : X -> R) (D : X -> X -> Prop) : (forall a b, D a b -> D b a) -> (forall a b, D a b -> t a <> t b) ->
  forall l, pairwise D l -> (forall s, In s l -> is_power (t s)) ->
  (forall M, 0 <= M -> (forall s, In s l -> t s <= M) -> sum t l <= 3 * M)
  /\ 0 <= sum t l /\ sum t l * sum t l <= 5 * sum (fun s => t s * t s) l.
Proof.
  intros Sym Ne l. pattern l. apply (by_greatest t); clear l; [simpl; repeat split; intros; lra|].
  intros l s m P Hs I H IH Dl Pow. rewrite !(sum_perm _ _ _ P). apply (pairwise_perm _ _ _ Sym P) in Dl as [Ds Dm].
  simpl. destruct IH as (B & Z & Q); auto. assert (0 < t s) by auto using power_pos.
  assert (sum t m <= 3 * (2/3 * t s)).
  { apply B; [lra|]. intros a Ha. pose proof (Ne _ _ (Ds a Ha)). pose proof (H a Ha).
    pose proof (power_gap (t s) (t a) (Pow _ Hs) (Pow _ (I _ Ha))). lra. }
  split; [|nra]. intros M _ HM. assert (t s <= M) by auto. lra.
Qed.

(** * The best box *)

(* The box lemma. If a box p by q holds the area r^2, and K^2 < 4ij, then Kr < ip + jq. *)
Lemma box_lemma p q r i j K : 0 < p -> 0 < q -> r * r <= p * q -> 0 < i -> 0 < j -> K * K < 4 * (i * j) -> K * r < i * p + j * q.
Proof.
  intros P Q A I J L. assert (0 < p * q) by nra. assert (0 <= K * K) by nra.
  assert (K * K * (r * r) < 4 * (i * j) * (p * q)) by nra. pose proof (Rle_0_sqr (i * p - j * q)). unfold Rsqr in *.
  assert (G : 0 < i * p + j * q) by nra.
  assert (S : (K * r) * (K * r) < (i * p + j * q) * (i * p + j * q)) by lra.
  revert S G. generalize (K * r), (i * p + j * q). clear. intros; nra.
Qed.

Lemma le_of_squares a b : 0 <= b -> a * a <= b * b -> a <= b. Proof. intros; nra. Qed.

(* All that the proofs use of the best box p by q: it holds the area r^2, and it holds each
   piece. *)
Definition box_bounds (rot : bool) rs p q r := 0 < p /\ 0 < q /\ 0 < r /\ r * r = sum area rs /\ r * r <= p * q /\
  longest rs <= Rmax p q /\ (rot = false -> max_of rw rs <= p /\ max_of rh rs <= q).
Lemma other_packing rot ps rs os x y p q : ps <> [] -> Forall is_piece ps -> Forall2 (shape rot) ps rs ->
  packing rot ps os -> fits x y p q os -> box_bounds rot rs p q (sqrt (sum area rs)).
Proof.
  intros N Ps F [O D] Fit.
  assert (0 < p /\ 0 < q) as [P Q].
  { destruct O as [|z o ? ? S]; [easy|]. apply Forall_inv in Ps. specialize (Fit o (or_introl eq_refl)).
    unfold is_piece, inside in *. destruct S as [|[_ ?]]; lra. }
  assert (K : sum area rs = sum area os /\ (0 <= sum area rs /\ (ps <> [] -> 0 < sum area rs)) /\ (forall a, In a os -> solid a) /\
    longest rs <= Rmax p q /\ (rot = false -> max_of rw rs <= p /\ max_of rh rs <= q)).
  { clear N D. revert os O Fit. unfold longest. induction F as [|z a ps rs S F IH]; intros os O Fit; inversion O as [|? o ? os' S' O']; subst; simpl.
    - repeat split; try easy; maxes.
    - inversion Ps as [|? ? [Z1 Z2] Ps']; subst. destruct (IH Ps' os' O') as (E & [A0 _] & So & L & T); [intros b Hb; apply Fit; simpl; auto|].
      specialize (Fit o (or_introl eq_refl)). unfold inside in Fit.
      assert (area a = area o /\ 0 < area a) by (unfold area; destruct S as [[-> ->]|(_ & -> & ->)], S' as [[-> ->]|(_ & -> & ->)]; nra).
      split; [lra|]. split; [split; intros; lra|]. split; [|split].
      + intros b [<-|]; auto. unfold solid. destruct S' as [|[_ ?]]; lra.
      + apply Rmax_lub; auto. clear L T IH. destruct S as [|[_ ?]], S' as [|[_ ?]]; maxes.
      + intros Hr. destruct (T Hr). subst rot. destruct S as [|[[=] _]], S' as [|[[=] _]]. split; apply Rmax_lub; lra. }
  destruct K as (E & [A0 A1] & So & L & T). unfold box_bounds. rewrite sqrt_sqrt by auto.
  repeat (split; auto using sqrt_lt_R0). rewrite E. apply (area_fits x y); auto; lra.
Qed.

(* So a ratio follows once it is shown against every box with those bounds. *)
Lemma within_intro c rot ps rs x y W H : ps <> [] -> Forall is_piece ps -> Forall2 (shape rot) ps rs -> pairwise apart rs ->
  fits x y W H rs -> (forall p q, box_bounds rot rs p q (sqrt (sum area rs)) -> W + H < c * (p + q)) -> within c rot ps rs.
Proof. intros N P S D F B. split; [split; auto|]. exists x, y, W, H. split; eauto using other_packing. Qed.

(** * From single steps to whole streams *)

(* The proofs keep a history with the newest piece first, so they end by reversing it. *)
Lemma packing_rev rot ps rs : packing rot ps rs -> packing rot (rev ps) (rev rs).
Proof.
  intros [F D]. split; [clear D; induction F; simpl; auto using Forall2_app|].
  apply (pairwise_perm _ rs); auto using Permutation_rev. unfold apart; tauto.
Qed.

Lemma run_history {S} put (s0 : S) (Hist : list (R * R) -> S -> list rect -> Prop) : Hist [] s0 [] ->
  (forall ps s rs p, Hist ps s rs -> is_piece p -> Hist (p :: ps) (fst (put s p)) (snd (put s p) :: rs)) ->
  forall ps, Forall is_piece ps -> exists s, Hist (rev ps) s (rev (run put s0 ps)).
Proof.
  intros Z Step ps P. rewrite <- (app_nil_r (rev ps)), <- (app_nil_r (rev (run _ _ _))).
  revert s0 Z. generalize (@nil (R * R)), (@nil rect).
  induction P; simpl; intros; eauto. rewrite <- !app_assoc. apply IHP, Step; auto.
Qed.

(* If every step extends a history, and every history is within the ratio, the packer achieves
   it. *)
Lemma run_achieves {S} c rot put (s0 : S) (Hist : list (R * R) -> S -> list rect -> Prop) : Hist [] s0 [] ->
  (forall ps s rs p, Hist ps s rs -> is_piece p -> Hist (p :: ps) (fst (put s p)) (snd (put s p) :: rs)) ->
  (forall ps s rs, ps <> [] -> Hist ps s rs -> within c rot ps rs) -> achieves c rot (run put s0).
Proof.
  intros Z Step Good. split.
  { intros ps qs. clear. revert s0. induction ps; intros; simpl; auto. now rewrite IHps. }
  intros ps N P. destruct (run_history put s0 Hist Z Step ps P) as [s G].
  apply Good in G as (K & x & y & W & H & F & O).
  - apply packing_rev in K. rewrite !rev_involutive in K. split; auto. exists x, y, W, H. split.
    + intros a Ha. apply F. now rewrite <- in_rev.
    + intros os u v p q Hp Hf. apply (O (rev os) u v); [now apply packing_rev|]. intros a Ha. apply Hf. now apply in_rev.
  - intro E. apply N. now rewrite <- (rev_involutive ps), E.
Qed.
