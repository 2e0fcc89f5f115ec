(* Lemmas 1 and 2 of README.md, and what Stack::put does to the geometry. *)
Require Export Packing Model.

Definition power u (k : Z) := u * exp (IZR k * ln (3/2)).
Definition reals : arithmetic R := {|
  tenths z := IZR z / 10; add := Rplus; add_up := Rplus; sub := Rminus; neg := Ropp; mul := Rmult; root := sqrt;
  leb a b := if Rle_dec a b then true else false; eqb a b := if Req_EM_T a b then true else false;
  class u t := power u (1 - up (- ln (t / u) / ln (3/2))) |}.

Lemma ln_r : 0 < ln (3/2). Proof. rewrite <- ln_1. apply ln_increasing; lra. Qed.
Lemma exp_mono a b : a <= b -> exp a <= exp b.
Proof. intros [H| ->]; [left; apply exp_increasing; auto|lra]. Qed.
Lemma class_spec u t : 0 < u -> 0 < t -> t <= class reals u t < 3/2 * t.
Proof.
  intros U T. cbn [class reals]. unfold power. pose proof ln_r.
  set (z := - ln (t / u) / ln (3/2)). destruct (archimed z). rewrite minus_IZR.
  assert (E : t = u * exp (- z * ln (3/2))).
  { replace (- z * ln (3/2)) with (ln (t / u)) by (unfold z; field; lra).
    rewrite exp_ln by (apply Rdiv_lt_0_compat; auto). field; lra. }
  assert (exp (- z * ln (3/2)) <= exp ((1 - IZR (up z)) * ln (3/2))) by (apply exp_mono; nra).
  assert (L : exp ((1 - IZR (up z)) * ln (3/2)) < exp (ln (3/2) + - z * ln (3/2))) by (apply exp_increasing; nra).
  rewrite exp_plus, exp_ln in L by lra. clearbody z. nra.
Qed.
Lemma power_step u i j : 0 < u -> (i < j)%Z -> 3/2 * power u i <= power u j.
Proof.
  intros U L. pose proof ln_r. assert (IZR i + 1 <= IZR j) by (rewrite <- plus_IZR; apply IZR_le; lia).
  assert (E : exp (ln (3/2) + IZR i * ln (3/2)) <= exp (IZR j * ln (3/2))) by (apply exp_mono; nra).
  rewrite exp_plus, exp_ln in E by lra. unfold power. nra.
Qed.

Notation shelf := (shelf R).
(* Two open shelves are of different classes, and side by side. *)
Definition distinct (a b : shelf) := (3/2 * thick a <= thick b \/ 3/2 * thick b <= thick a)
  /\ (pos a + thick a <= pos b \/ pos b + thick b <= pos a).
Lemma distinct_sym a b : distinct a b -> distinct b a. Proof. unfold distinct; tauto. Qed.
(* Its pieces are at least mu times as long as thick. *)
Definition good mu longest (s : shelf) := 0 < thick s /\ 0 <= top s - base s <= longest /\ 0 <= held s /\
  thick s * (top s - base s) <= 3/2 * held s /\ mu * (thick s * thick s) <= 9/4 * held s.
(* The rectangle leaves the rest of the shelf free, however long that grows. *)
Definition clear_of (s : shelf) (a : rect) :=
  rx a + rw a <= pos s \/ pos s + thick s <= rx a \/ ry a + rh a <= top s.
Record sound mu longest (k : stack R) (rs : list rect) := {
  s_unit : forall u, unit_of k = Some u -> 0 < u;
  s_distinct : pairwise distinct (opens k);
  s_each : forall s, In s (opens k) -> good mu longest s
     /\ (exists u i, unit_of k = Some u /\ thick s = power u i) /\ forall a, In a rs -> clear_of s a }.
Definition thickness (k : stack R) := sum thick (opens k).
Definition holding (k : stack R) := sum held (opens k).

