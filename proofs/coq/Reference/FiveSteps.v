(* Section 6 of the paper in the terms of Definitions.v alone, so that a reader need not trust Meanings.v. *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions Meanings.
From Bpsw.Base Require Import Congruence OddPart Jacobi Searches.
Open Scope Z_scope.

(* m = d·2^s, with d odd. *)
Definition splits (m d s : Z) : Prop := m = d * 2 ^ s /\ d mod 2 = 1 /\ 0 <= s.

(* The list 5, -7, 9, -11, …, from i = 0. *)
Definition selfridge (i : Z) : Z := (-1) ^ i * (5 + 2 * i).

Definition fiveSteps (n : Z) : Prop :=
  (* Step 1 *)
  (exists d s, splits (n - 1) d s /\ (cong (2 ^ d) 1 n \/ exists r, 0 <= r < s /\ cong (2 ^ (d * 2 ^ r)) (-1) n)) /\
  (* Step 2. The search passes over a D whose symbol is 1 or that n divides. Method A* takes P = 5 for D = 5. *)
  ~ square n /\
  exists i P Q,
    0 <= i /\ (forall j, 0 <= j < i -> jacobi (selfridge j) n = 1 \/ (n | selfridge j)) /\
    jacobi (selfridge i) n = -1 /\ P = (if selfridge i =? 5 then 5 else 1) /\ D P Q = selfridge i /\
    (* Step 3 *)
    (exists d s, splits (n + 1) d s /\ (cong (U P Q d) 0 n \/ exists r, 0 <= r < s /\ cong (V P Q (d * 2 ^ r)) 0 n)) /\
    (* Step 4 *)
    cong (V P Q (n + 1)) (2 * Q) n /\
    (* Step 5 *)
    cong (Q ^ ((n + 1) / 2)) (Q * jacobi Q n) n.

Lemma splits_iff m (A : Z -> Z -> Prop) : 0 < m -> ((exists d s, splits m d s /\ A d s) <-> A (oddPart m) (twos m)).
Proof.
  intros Hm. split.
  - intros (d & s & (-> & Hodd & Hs) & H). now destruct (oddPart_unique d s) as [-> ->]; [nia | | |].
  - exists (oddPart m), (twos m). pose proof (oddPart_spec m Hm). unfold splits. tauto.
Qed.

Lemma selfridge_is_candidate i : 0 <= i -> selfridge i = candidate i.
Proof.
  intros Hi. unfold selfridge, candidate. rewrite minus_one_pow, Z.rem_mod_nonneg by lia. destruct (_ =? _); ring.
Qed.

Lemma passed_over_iff d n : 1 < n -> (jacobi d n = 1 \/ (n | d) <-> ~ stopsAt d n).
Proof.
  intros Hn. assert ((n | d) -> jacobi d n = 0).
  { intros H%Z.divide_gcd_iff; [| lia]. apply jacobi_0_iff; [| rewrite Z.gcd_comm]; lia. }
  pose proof (jacobi_values d n). unfold stopsAt. rewrite <- cong_0_iff in *. destruct (cong_dec d 0 n); intuition lia.
Qed.

Lemma D_of_starPair d : d mod 4 = 1 -> D (starP d) (starQ d) = d.
Proof. unfold starP, starQ. destruct (Z.eqb_spec d 5) as [-> |]; [reflexivity | apply D_of_plainQ]. Qed.

Theorem passesEnhanced_is_fiveSteps : forall n, n mod 2 = 1 -> 3 <= n -> (passesEnhanced n <-> fiveSteps n).
Proof.
  intros n Hodd Hn. pose proof (methodA_stops n ltac:(now apply isModulus_iff)) as Hsearch.
  unfold passesEnhanced, passesOriginal, sprp, minusOneBelow, slprp, zeroBelow, vprp, eulerQ, fiveSteps, firstD.
  pose proof (D_of_starPair _ (candidate_mod_4 (firstStop candidate n))) as HD.
  rewrite HD, splits_iff, Z.quot_div_nonneg by lia. set (last := firstStop candidate n) in *. split.
  - intros ((? & Hnonsquare & ? & _ & ?) & [_ ?] & ?). destruct (Hsearch Hnonsquare) as (Hlast & Hbefore & _).
    do 2 (split; [assumption |]). exists last, (starP (candidate last)), (starQ (candidate last)).
    rewrite splits_iff, selfridge_is_candidate by lia. repeat split; try assumption.
    intros j Hj. rewrite selfridge_is_candidate, passed_over_iff by lia. auto.
  - intros (? & Hnonsquare & i & P & Q & Hi & Hbefore & H'). rewrite splits_iff, selfridge_is_candidate in H' by lia.
    destruct H' as (Hsymbol & HP & HPQ & ?). assert (i = last) as ->.
    { apply (stopsFirstAt_unique candidate n); [| auto]. split; [exact Hi | split; [| now left]].
      intros j Hj. rewrite <- passed_over_iff, <- selfridge_is_candidate by lia. auto. }
    change (P = starP (candidate last)) in HP. subst P.
    replace (starQ (candidate last)) with Q by (unfold D in *; lia). tauto.
Qed.
