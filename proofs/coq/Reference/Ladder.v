(* The generated ladder returns U(k), V(k) and Q^k modulo n. *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions Meanings Program.
From Bpsw.Base Require Import Congruence Lucas.
From Bpsw.Reference Require Import Java Rules.
Open Scope Z_scope.

(* No number that the test computes is beyond 64·n². *)
Definition isRoomy (n : Z) : Prop := 3 <= n /\ n mod 2 = 1 /\ supported (64 * n * n).

Ltac use_room H := pose proof H as (? & ? & ?); match type of H with isRoomy ?n => assert (3 * n <= n * n) by nia end.

Definition isSmallPair (n : Z) (pair : class_Pair) : Prop :=
  Pair_d pair = D (Pair_p pair) (Pair_q pair) /\ 0 <= Pair_p pair <= 5 /\ - 2 * n <= Pair_q pair <= 2 * n.

Definition isTermAt (n : Z) (pair : class_Pair) (k : Z) (t : class_Term) : Prop :=
  0 <= k /\ isTerm (Term_u t) (Term_v t) (Term_qk t) (Pair_p pair) (Pair_q pair) k n.

Lemma residue_product a bound x n : - bound <= a <= bound -> 0 <= x < n -> - (bound * n) <= a * x <= bound * n.
Proof. nia. Qed.

Lemma residue_of_mod x y n : 0 < n -> cong x y n -> isResidue (x mod n) y n.
Proof. intros Hn H. pose proof (Z.mod_pos_bound x n Hn). repeat split; [lia | lia | now rewrite cong_mod]. Qed.

Lemma new_Term_ends u v qk : ends (new_Term u v qk) (fun t => t = make_Term u v qk).
Proof. unfold new_Term. now run. Qed.

Lemma halve_ends x n : isRoomy n -> - 32 * n * n <= x <= 32 * n * n ->
  ends (java_halve x n) (fun h => cong (2 * h) x n).
Proof.
  intros Hroom Hx. use_room Hroom. unfold java_halve. run; [exists 1 | exists 0]; show "it is half of x" by divlia.
Qed.

#[export] Hint Resolve new_Term_ends halve_ends : methods.

Lemma doubled_ends n pair k t : isTermAt n pair k t -> isRoomy n -> ends (java_doubled t n) (isTermAt n pair (2 * k)).
Proof.
  destruct t as [u v qk]. intros (Hk & (? & ? & Hu) & (? & ? & Hv) & (? & ? & Hqk)) Hroom. use_room Hroom.
  unfold java_doubled. cbn [Term_u Term_v Term_qk] in *.
  pose proof (residue_product u n v n). pose proof (residue_product v n v n). pose proof (residue_product qk n qk n).
  run. split; [lia |]. split; [| split]; apply residue_of_mod; try lia.
  - show "it is eq5" by now rewrite U_double, Hu, Hv.
  - show "it is eq6" by now rewrite V_double, Hv, Hqk.
  - show "it is eq7" by now rewrite Z.pow_twice_r, Hqk.
Qed.

Lemma incremented_ends n pair k t : isTermAt n pair k t -> isRoomy n -> isSmallPair n pair ->
  ends (java_incremented t pair n) (isTermAt n pair (k + 1)).
Proof.
  destruct t as [u v qk], pair as [p q d].
  intros (Hk & (? & ? & Hu) & (? & ? & Hv) & (? & ? & Hqk)) Hroom (Hd & Hp & Hq). use_room Hroom.
  unfold java_incremented. cbn [Term_u Term_v Term_qk Pair_p Pair_q Pair_d] in *.
  assert (- (5 * n) <= p * u <= 5 * n) by (apply residue_product; lia).
  assert (- (5 * n) <= p * v <= 5 * n) by (apply residue_product; lia).
  assert (- (2 * n * n) <= q * qk <= 2 * n * n) by (apply residue_product; lia).
  assert (- (17 * n * n) <= d * u <= 17 * n * n) by (assert (0 <= p * p <= 25) by (clear - Hp; nia);
    apply residue_product; unfold D in Hd; lia).
  run. split; [lia |]. split; [| split]; apply residue_of_mod; try lia; cbn [Pair_p Pair_q].
  - show "it is eq8" by (apply cong_cancel_2; [assumption |]; now rewrite U_succ, <- Hu, <- Hv).
  - show "it is eq9" by (apply cong_cancel_2; [assumption |]; now rewrite V_succ, <- Hd, <- Hu, <- Hv).
  - show "it is eq10" by (rewrite Z.add_1_r, Z.pow_succ_r, Hqk by exact Hk; reflexivity).
Qed.

#[export] Hint Resolve doubled_ends incremented_ends : methods.

Lemma next_bit k bit : 0 <= bit -> k / 2 ^ bit = 2 * (k / 2 ^ (bit + 1)) + Z.b2z (Z.testbit k bit).
Proof. intros Hbit. rewrite Z.testbit_spec', Z.pow_add_r, <- Z.div_div by lia. apply Z_div_mod_eq_full. Qed.

Lemma ladder_ends n pair k : isRoomy n -> isSmallPair n pair -> 0 <= k <= n + 1 ->
  ends (java_ladder k pair n) (isTermAt n pair k).
Proof.
  intros Hroom Hpair Hk. use_room Hroom. unfold java_ladder. run.
  apply (ends_while (fun '(bit, t) => -1 <= bit <= 2147483647 /\ isTermAt n pair (k / 2 ^ (bit + 1)) t)
                    (fun '(bit, _) => bit + 1)).
  { rewrite Z.sub_add, Z.div_small by lia. repeat split; cbn [Term_u Term_v Term_qk]; lia || reflexivity. }
  intros [bit t] [Hbit Ht]. run.
  1-2: split; [lia |]; rewrite Z.sub_add, next_bit by lia;
    match goal with E : Z.testbit _ _ = _ |- _ => rewrite E end; now rewrite ?Z.add_0_r.
  show "the ladder has read every bit" by (replace (bit + 1) with 0 in Ht by lia; now rewrite Z.div_1_r in Ht).
Qed.

#[export] Hint Resolve ladder_ends : methods.
