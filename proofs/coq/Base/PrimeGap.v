(* There is a prime between n and 256·n². The argument is Chebyshev's: a common multiple of 1, …, 2k is at least 2^k,
   and the primes up to n are too few to build so large a one. *)
From Coq Require Import ZArith Lia List.
From Bpsw Require Import Definitions.
From Bpsw.Base Require Import Ranges Primes.
Open Scope Z_scope.

(* The product a (a + 1) … (a + k - 1), so that rising 1 k is k!. *)
Fixpoint rising (a : Z) (k : nat) : Z := match k with O => 1 | S j => rising a j * (a + Z.of_nat j) end.

Lemma rising_pos a k : 0 < a -> 0 < rising a k.
Proof. intros Ha. induction k; cbn [rising]; nia. Qed.

Lemma rising_from_next a k : rising a (S k) = a * rising (a + 1) k.
Proof. induction k as [| k IH]; cbn [rising] in *; [| rewrite IH]; lia. Qed.

(* The fraction k! / (a (a + 1) … (a + k)) is a repeated difference of 1/a, …, 1/(a + k). *)
Lemma rising_divides L k :
  forall a, (forall m, a <= m <= a + Z.of_nat k -> (m | L)) -> (rising a (S k) | L * rising 1 k).
Proof.
  induction k as [| k IH]; intros a Hall; [cbn [rising]; rewrite Z.mul_1_r; apply Hall; lia |].
  destruct (IH a) as [x Hx], (IH (a + 1)) as [y Hy]; try (intros; apply Hall; lia). exists (x - y).
  rewrite Z.mul_sub_distr_r. rewrite (rising_from_next a (S k)) at 2.
  change (rising a (S (S k))) with (rising a (S k) * (a + Z.of_nat (S k))).
  rewrite Z.mul_assoc, (Z.mul_shuffle3 y), <- Hx, <- Hy. cbn [rising]. lia.
Qed.

Lemma rising_is_large a k : Z.of_nat k < a -> 2 ^ Z.of_nat k * rising 1 k <= rising a k.
Proof.
  induction k as [| k IH]; intros Ha; [easy |]. cbn [rising]. rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia.
  transitivity (2 ^ Z.of_nat k * rising 1 k * (2 * (1 + Z.of_nat k))); [lia |].
  pose proof (rising_pos 1 k). apply Z.mul_le_mono_nonneg; lia.
Qed.

Lemma common_multiple_is_large L k : 0 < L -> 0 < k -> (forall m, 0 < m <= 2 * k -> (m | L)) -> 2 ^ k <= L.
Proof.
  intros HL Hk Hall. pose proof (rising_pos 1 (Z.to_nat k)). pose proof (rising_pos (k + 1) (Z.to_nat k)).
  assert (Hdivides : (rising k (S (Z.to_nat k)) | L * rising 1 (Z.to_nat k))).
  { apply rising_divides. intros. apply Hall. lia. }
  apply Z.divide_pos_le in Hdivides; [| lia]. rewrite rising_from_next in Hdivides.
  pose proof (rising_is_large (k + 1) (Z.to_nat k)) as Hlarge. rewrite Z2Nat.id in Hlarge by lia.
  apply Z.mul_le_mono_pos_r with (rising 1 (Z.to_nat k)); nia.
Qed.

Lemma factorial_is_multiple k d : 0 < d <= Z.of_nat k -> (d | rising 1 k).
Proof.
  induction k as [| k IH]; intros Hd; [lia |]. cbn [rising].
  destruct (Z.eq_dec d (1 + Z.of_nat k)) as [<- |]; [apply Z.divide_factor_r | apply Z.divide_mul_l, IH; lia].
Qed.

Lemma factorial_is_small k b : Z.of_nat k <= b -> rising 1 k <= b ^ Z.of_nat k.
Proof.
  induction k as [| k IH]; intros Hb; [easy |]. cbn [rising]. rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia.
  pose proof (rising_pos 1 k). nia.
Qed.

(* A number up to 2^e has at most e prime factors. *)
Lemma divides_power F m : 0 < m -> forall e, m <= 2 ^ e -> (forall p, prime p -> p <= m -> (p | F)) -> (m | F ^ e).
Proof.
  intros Hm. pattern m. apply prime_induction; [intros; apply Z.divide_1_l | | exact Hm].
  intros p k Hp Hk IH e He Hall. pose proof (prime_gt_1 p Hp).
  assert (0 < e) by (apply (Z.pow_gt_1 2); nia).
  replace e with (Z.succ (e - 1)) in He |- * by lia. rewrite Z.pow_succ_r in * by lia.
  destruct (IH (e - 1)) as [y ->]; [nia | intros; apply Hall; [assumption | nia] |].
  destruct (Hall p Hp) as [x ->]; [nia |]. exists (x * y). ring.
Qed.

Theorem prime_not_far_above : forall n, 1 <= n -> exists p, prime p /\ n < p <= 256 * n * n.
Proof.
  intros n Hn. pose proof (find_in_range (fun p => if prime_dec p then true else false) (n + 1) (256 * n * n + 1)) as H.
  destruct (find _ _) as [p |]; [exists p; destruct (prime_dec p); [split; [assumption | lia] | easy] | exfalso].
  assert (exists s, 1 <= s /\ n <= s * s <= 4 * n) as (s & Hs & Hsquare).
  { exists (Z.sqrt n + 1). pose proof (Z.sqrt_spec n ltac:(lia)). pose proof (Z.sqrt_nonneg n). cbv zeta in *. nia. }
  assert (Hbits : n <= 2 ^ (2 * s)) by (rewrite Z.pow_twice_r; pose proof (Z.pow_gt_lin_r 2 s); nia).
  pose proof (rising_pos 1 (Z.to_nat n) eq_refl) as Hpos.
  assert (Hlarge : 2 ^ (128 * n * n) <= rising 1 (Z.to_nat n) ^ (8 + 2 * (2 * s))).
  { apply common_multiple_is_large; [apply Z.pow_pos_nonneg; lia | nia |]. intros m Hm. apply divides_power; [lia | |].
    - rewrite Z.pow_add_r, Z.pow_twice_r by lia. nia.
    - intros p Hp Hpm. pose proof (prime_gt_1 p Hp). apply factorial_is_multiple. specialize (H p).
      destruct (prime_dec p); [lia | contradiction]. }
  pose proof (factorial_is_small (Z.to_nat n) (2 ^ (2 * s))) as Hsmall. rewrite Z2Nat.id in Hsmall by lia.
  enough (128 * n * n <= 2 * s * n * (8 + 2 * (2 * s))) by (assert (2 * s * (8 + 2 * (2 * s)) <= 96 * n); nia).
  apply (Z.pow_le_mono_r_iff 2); [easy | nia |].
  rewrite Hlarge, (Z.pow_mul_r 2 (2 * s * n)), (Z.pow_mul_r 2 _ n) by lia.
  apply Z.pow_le_mono_l. lia.
Qed.
