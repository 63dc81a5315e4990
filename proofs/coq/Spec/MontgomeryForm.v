(* The rules of MontgomeryForm.java. *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions Meanings.
From Bpsw Require Statements.
From Coq Require Import Zpow_facts Znumtheory.
From Bpsw.Base Require Import Congruence Lucas.
Open Scope Z_scope.

(* The product of a form of x and any b is x b, since R is a unit. *)
Lemma product_of_form sum a b x n size :
  isModulus n -> size >= 1 -> isProduct sum a b n size -> cong a (x * 2 ^ (55 * size)) n -> cong sum (x * b) n.
Proof.
  intros [_ Hodd]%isModulus_iff Hsize (m & _ & Em) Ha. apply (cong_cancel (2 ^ (55 * size))).
  - apply Zgcd_1_rel_prime, rel_prime_sym, rel_prime_Zpower_r; [lia |].
    now apply rel_prime_sym, Zgcd_1_rel_prime, odd_coprime_2.
  - transitivity (a * b); [exists m; clear - Em; lia |]. rewrite Ha. apply cong_of_eq. ring.
Qed.

Theorem firstPair : Statements.firstPair.
Proof.
  intros one p r n size _ Hone. split; [| rewrite Hone]; apply cong_of_eq; cbn [Z.add]; rewrite ?U_0, ?U_1; ring.
Qed.

Lemma U_odd P Q k : 0 <= k -> U P Q (2 * k + 1) = U P Q (k + 1) * U P Q (k + 1) - Q * U P Q k * U P Q k.
Proof.
  intros Hk. apply (Z.mul_reg_l _ _ 2); [lia |]. replace (2 * k + 1) with (k + 1 + k) by ring.
  rewrite U_add, !V_from_U by lia. replace (k + 1 + 1) with (k + 2) by ring. rewrite U_rec by lia. ring.
Qed.

Theorem nextPair : Statements.nextPair.
Proof.
  intros s t u w p r k n size Hn Hsize Hk [Hu Hw] Hs Ht.
  pose proof (product_of_form _ _ _ _ _ _ Hn Hsize Hs Hu) as Es.
  pose proof (product_of_form _ _ _ _ _ _ Hn Hsize Ht Hw) as Et.
  unfold isPair, combination in *. replace (2 * k + 1 + 1) with (2 * k + 2) by ring.
  rewrite U_rec, U_odd, U_double, V_from_U by lia. rewrite Hu, Hw in Es, Et.
  repeat split; rewrite Es, Et; apply cong_of_eq; ring.
Qed.

Theorem leavePair : Statements.leavePair.
Proof.
  intros s t u w p r k n size Hn Hsize [Hu Hw] Hs Ht.
  pose proof (product_of_form _ _ _ _ _ _ Hn Hsize Hs Hu) as Es.
  pose proof (product_of_form _ _ _ _ _ _ Hn Hsize Ht Hw) as Et. now rewrite Z.mul_1_r in Es, Et.
Qed.

Theorem termOfPair : Statements.termOfPair.
Proof.
  intros u w p q k n Hk Hu Hw. pose proof (lucas_norm p q k) as Hnorm. rewrite V_from_U in * by lia.
  unfold D in Hnorm. split; rewrite Hu, Hw; apply cong_of_eq; lia.
Qed.
