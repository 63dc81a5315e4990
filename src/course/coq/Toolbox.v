(* The lemmas of the course's Coq exercises. Each takes every index that it mentions as an argument, so that
   "rewrite … by lia" finds a term however its index is written. *)
From Coq Require Export ZArith Lia.
From Bpsw Require Export Definitions.
From Bpsw.Base Require Export Congruence Lucas Primes.
Open Scope Z_scope.

(* Lesson 1. The first terms are U_0, U_1, V_0 and V_1, from Base/Lucas.v. *)
Lemma U_from p q i j k : 0 <= i /\ j = i + 1 /\ k = i + 2 -> U p q k = p * U p q j - q * U p q i.
Proof. intros (Hi & -> & ->). now apply U_rec. Qed.

Lemma V_from p q i j k : 0 <= i /\ j = i + 1 /\ k = i + 2 -> V p q k = p * V p q j - q * V p q i.
Proof. intros (Hi & -> & ->). now apply V_rec. Qed.

Lemma second_V p q : V p q 2 = p * p - 2 * q.
Proof.
  rewrite (V_from p q 0 1 2) by lia.
  rewrite V_0, V_1.
  lia.
Qed.

Lemma transitive a b c n : cong a b n -> cong b c n -> cong a c n.
Proof.
  intros Hab Hbc.
  destruct Hab as [s Hs].
  destruct Hbc as [t Ht].
  exists (s + t).
  lia.
Qed.

(* Lesson 2. Induction, in the shape of a loop that counts from 0 to k. *)
Lemma loop k (invariant : Z -> Prop) (goal : Prop) :
  0 <= k -> invariant 0 -> (forall i, 0 <= i -> invariant i -> invariant (i + 1)) -> (invariant k -> goal) -> goal.
Proof. intros Hk Hbase Hstep Hend. now apply Hend, natlike_ind. Qed.

Lemma pow_next a i : 0 <= i -> a ^ (i + 1) = a * a ^ i.
Proof. apply Z.pow_succ_r. Qed.

Lemma power_of_one k : 0 <= k -> 1 ^ k = 1.
Proof.
  intros Hk.
  apply (loop k (fun i => 1 ^ i = 1)).
  - exact Hk.
  - reflexivity.
  - intros i Hi Hinvariant. rewrite pow_next by lia. lia.
  - intros Hinvariant. exact Hinvariant.
Qed.

(* eq8 and eq9. *)
Lemma U_next p q j k : 0 <= j /\ k = j + 1 -> 2 * U p q k = p * U p q j + V p q j.
Proof. intros [Hj ->]. now apply U_succ. Qed.

Lemma V_next p q j k : 0 <= j /\ k = j + 1 -> 2 * V p q k = D p q * U p q j + p * V p q j.
Proof. intros [Hj ->]. now apply V_succ. Qed.

(* Lesson 3. eq5 and eq6. *)
Lemma U_twice p q j k : 0 <= j /\ k = 2 * j -> U p q k = U p q j * V p q j.
Proof. intros [Hj ->]. now apply U_double. Qed.

Lemma V_twice p q j k : 0 <= j /\ k = 2 * j -> V p q k = V p q j * V p q j - 2 * q ^ j.
Proof. intros [Hj ->]. now apply V_double. Qed.

(* Lesson 4. *)
Lemma square_of_minus_one a n : cong a (-1) n -> cong (a * a) 1 n.
Proof.
  intros Ha.
  rewrite Ha.
  exists 0.
  lia.
Qed.
