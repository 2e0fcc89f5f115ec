(* Paid has a ratio below 3.18, alone or with a greedy packer. *)
Require Export Paid.

(** * Open shelves *)

(* Two open shelves are of different classes, and lie side by side. *)
Definition distinct a b := thick a <> thick b /\ (pos a + thick a <= pos b \/ pos b + thick b <= pos a).
Lemma distinct_sym a b : distinct a b -> distinct b a. Proof. unfold distinct; lra. Qed.

(* An open shelf is at least two thirds full, holds a first piece, and does not pay at the price
   p. Its pieces are at least 2 mu / 3 times as long as the shelf is thick: mu is 3/2 for rows
   and 1 for columns. *)
Definition shelf_ok mu p s := 0 <= filled s /\ thick s * filled s <= 3/2 * held_area s /\
  mu * (thick s * thick s) <= 9/4 * held_area s /\ 5 * held_area s < thick s * (p + thick s).

(* The same for all the open shelves k, whose empty parts are free of the pieces rs. *)
Definition shelves_ok mu p k rs := pairwise distinct k /\
  forall s, In s k -> is_power (thick s) /\ shelf_ok mu p s /\ forall a, In a rs -> clear_of s a.

(* A higher price, and pieces that keep clear, do no harm. *)
Lemma shelves_ok_later mu p p' k rs rs' : shelves_ok mu p k rs -> (k = [] \/ p <= p') ->
  (forall s a, In s k -> 0 <= filled s -> In a rs' -> In a rs \/ clear_of s a) -> shelves_ok mu p' k rs'.
Proof.
  intros [D E] [->|H] F; [now split|]. split; auto. intros s Hs. destruct (E s Hs) as (P & G & C). unfold shelf_ok in *.
  pose proof (power_pos _ P). split; auto. split; [repeat split; try lra; nra|]. intros a Ha. destruct (F s a); auto; lra.
Qed.

(* Open shelves that are together T thick hold an area of at least 4 mu T^2 / 45. *)
Lemma open_area mu p k rs : 0 < mu -> shelves_ok mu p k rs -> 0 <= sum thick k /\ mu * (sum thick k * sum thick k) <= 45/4 * sum held_area k.
Proof.
  intros M [D E]. destruct (sum_of_classes thick distinct distinct_sym (fun a b H => proj1 H) k D) as (_ & Z & Q); [apply E|].
  assert (S : sum (fun s => mu * (thick s * thick s)) k <= sum (fun s => 9/4 * held_area s) k) by (apply sum_le; apply E).
  rewrite !sum_scale in S. nra.
Qed.

(** * One piece on one shelf *)

(* The piece is z thick and l long, and the price is p. A new shelf would start at the height b,
   where it meets no shelf and no piece. *)
Section Shelve.
Variables (mu p b z l : R) (new_shelf : R -> R) (k : list shelf) (rs : list rect).
Hypotheses (Hmu : 1 <= mu) (Hz : 0 < z) (Hl : mu * top z <= 3/2 * l) (Hk : shelves_ok mu p k rs)
  (beside : forall d s, 0 < d -> In s k -> new_shelf d + d <= pos s \/ pos s + thick s <= new_shelf d)
  (free : forall d a, 0 < d -> In a rs -> rx a + rw a <= new_shelf d \/ new_shelf d + d <= rx a \/ ry a + rh a <= b).

(* Something at x, w thick and starting at y, lies in an old open shelf or in the new one, d
   thick. *)
Definition old_or_new d x w y := (exists s, In s k /\ x = pos s /\ w <= thick s /\ y = base s) \/ (x = new_shelf d /\ w <= d /\ y = b).

(* What shelving does. The thickness d is added, and the thickness paid closes. *)
Record outcome k' paid d (r : rect) : Prop := {
  outcome_size : rw r = z /\ rh r = l /\ 0 <= d /\ 0 <= paid;
  outcome_sound : shelves_ok mu p k' (r :: rs);
  outcome_apart : forall a, In a rs -> apart r a;
  (* A piece is the first of its shelf, or ends within half the new price of the shelf's start. *)
  outcome_piece : exists y, old_or_new d (rx r) z y /\ y <= ry r /\ (ry r = y \/ ry r + l <= y + p / 2 + paid);
  outcome_shelves : forall s, In s k' -> old_or_new d (pos s) (thick s) (base s);
  outcome_thick : sum thick k' + paid = sum thick k + d;
  outcome_paid : paid * (p + paid) <= 5 * (sum held_area k + z * l - sum held_area k') }.

(* The length lemma of the manual, with the rest of the outcome. *)
Lemma shelve_spec : let '(k', paid, d, r) := shelve k p new_shelf b z l in outcome k' paid d r.
Proof.
  pose proof (top_spec z Hz) as T. pose proof (top_power z) as TP. destruct Hk as [KD KE].
  assert (Old : forall d s, In s k -> old_or_new d (pos s) (thick s) (base s)) by (left; exists s; intuition lra).
  unfold shelve. set (t := top z) in *. clearbody t. assert (TL : t <= 3/2 * l) by nra.
  destruct (pays p z (z * l)) as [Pay|No].
  { constructor; simpl; auto; try lra.
    - eapply shelves_ok_later; [apply Hk|right; lra|]. intros s a Hs _ [<-|]; auto. right.
      apply (beside z) in Hs; auto. unfold clear_of; simpl; lra.
    - intros a Ha. apply (free z) in Ha; unfold apart; simpl; lra.
    - exists b. split; [right|]; lra. }
  assert (Short : 5 * l < p + z) by nra.
  set (found := match extract thick t k with Some (s, rest) => _ | None => _ end).
  assert (F : let '(s, rest, d) := found in thick s = t /\ 0 <= d /\ incl rest k /\ pairwise distinct (s :: rest) /\
    (forall a, In a rs -> clear_of s a) /\ old_or_new d (pos s) t (base s) /\ sum thick rest + t = sum thick k + d /\
    sum held_area rest + held_area s = sum held_area k /\ 0 <= filled s /\ t * filled s <= 3/2 * held_area s /\ 5 * held_area s < t * (p + t)).
  { unfold found. pose proof (extract_spec thick t k) as X. destruct (extract thick t k) as [[s rest]|].
    - destruct X as [P <-]. assert (I : incl (s :: rest) k) by (intro; apply Permutation_in; now symmetry).
      apply incl_cons_inv in I as [Hs I]. apply (pairwise_perm _ _ _ distinct_sym P) in KD.
      destruct (KE s Hs) as (_ & G & C). unfold shelf_ok in G. rewrite !(sum_perm _ _ _ P). cbn [sum].
      repeat (split; [solve [auto|lra]|]). lra.
    - simpl. repeat (split; [solve [auto using incl_refl|lra]|]). split; [|split; [|split; [right; lra|]]].
      + split; auto. intros s Hs. split; simpl; [apply X in Hs|apply (beside t) in Hs]; lra.
      + intros a Ha. apply (free t) in Ha; unfold clear_of; simpl; lra.
      + repeat split; try lra. nra. }
  destruct found as [[s rest] d], F as (E & D0 & I & [DS DR] & C & W & ST & SH & F0 & FA & NP).
  assert (Len : filled s < 3/10 * (p + t)) by (clear - FA NP T Hz; nra).
  assert (FA' : t * (filled s + l) <= 3/2 * (held_area s + z * l)) by (clear - FA T TL Hz; nra).
  set (r := Rect (pos s) (base s + filled s) z l).
  assert (Rest : shelves_ok mu p rest (r :: rs)).
  { split; auto. intros c Hc. destruct (KE c (I c Hc)) as (? & ? & ?). repeat (split; auto).
    intros a [<-|]; auto. apply DS in Hc as [_ ?]. unfold clear_of; simpl; lra. }
  assert (Ap : forall a, In a rs -> apart r a) by (intros a Ha; apply C in Ha; unfold clear_of, apart in *; simpl; lra).
  assert (W' : old_or_new d (pos s) z (base s)) by (destruct W as [(c & ? & ?)|?]; [left; exists c; split; auto|right]; lra).
  destruct (pays p t _) as [Pay|Open]; constructor; simpl; auto; try lra.
  - exists (base s). split; auto. lra.
  - destruct Rest as [_ RE]. split; [split; auto; intros c Hc; apply DS in Hc; unfold distinct in *; simpl; lra|].
    intros c [<-|]; auto. split; auto. split.
    + unfold shelf_ok; simpl. repeat split; try lra. clear - FA' F0 Hl T Hz. nra.
    + intros a [<-|Ha]; [|apply C in Ha]; unfold clear_of in *; simpl; lra.
  - exists (base s). split; auto. assert (filled s + l < 3/10 * (p + t)) by (clear - FA' Open T Hz; nra). lra.
  - intros c [<-|]; auto.
Qed.
End Shelve.

(** * The invariant holds *)

(* What is true of the geometry wherever the anchor is. *)
Record layout s rs : Prop := {
  layout_depth : 0 <= depth s;
  layout_apart : pairwise apart rs;
  layout_placed : forall a, In a rs -> 0 <= rx a /\ - depth s <= ry a;
  layout_cols : shelves_ok 1 (u s + 2 * v s) (columns s) rs;
  layout_rows : shelves_ok (3/2) (2 * u s + v s) (rows s) (map flip rs);
  layout_col : forall c, In c (columns s) -> 0 <= pos c /\ 0 <= base c;
  layout_row : forall c, In c (rows s) -> - depth s <= pos c /\ pos c + thick c <= 0 /\ base c = 0 }.

(* The limits of condition 3 never fall when a piece is shelved. *)
Lemma limits_grow s s' r rs : 0 <= rw r -> 0 <= v s -> anchor_x s <= anchor_x s' -> anchor_y s = anchor_y s' -> u s <= u s' -> v s <= v s' ->
  width_limit s rs <= width_limit s' (r :: rs) /\ height_limit s rs <= height_limit s' (r :: rs) /\
  anchor_x s' <= width_limit s' (r :: rs) /\ u s' + v s' / 2 <= width_limit s' (r :: rs) /\ rw r <= width_limit s' (r :: rs) /\
  anchor_y s + rh r <= height_limit s' (r :: rs) /\ anchor_y s + v s' + u s' / 2 <= height_limit s' (r :: rs).
Proof.
  intros. unfold width_limit, height_limit; simpl. repeat split; maxes.
Qed.

(* Shelving keeps the invariant: first for a column, then for a row. *)
Lemma put_keeps_invariant s rs p : layout s rs -> invariant s rs -> is_piece p ->
  shape false p (snd (put s p)) /\ layout (fst (put s p)) (snd (put s p) :: rs) /\ invariant (fst (put s p)) (snd (put s p) :: rs).
Proof.
  intros [BD BA BP BC BR BCo BRo] [G0 G1 G1' G2 G3] [Pw Ph]. destruct p as [w h]; simpl in Pw, Ph.
  pose proof (top_spec h Ph) as Th. unfold put, settled_area in *. destruct (Rle_dec w (top h)) as [Col|Row].
  - pose proof (top_least w _ Pw (top_power h) Col).
    pose proof (shelve_spec 1 (u s + 2 * v s) (anchor_y s) w h (fun _ => anchor_x s) (columns s) rs) as P.
    destruct (shelve _ _ _ _ _ _) as [[[k paid] d] r]. cbn [fst snd].
    destruct P as [(W & Hh & D0 & P0) OS OA (y & OP & Y0 & Y1) OSh OT OB]; auto; try lra.
    { intros d0 c _ Hc. apply G1' in Hc. lra. } { intros d0 a _ Ha. apply G1 in Ha. lra. }
    assert (Where : forall x w y, old_or_new (anchor_y s) (fun _ => anchor_x s) (columns s) d x w y -> 0 <= x /\ x + w <= anchor_x s + d /\ 0 <= y <= anchor_y s).
    { intros x w0 y0 [(c & Hc & ?)|?]; [pose proof (G1' c Hc); pose proof (BCo c Hc)|]; lra. }
    apply Where in OP. set (s' := State _ _ _ _ _ _ _). assert (Ar : area r = w * h) by (unfold area; congruence).
    split; [left; auto|]. split; constructor; unfold settled_area; cbn [s' u v anchor_x anchor_y depth columns rows sum]; auto; try lra.
    + split; auto.
    + intros a [<-|]; auto. lra.
    + eapply shelves_ok_later; eauto. lra.
    + eapply shelves_ok_later; eauto; [lra|]. intros c a Hc _ [<-|]; auto. right. apply BRo in Hc. unfold clear_of; simpl; lra.
    + intros c Hc. apply OSh, Where in Hc. lra.
    + intros a [<-|Ha]; [|apply G1 in Ha]; lra.
    + intros c Hc. apply OSh, Where in Hc. lra.
    + assert (0 <= area r) by (rewrite Ar; clear - Pw Ph; nra). pose proof (limits_grow s s' r rs) as G. cbn [s' u v anchor_x anchor_y] in G.
      intros a [<-|Ha]; [|apply G3 in Ha]; lra.
  - pose proof (shelve_spec (3/2) (2 * u s + v s) 0 h w (fun t => - (depth s + t)) (rows s) (map flip rs)) as P.
    destruct (shelve _ _ _ _ _ _) as [[[k paid] d] r]. cbn [fst snd].
    destruct P as [(W & Hh & D0 & P0) OS OA (y & OP & Y0 & Y1) OSh OT OB]; auto; try lra.
    { intros d0 c _ Hc. apply BRo in Hc. lra. }
    { intros d0 a _ Ha. apply in_map_iff in Ha as (b & <- & Hb). apply BP in Hb. simpl; lra. }
    assert (Where : forall x w y, old_or_new 0 (fun t => - (depth s + t)) (rows s) d x w y -> - (depth s + d) <= x /\ x + w <= 0 /\ y = 0).
    { intros x w0 y0 [(c & Hc & ?)|?]; [pose proof (BRo c Hc)|]; lra. }
    apply Where in OP. set (s' := State _ _ _ _ _ _ _). assert (Ar : area (flip r) = w * h) by (unfold area; simpl; congruence).
    split; [left; auto|]. split; constructor; unfold settled_area; cbn [s' u v anchor_x anchor_y depth columns rows sum]; auto; try lra.
    + split; auto. intros a Ha. apply (in_map flip), OA in Ha. unfold apart in *; simpl in *; lra.
    + intros a [<-|Ha]; [simpl|apply BP in Ha]; lra.
    + eapply shelves_ok_later; eauto; [lra|]. intros c a Hc F [<-|]; auto. right. apply BCo in Hc. unfold clear_of; simpl; lra.
    + eapply shelves_ok_later; eauto; [lra|]. destruct r; auto.
    + intros a [<-|Ha]; auto. simpl; lra.
    + assert (0 <= area (flip r)) by (rewrite Ar; clear - Pw Ph; nra). pose proof (limits_grow s s' (flip r) rs) as G. cbn [s' u v anchor_x anchor_y flip rw rh] in G.
      intros a [<-|Ha]; [cbn [flip rx ry rw rh]|apply G3 in Ha]; lra.
Qed.

Lemma invariant_holds ps s rs : reachable ps s rs -> Forall is_piece ps /\ Forall2 (shape false) ps rs /\ layout s rs /\ invariant s rs.
Proof.
  induction 1 as [|ps s rs p _ (? & ? & B & G) P|ps s rs p r x y u' v' _ (? & ? & B & _) P S (X & Y & F & C) Up s' G].
  - do 2 (split; auto). split; constructor; unfold settled_area; simpl; try easy; lra.
  - destruct (put_keeps_invariant s rs p B G P) as (? & ? & ?). auto.
  - repeat (split; [solve [auto]|]). split; auto. destruct B as [BD BA BP BC BR BCo BRo]. constructor; simpl; auto.
    + intros a [<-|]; auto. lra.
    + eapply shelves_ok_later; eauto; [destruct Up; [tauto|right; lra]|]. intros c a Hc _ [<-|]; auto.
    + eapply shelves_ok_later; eauto; [destruct Up; [tauto|right; lra]|]. intros c a Hc _ [<-|]; auto.
      right. apply BRo in Hc. unfold clear_of; simpl; lra.
Qed.

(** * The ratio *)

(* The area lemma: A >= Q/5 + 4U^2/45 + 2V^2/15. *)
Definition least_area u v U V := (u * u + u * v + v * v) / 5 + V * V * (2/15) + U * U * (4/45).
Lemma area_lemma s rs : layout s rs -> invariant s rs -> least_area (u s) (v s) (sum thick (columns s)) (sum thick (rows s)) <= sum area rs.
Proof.
  intros B G. pose proof (condition_2 _ _ G). pose proof (open_area 1 _ _ _ ltac:(lra) (layout_cols _ _ B)).
  pose proof (open_area (3/2) _ _ _ ltac:(lra) (layout_rows _ _ B)). unfold least_area, settled_area in *. lra.
Qed.

(* With r the root of the area, that bounds any weighted sum of u, v, U and V. *)
Lemma cauchy_schwarz u v U V r : 0 < r -> least_area u v U V <= r * r -> forall i j m n K, 0 < K ->
  20/3 * (i * i - i * j + j * j) + 45/4 * (m * m) + 15/2 * (n * n) <= K * K -> i * u + j * v + m * U + n * V <= K * r.
Proof.
  intros R0 F i j m n K K0 L.
  assert (Pos : forall a b c d, 0 <= least_area a b c d) by (intros; unfold least_area; pose proof (Rle_0_sqr (2 * a + b)); unfold Rsqr in *; nra).
  specialize (Pos (K * u - r * (10/3 * (2 * i - j))) (K * v - r * (10/3 * (2 * j - i))) (K * U - r * (45/4 * m)) (K * V - r * (15/2 * n))).
  apply (Rmult_le_compat_l (K * K)) in F; [|nra]. apply (Rmult_le_compat_l (r * r)) in L; [|nra].
  apply (Rmult_le_reg_l (K * r)); [clear - R0 K0; nra|]. unfold least_area in *. lra.
Qed.

Theorem paid_ratio_with_greedy ps s rs : ps <> [] -> reachable ps s rs -> within (318/100) false ps rs.
Proof.
  intros N H. apply invariant_holds in H as (P & S & B & G).
  apply (within_intro _ _ _ _ 0 (- depth s) (width_limit s rs) (depth s + height_limit s rs)); auto; [apply B| |].
  { intros a Ha. pose proof (layout_placed _ _ B a Ha). pose proof (condition_3 _ _ G a Ha). unfold inside; lra. }
  intros p q (P0 & Q0 & R0 & E & A & _ & [Ha Hb]); auto. pose proof (area_lemma s rs B G) as F. rewrite <- E in F.
  pose proof (cauchy_schwarz _ _ _ _ _ R0 F) as CS. pose proof (fun i j K => box_lemma p q _ i j K P0 Q0 A) as AM.
  destruct G as [G0 _ _ (Gx & Gy & _) _]. unfold width_limit, height_limit. clear E A F.
  (* The six cases of the manual's table: first Cauchy-Schwarz, then the box lemma. *)
  pose proof (CS (3/2) 2 1 1 (6358/1000) ltac:(lra) ltac:(lra)). pose proof (CS (5/2) (3/2) 0 1 (6358/1000) ltac:(lra) ltac:(lra)).
  pose proof (CS 2 1 0 1 (525/100) ltac:(lra) ltac:(lra)). pose proof (CS 1 1 1 1 (525/100) ltac:(lra) ltac:(lra)).
  pose proof (CS (3/2) (5/3) 0 1 (494/100) ltac:(lra) ltac:(lra)). pose proof (CS 1 (2/3) 0 1 (357/100) ltac:(lra) ltac:(lra)).
  pose proof (AM (318/100) (318/100) (6358/1000) ltac:(lra) ltac:(lra) ltac:(lra)).
  pose proof (AM (318/100) (218/100) (525/100) ltac:(lra) ltac:(lra) ltac:(lra)).
  pose proof (AM (218/100) (318/100) (525/100) ltac:(lra) ltac:(lra) ltac:(lra)).
  pose proof (AM (318/100) (193/100) (494/100) ltac:(lra) ltac:(lra) ltac:(lra)).
  pose proof (AM (193/100) (318/100) (494/100) ltac:(lra) ltac:(lra) ltac:(lra)).
  pose proof (AM (218/100) (193/100) (357/100) ltac:(lra) ltac:(lra) ltac:(lra)).
  pose proof (AM (193/100) (218/100) (357/100) ltac:(lra) ltac:(lra) ltac:(lra)). clear CS AM. maxes.
Qed.

Theorem paid_ratio : achieves (318/100) false paid_packer.
Proof. apply (run_achieves _ _ _ _ reachable); [constructor|now constructor|apply paid_ratio_with_greedy]. Qed.
