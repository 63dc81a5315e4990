(* The length of a number in bits, and how far each operation can lengthen it. *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Meanings.
Open Scope Z_scope.

Lemma bits_nonneg x : 0 <= bits x.
Proof. apply Z.log2_up_nonneg. Qed.

Lemma bits_le x k : 0 <= k -> bits x <= k <-> - 2 ^ k <= x < 2 ^ k.
Proof. intros Hk. unfold bits. rewrite <- Z.log2_up_le_pow2 by lia. lia. Qed.

Lemma within_bits x : - 2 ^ bits x <= x < 2 ^ bits x.
Proof. apply bits_le; [apply bits_nonneg | lia]. Qed.

(* The one argument for every bound: x lies within 2^more times the range of y. *)
Lemma bits_within x y more : 0 <= more ->
  (forall range, - range <= y < range -> - (range * 2 ^ more) <= x < range * 2 ^ more) -> bits x <= bits y + more.
Proof.
  intros Hmore H. pose proof (bits_nonneg y). apply bits_le; [lia |].
  rewrite Z.pow_add_r by lia. apply H, within_bits.
Qed.

Lemma bits_monotone x y : 0 <= x <= y -> bits x <= bits y.
Proof. intros H. rewrite <- Z.add_0_r. apply bits_within; lia. Qed.

Lemma bits_sum x y z : z = x + y \/ z = x - y -> bits z <= bits x + 1 \/ bits z <= bits y + 1.
Proof.
  intros H. pose proof (bits_nonneg x). pose proof (bits_nonneg y).
  destruct (Z.le_ge_cases (bits y) (bits x)) as [Hle | Hle]; [left; pose proof (within_bits x) | right];
    pose proof (within_bits y); pose proof (within_bits x);
    apply bits_le in Hle; try apply bits_le; try rewrite Z.pow_add_r; lia.
Qed.

Lemma bits_product x y : bits (x * y) <= bits x + bits y + 1.
Proof.
  pose proof (bits_nonneg y). rewrite <- Z.add_assoc. apply bits_within; [lia |]. intros range Hx.
  rewrite Z.pow_add_r by lia. pose proof (within_bits y) as Hy. revert Hy. generalize (2 ^ bits y). intros other Hy.
  assert (Z.abs (x * y) <= range * other) by (rewrite Z.abs_mul; apply Z.mul_le_mono_nonneg; lia).
  assert (0 < range * other) by (apply Z.mul_pos_pos; lia). lia.
Qed.

Lemma bits_no_larger x y : Z.abs x <= Z.abs y -> bits x <= bits y + 1.
Proof. intros H. apply bits_within; lia. Qed.
