(* The generated methods that compute residues, squares and the Jacobi symbol. *)
From Coq Require Import ZArith Lia Bool.
From Bpsw Require Import Definitions Meanings Program.
From Bpsw.Base Require Import Congruence Jacobi JacobiLaws.
From Bpsw.Reference Require Import Java Rules.
Open Scope Z_scope.

Lemma congruent_ends a b n : 0 < n -> supported n -> ends (java_congruent a b n) (fun yes => yes = true <-> cong a b n).
Proof. intros Hn Hrange. unfold java_congruent. run. rewrite cong_iff_mod; lia. Qed.

Lemma remainder_ends x m : 0 < m <= 8 -> ends (java_remainder x m) (fun r => r = x mod m).
Proof. intros Hm. unfold java_remainder. run. reflexivity. Qed.

#[export] Hint Resolve congruent_ends remainder_ends : methods.

Lemma isSquare_ends n : 0 <= n -> supported n -> ends (java_isSquare n) (fun yes => yes = true <-> square n).
Proof.
  intros Hn Hrange. pose proof (Z.sqrt_spec n Hn) as [Hbelow _].
  pose proof (Z.sqrt_nonneg n). pose proof (Z.sqrt_le_lin n Hn). unfold java_isSquare. run. split.
  - exists (Z.sqrt n). lia.
  - intros [root ->]. rewrite <- (Z.abs_square root), Z.sqrt_square; lia.
Qed.

Lemma jacobi_swapped a n : 0 < a -> a mod 2 = 1 -> 0 < n -> n mod 2 = 1 ->
  jacobi a n = if (a mod 4 =? 3) && (n mod 4 =? 3) then - jacobi (n mod a) a else jacobi (n mod a) a.
Proof.
  intros. rewrite (jacobi_reciprocity a n), (jacobi_cong (n mod a) n) by auto using cong_mod. destruct (_ && _); ring.
Qed.

Lemma jacobi_halved a n : a mod 2 <> 1 -> 0 < n -> n mod 2 = 1 ->
  jacobi a n = if (n mod 8 =? 3) || (n mod 8 =? 5) then - jacobi (a / 2) n else jacobi (a / 2) n.
Proof.
  intros. replace a with (2 * (a / 2)) at 1 by divlia. rewrite jacobi_mul_l, jacobi_two by assumption.
  destruct (_ || _); ring.
Qed.

Lemma jacobi_of_0 n : 0 < n -> jacobi 0 n = if n =? 1 then 1 else 0.
Proof.
  intros Hn. destruct (Z.eqb_spec n 1) as [-> |]; [reflexivity |]. apply jacobi_0_iff; [| rewrite Z.gcd_0_l]; lia.
Qed.

Lemma jacobi_ends a n : 0 < n -> n mod 2 = 1 -> supported n ->
  ends (java_jacobi a n) (fun symbol => symbol = jacobi a n).
Proof.
  intros Hn Hodd Hrange. unfold java_jacobi. run.
  apply (ends_while (fun '(bottom, sign, top) => jacobi a n = sign * jacobi top bottom /\ bottom mod 2 = 1
                       /\ 0 <= top < bottom /\ bottom <= n /\ -1 <= sign <= 1) (fun '(_, _, top) => top)).
  { rewrite (jacobi_cong (a mod n) a) by auto using cong_mod. show "the loop starts from (a/n)" by lia. }
  intros [[bottom sign] top] (-> & Hbottom & Hsizes). assert (0 < top -> 0 <= top / 2 < top) by (clear; divlia). run.
  1-3: show "the swap follows reciprocity"
    by (rewrite (jacobi_swapped top bottom) by lia; destruct (_ && _) eqn:?; lia).
  1-3: show "a factor 2 is taken out"
    by (rewrite (jacobi_halved top bottom) by lia; destruct (_ || _) eqn:?; lia).
  all: replace top with 0 by lia; rewrite jacobi_of_0 by lia; destruct (bottom =? 1) eqn:?; lia.
Qed.

#[export] Hint Resolve isSquare_ends jacobi_ends : methods.
