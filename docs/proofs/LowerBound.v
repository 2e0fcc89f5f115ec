(* A checker for lower bounds, and the proof that it is sound. An adversary gives a fixed
   stream, and may stop after any piece to send two slivers. The checker tries all four
   relations (left, right, below, above) for each pair of pieces, and shows that each choice
   loses to some stop. *)
Require Export Base.
From Coq Require Import ZArith Bool Lia.

(** * The checker, in whole numbers *)

(* rot says whether pieces may turn, and sq whether the cost is the side of the bounding square. *)
Section Checker.
Open Scope Z_scope.
Variables (rot sq : bool).
Definition join a b e := match a, b with Zpos _, Zpos _ => Z.max e (a + b) | _, _ => e end.
Fixpoint upd {X} k (f : X -> X) l :=
  match l, k with [], _ => [] | a :: t, O => f a :: t | a :: t, S k => a :: upd k f t end.
Fixpoint relax a onward row := match onward, row with b :: o, e :: r => join a b e :: relax a o r | _, _ => row end.

(* For each axis, a matrix m holds the longest chain from each piece to each other, or 0 for
   none. A list ext holds the least extent of each prefix. link and scan update them when the
   piece u is put before another, from which the chains are onward. *)
Definition link u onward (m : list (list Z)) :=
  map (fun row => match nth u row 0 with Z0 => row | a => relax a onward row end) m.
Fixpoint scan u a b (m : list (list Z)) onward ext :=
  match m, onward, ext with
  | row :: m, o :: onward, e :: ext =>
    let a := Z.max a (nth u row 0) in let b := Z.max b o in join a b e :: scan u a b m onward ext
  | _, _, _ => ext end.
Fixpoint raise k s ext :=
  match ext, k with [], _ => [] | e :: t, O => Z.max e s :: raise O s t | e :: t, S k => e :: raise k s t end.
Definition zcost W H := if sq then Z.max W H else W + H.

(* The least cost of a box W by H, once it also holds slivers p and q long. *)
Definition stretched W H p q :=
  if rot then zcost (Z.max (Z.max W H) (Z.max p q)) (Z.min W H) else zcost (Z.max W p) (Z.max H q).

(* A way to stop: the box ep by eq_ holds the prefix as shown, and a cost of limit gives the
   ratio. *)
Record ending := Ending { ep : Z; eq_ : Z; limit : Z; shown : list (rect_of Z) }.

(* Some prefix is already so large that one of its endings gives the ratio. *)
Fixpoint is_beaten ends ex ey := match ends, ex, ey with
  | es :: ends, W :: ex, H :: ey =>
    if existsb (fun e => limit e <=? stretched W H (ep e) (eq_ e)) es then true else is_beaten ends ex ey
  | _, _, _ => false end.

(* The choices of a packer: how to turn the piece k, and how the pieces i and j lie to each
   other. *)
Inductive task := Size (k : nat) (w h : Z) | Pair (i j : nat).
Definition chained (m : list (list Z)) i j := if 0 <? nth j (nth i m []) 0 then true else 0 <? nth i (nth j m []) 0.
Definition own k s (m : list (list Z)) := upd k (upd k (fun _ => s)) m.
Variable ends : list (list ending).

(* True if every way to make the choices ts is beaten. *)
Fixpoint search ts mx my ex ey := match ts with
  | [] => false
  | Size k w h :: ts =>
    let sized w h := let ex := raise k w ex in let ey := raise k h ey in
      if is_beaten ends ex ey then true else search ts (own k w mx) (own k h my) ex ey in
    if sized w h then if rot then sized h w else true else false
  | Pair i j :: ts =>
    if if chained mx i j then true else chained my i j then search ts mx my ex ey else
    let left u w := let o := nth w mx [] in let ex := scan u 0 0 mx o ex in
      if is_beaten ends ex ey then true else search ts (link u o mx) my ex ey in
    let below u w := let o := nth w my [] in let ey := scan u 0 0 my o ey in
      if is_beaten ends ex ey then true else search ts mx (link u o my) ex ey in
    if left i j then if left j i then if below i j then below j i else false else false else false
  end.