Lemma thickest (l : list shelf) : l = [] \/ exists s m, Permutation l (s :: m) /\ forall a, In a m -> thick a <= thick s.
Proof.
  induction l as [|a l [->|(s & m & P & H)]]; auto; right.
  - exists a, []; simpl; intuition.
  - destruct (Rle_dec (thick a) (thick s)).
    + exists s, (a :: m). split; [rewrite P; constructor|]. intros b [<-|]; auto.
    + exists a, (s :: m). split; auto. intros b [<-|Hb]; [|apply H in Hb]; lra.
Qed.
Lemma geometric n : forall l : list shelf, length l = n -> pairwise distinct l -> (forall s, In s l -> 0 < thick s) ->
  (forall M, 0 <= M -> (forall s, In s l -> thick s <= M) -> sum thick l <= 3 * M)
  /\ sum thick l * sum thick l <= 5 * sum (fun s => thick s * thick s) l.
Proof.
  induction n; intros l L D Pos; [destruct l; [simpl; split; intros; lra|easy]|].
  destruct (thickest l) as [->|(s & m & P & H)]; [easy|].
  rewrite !(sum_perm _ _ _ P). apply (pairwise_perm _ _ _ distinct_sym P) in D as [Ds D].
  assert (I : forall a, In a (s :: m) -> In a l) by (intro; apply Permutation_in; now symmetry).
  apply Permutation_length in P. simpl in *. destruct (IHn m) as [B Q]; auto; [lia|].
  assert (0 < thick s) by auto.
  assert (sum thick m <= 3 * (2/3 * thick s)).
  { apply B; [lra|]. intros a Ha. destruct (Ds a Ha) as [? _]. apply H in Ha. lra. }
  split; [|nra]. intros M _ HM. assert (thick s <= M) by auto. lra.
Qed.
Theorem lemma2 mu longest k rs : 0 < mu -> sound mu longest k rs ->
  0 <= thickness k /\ 0 <= holding k /\ mu * (thickness k * thickness k) <= 45/4 * holding k.
Proof.
  intros M [_ D E]. unfold thickness, holding.
  assert (G : forall s, In s (opens k) -> good mu longest s) by apply E. unfold good in G.
  split; [apply sum_pos; intros s Hs; apply G in Hs; lra|]. split; [apply sum_pos, G|].
  destruct (geometric _ _ eq_refl D) as [_ Q]; [apply G|].
  assert (S : sum (fun s => mu * (thick s * thick s)) (opens k) <= sum (fun s => 9/4 * held s) (opens k)) by apply sum_le, G.
  rewrite !sum_scale in S. nra.
Qed.
Theorem lemma1 rho tau A C S t : 0 < rho -> rho * tau = 5 -> 0 <= C -> 0 <= S -> C + S <= A -> 0 < A ->
  t * (tau * sqrt A) <= 5/2 * S -> rho * sqrt C + t <= rho * sqrt (C + S).
Proof.
  intros Hr E HC HS L HA T.
  pose proof (sqrt_sqrt C HC). assert (sqrt (C + S) * sqrt (C + S) = C + S) by (apply sqrt_sqrt; lra).
  assert (sqrt C <= sqrt (C + S)) by (apply sqrt_le_1_alt; lra). pose proof (sqrt_le_1_alt _ _ L).
  pose proof (sqrt_lt_R0 _ HA).
  assert (S1 : S <= 2 * sqrt A * (sqrt (C + S) - sqrt C)) by nra.
  apply (Rmult_le_compat_l rho) in T, S1; try lra.
  replace (rho * (t * (tau * sqrt A))) with (rho * tau * t * sqrt A) in T by ring. rewrite E in T.
  apply (Rmult_le_reg_r (sqrt A)); lra.
Qed.

Lemma extract_spec T l : match extract reals T l with
  | (Some s, m) => Permutation l (s :: m) /\ thick s = T
  | (None, m) => m = l /\ forall s, In s l -> thick s <> T end.
Proof.
  induction l as [|s l IH]; simpl; auto. destruct (Req_EM_T (thick s) T); auto.
  destruct (extract reals T l) as [[f|] m], IH as [P H].
  - split; auto. rewrite P; constructor.
  - subst; split; auto. intros a [<-|]; auto.
