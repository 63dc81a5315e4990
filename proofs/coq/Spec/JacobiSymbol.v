(* The rules of JacobiSymbol.java: the product of Legendre symbols obeys the laws that the code computes with. *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions Meanings.
From Bpsw Require Statements.
From Bpsw.Base Require Import Congruence Jacobi JacobiLaws.
Open Scope Z_scope.

Theorem jacobiOfZero : Statements.jacobiOfZero.
Proof.
  intros n Hn _. destruct (Z.eqb_spec n 1) as [-> | Hne]; [reflexivity |].
  apply jacobi_0_iff; [| rewrite Z.gcd_0_l]; lia.
Qed.

Theorem jacobiOfNegative : Statements.jacobiOfNegative.
Proof.
  intros a n Hn Hodd _. rewrite !Z.rem_mod_nonneg in * by lia. replace (- a) with (-1 * a) by ring.
  rewrite jacobi_mul_l, jacobi_minus_one by lia. destruct (n mod 4 =? 3); ring.
Qed.

Theorem jacobiOfEven : Statements.jacobiOfEven.
Proof.
  intros a n Hn Hodd _. rewrite !Z.rem_mod_nonneg in * by lia.
  rewrite jacobi_mul_l, jacobi_two by lia. destruct (orb _ _); ring.
Qed.

Theorem jacobiOfOdd : Statements.jacobiOfOdd.
Proof.
  intros a n r Hn Hnodd Ha Haodd (_ & _ & Hr). rewrite !Z.rem_mod_nonneg in * by lia.
  rewrite (jacobi_reciprocity a n), (jacobi_cong r n a) by (auto; lia). destruct (andb _ _); ring.
Qed.

Theorem jacobiOfCongruent : Statements.jacobiOfCongruent.
Proof. intros a b n Hn Hodd H. rewrite Z.rem_mod_nonneg in Hodd by lia. apply jacobi_cong; auto; lia. Qed.