Fixpoint tasks k (ps : list (Z * Z)) :=
  match ps with [] => [] | (w, h) :: ps => Size k w h :: map (fun i => Pair i k) (seq 0 k) ++ tasks (S k) ps end.

(* Each ending must show a real packing, and its limit must be at least num/den times that
   packing's cost. *)
Definition zapart (a b : rect_of Z) :=
  (rx a + rw a <=? rx b) || (rx b + rw b <=? rx a) || (ry a + rh a <=? ry b) || (ry b + rh b <=? ry a).
Fixpoint zpacked p q (ps : list (Z * Z)) os := match ps, os with
  | [], [] => true
  | (w, h) :: ps, a :: os => ((rw a =? w) && (rh a =? h) || rot && (rw a =? h) && (rh a =? w))
     && ((0 <=? rx a) && (rx a + rw a <=? p) && (0 <=? ry a) && (ry a + rh a <=? q))
     && forallb (zapart a) os && zpacked p q ps os
  | _, _ => false end.
Definition genuine num den ps e :=
  (0 <? ep e) && (0 <? eq_ e) && (num * zcost (ep e) (eq_ e) <=? den * limit e) && zpacked (ep e) (eq_ e) ps (shown e).
Fixpoint all_genuine num den ps m (es : list (list ending)) := match es with
  | [] => true
  | e :: es => (m <? length ps)%nat && forallb (genuine num den (firstn (S m) ps)) e && all_genuine num den ps (S m) es end.

(* The whole check, that the stream ps forces the ratio num/den. *)
Definition check num den ps := let z := repeat 0 (length ps) in let m := repeat z (length ps) in
  (0 <? den) && (0 <? length ps)%nat && forallb (fun p => (0 <? fst p) && (0 <? snd p)) ps
  && all_genuine num den ps 0 ends && search (tasks 0 ps) m m z z.
End Checker.

(** * Soundness *)

(* P holds of each entry and its index, counted from i. *)
Fixpoint All {X} (P : nat -> X -> Prop) i l := match l with [] => True | a :: t => P i a /\ All P (S i) t end.
Lemma All_nth {X} (P : nat -> X -> Prop) d l : (forall i, P i d) -> forall i k, All P i l -> P (k + i)%nat (nth k l d).
Proof. intros D; induction l; intros i [|k] H; simpl; auto; [apply H|]. rewrite plus_n_Sm. apply IHl, H. Qed.

Lemma All_upd {X} (P : nat -> X -> Prop) f l : forall i k, All P i l -> (forall a, P (k + i)%nat a -> P (k + i)%nat (f a)) -> All P i (upd k f l).
Proof.
  induction l; intros i [|k] H F; simpl in *; auto; destruct H; split; auto. apply IHl; auto. now rewrite <- plus_n_Sm.
Qed.

Lemma All_repeat {X} (P : nat -> X -> Prop) d n : (forall i, P i d) -> forall i, All P i (repeat d n).
Proof. induction n; simpl; auto. Qed.

(* Along one axis, the pieces of a real packing run from lo to hi. No chain in the matrix is
   longer than the real distance. *)
Section Axis.
Variables lo hi : nat -> R.
Definition entry i j c := (c <= 0)%Z \/ IZR c <= hi j - lo i.
Definition matrix := All (fun i => All (entry i) 0).
Definition extent m c := exists i j, (i <= m)%nat /\ (j <= m)%nat /\ entry i j c.
Lemma cell i u row : All (entry i) 0 row -> entry i u (nth u row 0%Z).
Proof. intros. rewrite (plus_n_O u) at 1. apply (All_nth (entry i)); auto. now left. Qed.

Lemma line m w : matrix 0 m -> All (entry w) 0 (nth w m []).
Proof. intros. rewrite (plus_n_O w) at 1. apply (All_nth (fun i => All (entry i) 0)); simpl; auto. Qed.

Lemma join_ok (P : Z -> Prop) u w i j a b e : hi u <= lo w -> entry i u a -> entry w j b -> P e -> (forall c, entry i j c -> P c) -> P (join a b e).
Proof.
  intros L A B E F. destruct a, b; auto. unfold join. apply Z.max_case; auto. apply F.
  destruct A, B; try lia. right. rewrite plus_IZR. lra.
Qed.

Lemma link_ok u w o m : hi u <= lo w -> All (entry w) 0 o -> forall i, matrix i m -> matrix i (link u o m).
Proof.
  intros L O. induction m as [|row m IH]; simpl; auto. intros i [R M]. split; [|apply IH, M].
  pose proof (cell i u row R) as A.
  assert (All (entry i) 0 (relax (nth u row 0%Z) o row)).
  { revert A O R. generalize (nth u row 0%Z) 0%nat. revert row. clear - L. induction o; intros [|e row] z j A O R; simpl; auto.
    destruct O, R. split; auto. apply (join_ok _ u w i j); auto. }
  destruct (nth u row 0%Z); auto.
Qed.

Lemma scan_ok u w : hi u <= lo w -> forall m o ext k a b, matrix k m -> All (entry w) k o -> All extent k ext ->
  (exists i, (i <= k)%nat /\ entry i u a) -> (exists j, (j <= k)%nat /\ entry w j b) -> All extent k (scan u a b m o ext).
Proof.
  intros L. induction m as [|row m IH]; intros [|c o] [|e ext] k a b M O E A B; simpl; auto. destruct M as [R M], O, E.
  assert (exists i, (i <= k)%nat /\ entry i u (Z.max a (nth u row 0%Z))) as (i & ? & ?) by (apply Z.max_case; eauto using cell).
  assert (exists j, (j <= k)%nat /\ entry w j (Z.max b c)) as (j & ? & ?) by (apply Z.max_case; eauto).
  split; [|apply IH; eauto]. apply (join_ok _ u w i j); auto. exists i, j; auto.
Qed.

Lemma scan_start u w m ext : hi u <= lo w -> matrix 0 m -> All extent 0 ext -> All extent 0 (scan u 0 0 m (nth w m []) ext).
Proof. intros. apply (scan_ok u w); auto using line; exists 0%nat; split; auto; now left. Qed.

Lemma raise_ok n s : entry n n s -> forall ext k i, (n <= k + i)%nat -> All extent i ext -> All extent i (raise k s ext).
Proof.
  intros E. induction ext; intros [|k] i L H; simpl; auto; destruct H; split; auto; try (apply IHext; auto; lia).
  apply Z.max_case; auto. exists n, n; auto.
Qed.

Lemma own_ok k s m : entry k k s -> matrix 0 m -> matrix 0 (own k s m).
Proof. intros. apply All_upd; auto. intros. apply All_upd; auto. now rewrite <- !plus_n_O. Qed.

Lemma extent_le m c x W : extent m c -> 0 <= W -> (forall i, (i <= m)%nat -> x <= lo i /\ hi i <= x + W) -> IZR c <= W.
Proof. intros (i & j & I & J & E) ? F. apply F in I, J. destruct E as [E|]; [apply IZR_le in E|]; lra. Qed.
End Axis.

(* From whole numbers to real ones. *)
Definition real (p : Z * Z) := (IZR (fst p), IZR (snd p)).
Definition realr (a : rect_of Z) := Rect (IZR (rx a)) (IZR (ry a)) (IZR (rw a)) (IZR (rh a)).
Lemma max_IZR a b : IZR (Z.max a b) = Rmax (IZR a) (IZR b).
Proof. apply Z.max_case_strong; intros H; apply IZR_le in H; unfold Rmax; destruct (Rle_dec _ _); lra. Qed.

Lemma min_IZR a b : IZR (Z.min a b) = Rmin (IZR a) (IZR b).
Proof. apply Z.min_case_strong; intros H; apply IZR_le in H; unfold Rmin; destruct (Rle_dec _ _); lra. Qed.

Lemma zcost_IZR sq a b : IZR (zcost sq a b) = cost sq (IZR a) (IZR b).
Proof. destruct sq; [apply max_IZR|apply plus_IZR]. Qed.

Lemma zpacked_ok rot p q ps : forall os, zpacked rot p q ps os = true ->
  packing rot (map real ps) (map realr os) /\ fits 0 0 (IZR p) (IZR q) (map realr os).
Proof.
  induction ps as [|[w h] ps IH]; intros [|a os] H; try easy; [split; [split; simpl; auto|easy]|]. simpl in H.
  rewrite !andb_true_iff, orb_true_iff, !andb_true_iff, !Z.eqb_eq, !Z.leb_le, forallb_forall in H.
  destruct H as (((S & I) & A) & H). apply IH in H as [[F D] In_]. split; [split; [constructor|split]|]; auto.
  - unfold shape; simpl. destruct S as [[-> ->]|[[-> ->] ->]]; auto.
  - intros b Hb. apply in_map_iff in Hb as (c & <- & Hc). apply A in Hc. unfold zapart in Hc.
    rewrite !orb_true_iff, !Z.leb_le in Hc. unfold apart; simpl. rewrite <- !plus_IZR. intuition auto using IZR_le.
  - intros b [<-|]; auto. unfold inside; simpl. rewrite !Rplus_0_l, <- !plus_IZR. intuition auto using IZR_le.
Qed.

Lemma Forall2_nth {X Y} (P : X -> Y -> Prop) l m d e : Forall2 P l m -> length l = length m /\ forall i, (i < length l)%nat -> P (nth i l d) (nth i m e).
Proof. induction 1 as [|? ? ? ? ? ? [E IH]]; simpl; split; auto; [lia|]. intros [|i] ?; auto. apply IH; lia. Qed.

Lemma pairwise_nth {X} (P : X -> X -> Prop) d l : pairwise P l -> forall i j, (i < j < length l)%nat -> P (nth i l d) (nth j l d).
Proof.
  induction l; simpl; [lia|]. intros [A B] [|i] [|j] ?; try lia; [apply A, nth_In|apply IHl; auto]; lia.
Qed.

Lemma nth_first {X} (d : X) l : forall i n, (i < n)%nat -> (i < length l)%nat -> In (nth i l d) (firstn n l).
Proof. induction l; intros [|i] [|n] ? ?; simpl in *; try lia; auto. right. apply IHl; lia. Qed.

Lemma in_first {X} (a : X) n l : In a (firstn n l) -> In a l.
Proof. intros. rewrite <- (firstn_skipn n l). apply in_or_app; auto. Qed.

Ltac maxes := unfold Rmax, Rmin in *; repeat match goal with
  | |- context [Rle_dec ?a ?b] => lazymatch a with context [Rle_dec] => fail | _ =>
      lazymatch b with context [Rle_dec] => fail | _ => destruct (Rle_dec a b); try lra end end end.

(* Some box holds both the packer's answer to a prefix and the two slivers, and costs at most c
   (OPT + 2 eps). *)
Lemma slivers rot sq c f ps os p q eps : competitive rot sq c f -> 0 <= c -> Forall is_piece ps -> packing rot ps os ->
  fits 0 0 p q os -> 0 < p -> 0 < q -> 0 < eps -> exists x y W H, fits x y W H (f ps) /\ 0 <= W /\ 0 <= H /\
  (if rot then Rmax p q <= Rmax W H else p <= W /\ q <= H) /\ cost sq W H <= c * (cost sq p q + 2 * eps).
Proof.
  intros [On Co] C0 Ps [S D] F P Q E. destruct (Co (ps ++ [(p, eps); (eps, q)])) as [[Sh _] Ra].
  { apply Forall_app; split; auto. repeat constructor; auto. } { now destruct ps. }
  destruct (Ra (os ++ [Rect 0 q p eps; Rect p 0 eps q]) (p + eps) (q + eps)) as (x & y & W & H & Fit & Le).
  - split; [apply Forall2_app; auto; repeat constructor|].
    clear - D F. induction os as [|a os IH]; simpl.
    + repeat split; try easy. intros b [<-|[]]. unfold apart; simpl; lra.
    + destruct D. split; [|apply IH; auto; intros b ?; apply F; now right].
      pose proof (F a (or_introl eq_refl)). intros b Hb. apply in_app_or in Hb as [|[<-|[<-|[]]]]; auto; unfold apart, inside in *; simpl; lra.
  - intros a Ha. apply in_app_or in Ha as [Ha|[<-|[<-|[]]]]; [apply F in Ha| |]; unfold inside in *; simpl; lra.
  - exists x, y, W, H. split; [intros a Ha; rewrite <- (On ps [(p, eps); (eps, q)]) in Ha; eapply Fit, in_first, Ha|].
    apply Forall2_app_inv_l in Sh as (l1 & l2 & _ & Sh & Eq). rewrite Eq in Fit.
    inversion Sh as [|? a ? l3 Sa Sh']; inversion Sh' as [|? b ? ? Sb]; subst.
    assert (inside x y W H a /\ inside x y W H b) as [Ia Ib] by (split; apply Fit, in_or_app; simpl; auto).
    assert (cost sq (p + eps) (q + eps) <= cost sq p q + 2 * eps) by (destruct sq; simpl; maxes; lra).
    assert (cost sq W H <= c * (cost sq p q + 2 * eps)) by nra. clear Le. unfold inside, shape in *; simpl in Sa, Sb.
    destruct rot, Sa as [|[? ?]], Sb as [|[? ?]]; try discriminate; repeat split; auto; try lra; maxes.
Qed.

(* If the check passes, no deterministic online algorithm has a ratio below num/den. *)
Theorem check_sound rot sq ends num den zs c f :
  check rot sq ends num den zs = true -> 0 < c -> competitive rot sq c f -> IZR num / IZR den <= c.
Proof.
  unfold check. rewrite !andb_true_iff, Z.ltb_lt, Nat.ltb_lt, forallb_forall. intros ((((Den & N) & Pos) & Gen) & Go) C0 Co.
  apply Rnot_lt_le; intro Lt. apply IZR_lt in Den. set (ps := map real zs). set (r0 := Rect 0 0 0 0).
  assert (Ps : Forall is_piece ps).
  { apply Forall_forall. intros p Hp. apply in_map_iff in Hp as (z & <- & Hz). apply Pos in Hz.
    rewrite andb_true_iff, !Z.ltb_lt in Hz. split; apply IZR_lt, Hz. }
  destruct (proj2 Co ps Ps) as [[Sh Ap] _]; [destruct zs; [simpl in N; lia|easy]|].
  apply (Forall2_nth _ _ _ (real (0, 0)%Z) r0) in Sh as [Len Sh]. unfold ps in Len at 1, Sh at 1. rewrite map_length in Len, Sh.
  set (at_ i := nth i (f ps) r0).
  set (xl i := rx (at_ i)). set (xh i := rx (at_ i) + rw (at_ i)). set (yl i := ry (at_ i)). set (yh i := ry (at_ i) + rh (at_ i)).
  assert (Dead : forall es m ex ey, all_genuine rot sq num den zs m es = true ->
    All (extent xl xh) m ex -> All (extent yl yh) m ey -> is_beaten rot sq es ex ey = false).
  { induction es as [|e es IH]; intros m [|w ex] [|h ey] G X Y; auto. cbn [all_genuine] in G. simpl.
    rewrite !andb_true_iff, Nat.ltb_lt, forallb_forall in G. destruct G as [[M G] G'], X as [X X'], Y as [Y Y'].
    destruct (existsb _ e) eqn:Ex; [exfalso|eauto]. apply existsb_exists in Ex as ([p q lim os] & In_ & Hit).
    apply G in In_. unfold genuine in In_. cbn [ep eq_ limit shown] in *. rewrite !andb_true_iff, !Z.ltb_lt, Z.leb_le in In_.
    destruct In_ as [[[P Q] Lim] Pk]. apply zpacked_ok in Pk as [Pk Fit]. apply IZR_lt in P, Q. apply Z.leb_le in Hit.
    apply IZR_le in Lim, Hit. rewrite !mult_IZR, zcost_IZR in Lim. rewrite <- firstn_map in Pk. fold ps in Pk.
    assert (K : 0 < cost sq (IZR p) (IZR q)) by (destruct sq; simpl; maxes; lra). set (k := cost sq (IZR p) (IZR q)) in *.
    assert (Gap : c * k < IZR lim).
    { apply (Rmult_lt_compat_r (IZR den)) in Lt; auto. unfold Rdiv in Lt. rewrite Rmult_assoc, Rinv_l in Lt by lra.
      apply (Rmult_lt_reg_l (IZR den)); nra. }
    destruct (slivers rot sq c f (firstn (S m) ps) (map realr os) (IZR p) (IZR q) ((IZR lim - c * k) / (4 * c)))
      as (x & y & W & H & F & W0 & H0 & Long & Le); auto; try lra.
    { rewrite Forall_forall in *. eauto using in_first. } { apply Rdiv_lt_0_compat; lra. }
    fold k in Le. replace (c * (k + _)) with ((c * k + IZR lim) / 2) in Le by (field; lra).
    rewrite <- (proj1 Co _ (skipn (S m) ps)), firstn_skipn, firstn_length_le in F by (unfold ps; rewrite map_length; lia).
    assert (Ins : forall i, (i <= m)%nat -> inside x y W H (at_ i)) by (intros; apply F, nth_first; lia).
    assert (IZR w <= W) by (apply (extent_le xl xh m w x); auto; intros i I; split; apply (Ins i I)).
    assert (IZR h <= H) by (apply (extent_le yl yh m h y); auto; intros i I; split; apply (Ins i I)).
    enough (IZR (stretched rot sq w h p q) <= cost sq W H) by lra. clear - H1 H2 Long. revert Long.
    unfold stretched. destruct rot; rewrite zcost_IZR, !max_IZR, ?min_IZR; destruct sq; simpl; maxes. }
  set (true_of t := match t with Size k w h => shape rot (IZR w, IZR h) (at_ k) | Pair i j => apart (at_ i) (at_ j) end).
  assert (Tasks : forall l k, (k + length l = length zs)%nat -> (forall i, nth i l (0, 0)%Z = nth (k + i) zs (0, 0)%Z) -> Forall true_of (tasks k l)).
  { induction l as [|[w h] l IH]; simpl; intros k L E; constructor; [|apply Forall_app; split].
    - specialize (Sh k). specialize (E 0%nat). rewrite <- plus_n_O in E. unfold ps at 1 in Sh. rewrite map_nth, <- E in Sh. apply Sh; lia.
    - apply Forall_forall. intros t Ht. apply in_map_iff in Ht as (i & <- & I). apply in_seq in I. apply (pairwise_nth apart r0); auto; lia.
    - apply IH; [lia|]. intros i. rewrite (E (S i)). f_equal; lia. }
  assert (Search : forall ts, Forall true_of ts -> forall mx my ex ey, matrix xl xh 0 mx -> matrix yl yh 0 my ->
    All (extent xl xh) 0 ex -> All (extent yl yh) 0 ey -> search rot sq ends ts mx my ex ey = false).
  { assert (Next : forall ex ey (b : bool), All (extent xl xh) 0 ex -> All (extent yl yh) 0 ey -> b = false ->
      (if is_beaten rot sq ends ex ey then true else b) = false) by (intros; erewrite Dead; eauto).
    clear Go. induction 1 as [|[k w h|i j] ts T _ IH]; intros mx my ex ey MX MY EX EY; auto; cbn [search]; simpl in T.
    - assert (Sized : forall w h, rw (at_ k) = IZR w -> rh (at_ k) = IZR h -> (if is_beaten rot sq ends (raise k w ex) (raise k h ey) then true
        else search rot sq ends ts (own k w mx) (own k h my) (raise k w ex) (raise k h ey)) = false).
      { intros a b ? ?. assert (entry xl xh k k a /\ entry yl yh k k b) as [] by (split; right; unfold xl, xh, yl, yh; lra).
        apply Next; [| |apply IH]; auto using own_ok; apply (raise_ok _ _ k); auto; lia. }
      destruct T as [[]|(Rot & ? & ?)]; [now rewrite Sized|]. rewrite (Sized h w) by auto.
      destruct rot; [|easy]. now destruct (if is_beaten _ _ _ _ _ then _ else _).
    - destruct (if chained mx i j then true else _); auto.
      assert (Any : forall a b c d : bool, a = false \/ b = false \/ c = false \/ d = false ->
        (if a then if b then if c then d else false else false else false) = false) by (intros [] [] [] []; tauto).
      apply Any. destruct T as [T|[T|[T|T]]]; [left|right; left|right; right; left|right; right; right];
        (apply Next; [| |apply IH]); auto; try (apply scan_start; auto); (eapply link_ok; [|apply line|]; auto). }
  rewrite Search in Go; [easy|apply Tasks; auto|..]; repeat (apply All_repeat; intro); try (now left); exists 0%nat, 0%nat; repeat split; try lia; now left.
Qed.
