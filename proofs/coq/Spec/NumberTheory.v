(* The theorems of NumberTheory.java, on which the proof of the Java code rests. *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions Meanings.
From Bpsw Require Statements.
From Bpsw.Base Require Import Congruence Lengths Primes PrimeGap Jacobi PrimesPass Searches.
From Bpsw.Spec Require Import SearchBounds.
Open Scope Z_scope.

Theorem primeIsSprp : Statements.primeIsSprp.
Proof. intros n a Hp _. now apply prime_sprp. Qed.

Theorem primePassesLucasSteps : Statements.primePassesLucasSteps.
Proof. intros n p q Hp [_ Hodd]%isModulus_iff HD. auto using prime_slprp, prime_vprp, prime_eulerQ. Qed.

Theorem primeIsExtraStrong : Statements.primeIsExtraStrong.
Proof. intros n p Hp [_ Hodd]%isModulus_iff HD. auto using prime_extraStrong, extraStrong_is_almost. Qed.

Theorem zeroSymbolGivesFactor : Statements.zeroSymbolGivesFactor.
Proof.
  intros d n [Hn _] Hzero Hd. unfold isProperFactor, greatestDivisor.
  rewrite jacobi_0_iff in Hzero by lia. rewrite cong_0_iff in *.
  pose proof (Z.gcd_nonneg d n). pose proof (Z.gcd_divide_r d n) as Hdivides.
  assert (Z.gcd d n <> 0) by (rewrite Z.gcd_eq_0; lia).
  assert (Z.gcd d n <> n) by (intros E; apply Hd; rewrite <- E; apply Z.gcd_divide_l).
  assert (Z.gcd d n <= n) by (apply Z.divide_pos_le; [lia | exact Hdivides]).
  repeat split; [lia | lia | exact Hdivides].
Qed.

Theorem searchForDEnds : Statements.searchForDEnds.
Proof.
  intros n Hn Hnonsquare. destruct (search_for_d_ends_soon n Hn Hnonsquare) as (i & ? & ? & ? & ?).
  exists i. repeat split; auto; lia.
Qed.

Theorem searchEnds : Statements.searchEnds.
Proof.
  intros search n Hsearch Hn Hnonsquare.
  destruct (search_ends_soon search n Hsearch Hn Hnonsquare) as (i & ? & ? & ? & ?).
  exists i. repeat split; auto; lia.
Qed.

Theorem primeAbove : Statements.primeAbove.
Proof.
  intros n. destruct (prime_not_far_above (Z.max 1 n)) as (p & Hp & Hlow & Hhigh); [lia |].
  exists p. split; [lia | split; [exact Hp |]].
  set (m := Z.max 1 n) in *. assert (bits m <= bits n + 1) by (apply bits_within; lia).
  assert (bits p <= bits (m * m) + 8) by (apply bits_within; lia). pose proof (bits_product m m). lia.
Qed.