Qed.

Section Put.
Variables (mu rho tau A C elsewhere b t l : R) (at_ : R -> R) (k : stack R) (rs : list rect).
Let longest := tau * sqrt A.
Hypotheses (Hmu : 0 < mu) (Hrho : 0 < rho) (Htau : rho * tau = 5) (Ht : 0 < t) (Hl : mu * t <= l)
  (HC : 0 <= C) (HE : 0 <= elsewhere) (HA : C + holding k + elsewhere + t * l = A) (Hk : sound mu longest k rs)
  (beside : forall d s, 0 < d -> In s (opens k) -> at_ d + d <= pos s \/ pos s + thick s <= at_ d)
  (free : forall d a, 0 < d -> In a rs -> rx a + rw a <= at_ d \/ at_ d + d <= rx a \/ ry a + rh a <= b).

(* Where something of the new stack lies: in an old open shelf, or in the new shelf. *)
Definition old_or_new d x w y := (exists s, In s (opens k) /\ x = pos s /\ w <= thick s /\ y = base s)
  \/ (x = at_ d /\ w <= d /\ y = b).
Record outcome (k' : stack R) (r : rect) (d : R) : Prop := {
  o_size : rw r = t /\ rh r = l /\ 0 <= d;
  o_sound : sound mu longest k' (r :: rs);
  o_apart : forall a, In a rs -> apart r a;
  o_piece : exists y, old_or_new d (rx r) t y /\ y <= ry r /\ ry r + l <= y + Rmax l longest;
  o_shelves : forall s, In s (opens k') -> old_or_new d (pos s) (thick s) (base s);
  o_thickness : thickness k' <= thickness k + d;
  o_budget : exists C', 0 <= C' /\ C' + holding k' + elsewhere = A /\ rho * sqrt C + thickness k + d <= rho * sqrt C' + thickness k' }.

Theorem put_spec : let '(k', r, d) := put reals k longest at_ b t l in outcome k' r d.
Proof.
  destruct (lemma2 _ _ _ _ Hmu Hk) as (_ & B0 & _). destruct Hk as [KU KD KE].
  assert (L0 : 0 < l) by nra. assert (TL : 0 < t * l) by nra.
  assert (Old : forall d s, In s (opens k) -> old_or_new d (pos s) (thick s) (base s)) by (left; exists s; intuition lra).
  assert (New : forall d, t <= d -> exists y, old_or_new d (at_ d) t y /\ y <= b /\ b + l <= y + Rmax l longest).
  { exists b. pose proof (Rmax_l l longest). unfold old_or_new. intuition lra. }
  assert (Free : forall d a, t <= d -> In a rs -> apart (Rect (at_ d) b t l) a).
  { intros d a D Ha. apply (free d) in Ha; unfold apart; simpl; lra. }
  unfold put. cbn [leb mul tenths reals]. destruct (Rle_dec _ _) as [Long|Short].
  { constructor; simpl; auto with real; try lra.
    - constructor; auto. intros s Hs. destruct (KE s Hs) as (G & U & F). repeat (split; auto).
      intros a [<-|]; auto. apply (beside t) in Hs; auto. unfold clear_of; simpl; lra.
    - exists (C + t * l). repeat split; try lra.
      pose proof (lemma1 rho tau A C (t * l) t). fold longest in H. assert (t * longest <= 5/2 * (t * l)) by nra. lra. }
  set (u := match unit_of k with Some u => u | None => t end).
  assert (U0 : 0 < u) by (unfold u; destruct (unit_of k); auto).
  assert (KP : forall s, In s (opens k) -> exists i, thick s = power u i).
  { intros s Hs. destruct (KE s Hs) as (_ & (v & i & E & ?) & _). exists i. unfold u. now rewrite E. }
  pose proof (class_spec u t U0 Ht) as CT. assert (TP : exists i, class reals u t = power u i) by (eexists; reflexivity).
  set (T := class reals u t) in *. clearbody T u. cbn [add add_up sub reals].
  (* A stack whose shelves are a head, and some of the old ones. *)
  assert (Sound : forall h rest r, incl rest (opens k) -> pairwise distinct (h :: rest) -> good mu longest h -> thick h = T ->
    (forall a, In a (r :: rs) -> clear_of h a) -> rx r = pos h -> rw r = t -> sound mu longest (Stack (Some u) (h :: rest)) (r :: rs)).
  { intros h rest r I D G E F X W. constructor; auto; simpl; [congruence|]. intros s [<-|Hs].
    - destruct TP as [i ?]. split; auto. split; auto. exists u, i. split; congruence.
    - destruct (KE s (I s Hs)) as (? & _ & ?), (KP s (I s Hs)) as [i ?]. split; auto. split; [eauto|].
      intros a [<-|]; auto. apply D in Hs as [_ ?]. unfold clear_of. lra. }
  assert (Fresh : forall rest, incl rest (opens k) -> pairwise distinct rest -> (forall s, In s rest -> thick s <> T) ->
    sum thick rest <= thickness k -> (exists C', 0 <= C' /\ C' + sum held rest = C + holding k /\ rho * sqrt C + thickness k <= rho * sqrt C' + sum thick rest) ->
    outcome (Stack (Some u) (Shelf (at_ T) T b (b + l) (t * l) :: rest)) (Rect (at_ T) b t l) T).
  { intros rest I D NT TH (C' & ?). constructor; unfold thickness, holding in *; simpl; try lra; try apply New; try (intros; apply Free); try lra; auto.
    - apply Sound; auto.
      + split; auto. intros s Hs. split; simpl; [|apply beside; auto; lra].
        destruct (KP s (I s Hs)) as [i E], TP as [j E']. apply NT in Hs. rewrite E, E' in *.
        destruct (Z.lt_total i j) as [|[->|]]; [right|easy|left]; apply power_step; auto.
      + unfold good; simpl. assert (T * T <= 9/4 * (t * t)) by nra. repeat split; try lra; nra.
      + intros a [<-|Ha]; unfold clear_of; simpl; [lra|]. apply (free T) in Ha; lra.
    - intros s [<-|]; auto. right; simpl; lra.
    - exists C'; lra. }
  pose proof (extract_spec T (opens k)) as X. destruct (extract reals T (opens k)) as [[s|] rest].
  2: { destruct X as [-> ?]. apply Fresh; auto using incl_refl with real. exists C; unfold thickness, holding; lra. }
  destruct X as [P E]. assert (I : incl (s :: rest) (opens k)) by (intro; apply Permutation_in; now symmetry).
  apply incl_cons_inv in I as [Hs I]. apply (pairwise_perm _ _ _ distinct_sym P) in KD.
  destruct (KE s Hs) as (G & _ & F). unfold good in G.
  pose proof (sum_perm thick _ _ P) as ST. pose proof (sum_perm held _ _ P) as SH. simpl in ST, SH.
  destruct (Rle_dec _ _) as [Room|Full].
  - constructor; unfold thickness, holding in *; simpl; try lra.
    + apply Sound; auto; [unfold good; simpl; repeat split; try lra; nra|].
      intros a [<-|Ha]; [|apply F in Ha]; unfold clear_of in *; simpl; lra.
    + intros a Ha. apply F in Ha. unfold clear_of, apart in *; simpl; lra.
    + exists (base s). pose proof (Rmax_r l longest). split; [left; exists s; split; auto|]; lra.
    + intros a [<-|]; simpl; auto.
    + exists C; lra.
  - destruct KD as [DS KD]. apply Fresh; auto; unfold thickness, holding in *; try lra.
    + intros a Ha. apply DS in Ha as [? _]. lra.
    + exists (C + held s). assert (0 <= sum held rest) by (apply sum_pos; intros a Ha; apply KE; auto).
      pose proof (lemma1 rho tau A C (held s) (thick s)) as L. fold longest in L.
      assert (thick s * longest <= 5/2 * held s) by nra. lra.
Qed.
End Put.
