(* The rules of MontgomeryRows.java. *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions Meanings.
From Bpsw Require Statements.
From Bpsw.Base Require Import Congruence.
From Bpsw.Spec Require Import Words LimbDigits.
Open Scope Z_scope.

Section Product.
Variables a b n inverse : Z.
Notation col := (column a b n inverse).
Notation factor := (rowFactor a b n inverse).
Notation passed := (passedUp a b n inverse).

Lemma column_next rows j : 0 <= rows ->
  col (rows + 1) j = col rows (j + 1)
    + lowLimb (512 * limb a rows) (limb b (j + 1)) + lowLimb (factor rows) (limb n (j + 1)) + passed rows j.
Proof.
  intros. unfold passedUp, rowFactor, column. replace (Z.to_nat (rows + 1)) with (S (Z.to_nat rows)) by lia.
  cbn [columns]. now rewrite Z2Nat.id.
Qed.

Lemma passed_above rows j : 1 <= j ->
  passed rows j = highWord (512 * limb a rows) (limb b j) + highWord (factor rows) (limb n j).
Proof. intros. unfold passedUp, passedOf. destruct (Z.eqb_spec j 0); lia. Qed.

Lemma factor_scaled rows : exists f, factor rows = 512 * f /\ Z.abs f <= 2 ^ 54 /\
  cong f (- inverse * (col rows 0 + lowLimb (512 * limb a rows) (limb b 0))) (2 ^ 55).
Proof.
  unfold rowFactor, multiplierOf. generalize (col rows 0 + lowLimb (512 * limb a rows) (limb b 0)). intros lowest.
  destruct (lowWord_spec (lowWord inverse (-512)) lowest).
  assert (cong (lowWord (lowWord inverse (-512)) lowest) (inverse * -512 * lowest) (2 ^ 64)) as [t Ht]
    by now rewrite !lowWord_cong.
  exists (t * 2 ^ 55 - inverse * lowest). split; [lia | split; [lia | exists t; ring]].
Qed.

Lemma column_bound rows :
  0 <= rows -> rows <= 100 -> forall j, 0 <= j -> Z.abs (col rows j) <= rows * (5 * 2 ^ 54 + 256).
Proof.
  intros Hrows. pattern rows. apply natlike_ind; [easy | | easy]. clear rows Hrows.
  intros rows Hrows IH Hmost j Hj. rewrite <- Z.add_1_r, column_next by easy.
  pose proof (IH ltac:(lia) 0 ltac:(lia)) as Hlowest. specialize (IH ltac:(lia) (j + 1) ltac:(lia)).
  destruct (factor_scaled rows) as (f & Ef & Hf & _). unfold passedUp, passedOf.
  pose proof (limb_range a rows Hrows). pose proof (limb_range b j Hj). pose proof (limb_range n j Hj).
  set (x := 512 * limb a rows) in *. set (y := factor rows) in *.
  assert (Hx : Z.abs (highWord x (limb b j)) <= 2 ^ 53) by (apply highWord_range; lia).
  assert (Hy : Z.abs (highWord y (limb n j)) <= 2 ^ 53) by (apply highWord_range; lia).
  assert (Hdropped : Z.abs ((col rows 0 + lowLimb x (limb b 0) + lowLimb y (limb n 0)) / 2 ^ 55) <= 256).
  { generalize (lowLimb_range x (limb b 0)) (lowLimb_range y (limb n 0)). clear - Hlowest Hmost. divlia. }
  generalize (lowLimb_range x (limb b (j + 1))) (lowLimb_range y (limb n (j + 1))). clear - IH Hx Hy Hdropped.
  destruct (j =? 0); lia.
Qed.

(* The factor is minus the lowest column over n, modulo the base, so the row makes that column a multiple of it. *)
Lemma passed_lowest rows : isInverse inverse (limb n 0) 64 ->
  2 ^ 55 * (passed rows 0 - highWord (512 * limb a rows) (limb b 0) - highWord (factor rows) (limb n 0))
  = col rows 0 + lowLimb (512 * limb a rows) (limb b 0) + lowLimb (factor rows) (limb n 0).
Proof.
  intros Hinverse. apply (cong_divisor (2 ^ 55)) in Hinverse; [| now exists 512].
  unfold passedUp, passedOf. cbn [Z.eqb]. destruct (factor_scaled rows) as (f & -> & _ & Hf).
  revert Hf. generalize (col rows 0 + lowLimb (512 * limb a rows) (limb b 0)). intros lowest Hf.
  assert (cong (lowest + lowLimb (512 * f) (limb n 0)) 0 (2 ^ 55)) as [t Ht].
  { transitivity (lowest + f * limb n 0).
    - exists (- highWord (512 * f) (limb n 0)). pose proof (split_at_limb f (limb n 0)). lia.
    - rewrite Hf. transitivity (lowest - lowest * (inverse * limb n 0)); [| rewrite Hinverse]; apply cong_of_eq; ring. }
  rewrite Z.sub_0_r in Ht. rewrite Ht, Z.div_mul by lia. ring.
Qed.

Variable size : Z.
Hypotheses (Hsize : 1 <= size) (Hb : isWithin b (capacity size)) (Hn : isWithin n (capacity size)).

Lemma column_end rows : 0 <= rows -> forall j, size <= j -> col rows j = 0.
Proof.
  intros Hrows. pattern rows. apply natlike_ind; [easy | | easy]. clear rows Hrows. intros rows Hrows IH j Hj.
  rewrite <- Z.add_1_r, column_next, passed_above, IH, !(limb_end b size), !(limb_end n size) by (easy || lia).
  unfold lowLimb, highWord. now rewrite !Z.mul_0_r.
Qed.

Lemma column_top rows : 0 <= rows -> col (rows + 1) (size - 1) = passed rows (size - 1).
Proof.
  intros. rewrite column_next, column_end, (limb_end b size), (limb_end n size) by (easy || lia).
  unfold lowLimb. now rewrite !Z.mul_0_r.
Qed.

Lemma row_from rows f count : 0 <= rows -> factor rows = 512 * f -> forall j, 0 <= j -> j + Z.of_nat count + 1 = size ->
  spelled (col (rows + 1)) j (S count)
  = passed rows j + spelled (col rows) (j + 1) count + limb a rows * limbsFrom b (j + 1) + f * limbsFrom n (j + 1).
Proof.
  intros Hrows Ef. induction count as [| count IH]; intros j Hj Hcount.
  - replace j with (size - 1) by lia. cbn [spelled]. rewrite column_top, !(limbsFrom_end _ size) by (easy || lia). ring.
  - change (spelled ?t j (S ?c)) with (t j + 2 ^ 55 * spelled t (j + 1) c) at 1.
    rewrite IH, column_next, (passed_above rows (j + 1)), Ef by lia. cbn [spelled].
    generalize (split_at_limb (limb a rows) (limb b (j + 1))) (split_at_limb f (limb n (j + 1))).
    generalize (limb a rows). intros x. unfold limb. clear. lia.
Qed.

Hypothesis Hinverse : isInverse inverse (limb n 0) 64.
Notation total rows := (spelled (col rows) 0 (Z.to_nat size)).

Lemma row rows : 0 <= rows ->
  exists f, Z.abs f <= 2 ^ 54 /\ 2 ^ 55 * total (rows + 1) = total rows + limb a rows * b + f * n.
Proof.
  intros Hrows. destruct (factor_scaled rows) as (f & Ef & Hf & _). exists f. split; [easy |].
  replace (Z.to_nat size) with (S (Z.to_nat (size - 1))) by lia. rewrite (row_from rows f) by lia. cbn [spelled].
  generalize (passed_lowest rows Hinverse) (split_at_limb (limb a rows) (limb b 0)) (split_at_limb f (limb n 0)).
  rewrite Ef. generalize (limb a rows). intros x. unfold limb. rewrite !limbsFrom_0. clear. lia.
Qed.

Lemma all_rows rows : 0 <= rows ->
  exists m, Z.abs m < 2 ^ (55 * rows) /\ 2 ^ (55 * rows) * (total rows + limbsFrom a rows * b) = a * b + m * n.
Proof.
  revert rows. apply natlike_ind.
  - assert (forall count j, spelled (col 0) j count = 0) as ->.
    { induction count as [| count IH]; intros j; cbn [spelled]; now rewrite ?IH. }
    exists 0. rewrite limbsFrom_0. change (2 ^ (55 * 0)) with 1. lia.
  - intros rows Hrows (m & Hm & Em). destruct (row rows Hrows) as (f & Hf & Erow). rewrite <- Z.add_1_r.
    exists (m + f * 2 ^ (55 * rows)). replace (55 * (rows + 1)) with (55 * rows + 55) by ring.
    rewrite Z.pow_add_r by lia. set (R := 2 ^ (55 * rows)) in *. clearbody R. split.
    + assert (Z.abs (f * R) <= 2 ^ 54 * R) by (apply abs_mul_le; lia). clear - H Hm. lia.
    + transitivity (R * (2 ^ 55 * total (rows + 1)) + R * 2 ^ 55 * limbsFrom a (rows + 1) * b); [ring |].
      rewrite Erow. unfold limb. clear - Em. lia.
Qed.
End Product.

Theorem boundColumn : Statements.boundColumn.
Proof.
  intros a b n inverse rows j Hrows Hmost Hj. split; [| now intros ->].
  pose proof (column_bound a b n inverse rows Hrows Hmost j). unfold isWithin. lia.
Qed.

Theorem defineRowFactor : Statements.defineRowFactor.
Proof.
  intros a b n inverse rows x lowest y -> -> Ey. change (y = rowFactor a b n inverse rows) in Ey. split; [easy |].
  destruct (factor_scaled a b n inverse rows) as (f & Ef & _). rewrite Ey, Ef. clear. divlia.
Qed.

Theorem dropColumn : Statements.dropColumn.
Proof. intros a b n inverse rows x y _ -> ->. apply passed_lowest. Qed.

Theorem shiftColumn : Statements.shiftColumn.
Proof.
  intros a b n inverse rows j x y left right Hrows Hj -> -> -> ->.
  now rewrite column_next, (passed_above _ _ _ _ _ j), Z.sub_add by lia.
Qed.

Theorem topColumn : Statements.topColumn.
Proof. intros a b n inverse rows size Hrows Hsize Hb Hn. apply column_top; easy || lia. Qed.

Theorem splitColumns : Statements.splitColumns.
Proof.
  intros a b n inverse size j Hj Hsize. unfold columnsFrom.
  now replace (Z.to_nat (size - j)) with (S (Z.to_nat (size - (j + 1)))) by lia.
Qed.

Theorem productOfColumns : Statements.productOfColumns.
Proof.
  intros sum a b n inverse size Hsize Hn Hroom Hinverse Ha Hb Esum. unfold columnsFrom in Esum.
  destruct (all_rows a b n inverse size) with (rows := size) as (m & Hm & Em); try (unfold isWithin in *; easy || lia).
  rewrite Z.sub_0_r in Esum. rewrite <- Esum, (limbsFrom_end a size), Z.add_0_r in Em by (unfold isWithin in *; lia).
  split; [now exists m |]. unfold isWithin, capacity in *.
  replace (55 * size) with (55 * size - 2 + 2) in Hm, Em by ring. rewrite Z.pow_add_r in Hm, Em by lia.
  set (C := 2 ^ (55 * size - 2)) in *. clearbody C.
  assert (Hab : Z.abs (a * b) <= 64 * n * (4096 * n)) by (apply abs_mul_le; lia).
  assert (Hmn : Z.abs (m * n) <= 4 * C * n) by (apply abs_mul_le; lia).
  assert (Hnn : 0 <= 65536 * n * n <= C * n) by (clear - Hn Hroom; nia).
  split; apply (Z.mul_le_mono_pos_l _ _ C); clear - Hn Hroom Hab Hmn Hnn Em; lia.
Qed.
