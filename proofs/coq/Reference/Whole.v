(* The generated test as a whole, for any n that leaves room for its products. *)
From Coq Require Import ZArith Lia Bool.
From Bpsw Require Import Definitions Meanings Program.
From Bpsw.Base Require Import Congruence Primes Jacobi PrimesPass Searches.
From Bpsw.Reference Require Import FiveSteps Java Rules Arithmetic Ladder Steps.
Open Scope Z_scope.

Section Room.
  Variable n : Z.
  Hypothesis Hroom : isRoomy n.

  Lemma modulus_of_room : isModulus n.
  Proof. apply isModulus_iff. split; apply Hroom. Qed.

  Lemma firstD_is_small : ~ square n -> Z.abs (firstD n) <= 5 * n.
  Proof. apply firstD_facts, modulus_of_room. Qed.

  Lemma first_pair_is_small : ~ square n -> isSmallPair n (starPair (firstD n)).
  Proof. intros H%firstD_is_small. apply starPair_is_small; [apply Hroom | exact H]. Qed.

  #[local] Hint Extern 0 (~ square n) => intuition discriminate : methods.
  #[local] Hint Extern 0 (Z.abs (firstD n) <= _) => apply firstD_is_small : methods.
  #[local] Hint Extern 0 (isSmallPair _ _) => apply first_pair_is_small : methods.
  #[local] Hint Extern 0 (_ <= Pair_q _ <= _) => apply first_pair_is_small : methods.

  Lemma passesFiveSteps_ends : ends (java_passesFiveSteps n) (fun yes => yes = true <-> passesEnhanced n).
  Proof.
    use_room Hroom. unfold java_passesFiveSteps. run.
    all: unfold passesEnhanced, passesOriginal, slprp, vprp; rewrite D_of_starPair by apply candidate_mod_4.
    all: cbn [starPair Pair_p Pair_q] in *; rewrite ?negb_true_iff, ?negb_false_iff, ?Z.eqb_eq, ?Z.eqb_neq in *; subst.
    all: assert (~ square n -> jacobi (firstD n) n = -1 <-> jacobi (firstD n) n <> 0)
      by (intros [[| []] _]%(firstD_facts n modulus_of_room); lia).
    all: show "the verdict is that of the five steps" by intuition discriminate.
  Qed.
End Room.

Lemma prime_passes n : prime n -> n mod 2 = 1 -> passesEnhanced n.
Proof.
  intros Hprime Hodd. pose proof (odd_prime_ge_3 n Hprime Hodd) as Hn.
  assert (Hnonsquare : ~ square n).
  { intros [root E]. rewrite <- Z.abs_square in E.
    destruct (prime_divisor n (Z.abs root) Hprime); [nia | now exists (Z.abs root) | nia | nia]. }
  assert (Hsymbol : jacobi (firstD n) n = -1).
  { destruct (firstD_facts n) as [[| [Hzero Hunit]] _]; [now apply isModulus_iff | assumption | assumption |].
    apply jacobi_0_iff in Hzero; [| lia]. now destruct Hzero; apply prime_coprime. }
  assert (jacobi (D (starP (firstD n)) (starQ (firstD n))) n = -1)
    by now rewrite D_of_starPair by apply candidate_mod_4.
  assert (~ cong 2 0 n) by (intros ?%cong_small; lia).
  unfold passesEnhanced, passesOriginal. auto 7 using prime_sprp, prime_slprp, prime_vprp, prime_eulerQ.
Qed.

Lemma room_below bits n : 0 <= bits <= 1000000000 -> 0 < n < 2 ^ bits -> supported (64 * n * n).
Proof.
  intros Hbits Hn. apply Z.lt_trans with (6 + 2 * bits); [| lia]. apply Z.log2_lt_pow2; [nia |].
  rewrite Z.pow_add_r, Z.pow_twice_r by lia. nia.
Qed.

(* The number of bits is a variable here, so that no tactic tries to compute the power. *)
Lemma isProbablePrime_ends bits n : 0 <= bits <= 1000000000 -> n < 2 ^ bits ->
  ends (java_isProbablePrime n) (fun yes => yes = true <-> n = 2 \/ (n mod 2 = 1 /\ 3 <= n /\ passesEnhanced n)).
Proof.
  intros Hbits Hn. assert (Hroom : 2 < n /\ n mod 2 = 1 -> isRoomy n).
  { repeat split; [lia | lia | apply (room_below bits); lia]. }
  pose proof (passesFiveSteps_ends n) as Hsteps. unfold java_isProbablePrime. run.
  all: show "2 passes, and so does no other number that is even or below 3" by intuition lia.
Qed.

Lemma prime_is_accepted n : prime n -> n = 2 \/ (n mod 2 = 1 /\ 3 <= n /\ passesEnhanced n).
Proof.
  intros Hprime. destruct (Z.eq_dec (n mod 2) 1); [auto using odd_prime_ge_3, prime_passes | left].
  destruct (prime_divisor n 2 Hprime); [easy | exists (n / 2); divlia | easy | easy].
Qed.
