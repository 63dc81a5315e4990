(* The generated method for each of the five steps decides that step. *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions Meanings Program.
From Bpsw.Base Require Import Congruence Ranges Jacobi Searches.
From Bpsw.Spec Require Import SearchBounds.
From Bpsw.Reference Require Import FiveSteps Java Rules Arithmetic Ladder.
Open Scope Z_scope.

Lemma index_doubled d r : 0 <= r -> d * 2 ^ (r + 1) = 2 * (d * 2 ^ r).
Proof. intros Hr. rewrite Z.pow_add_r by lia. ring. Qed.

Lemma none_below_0 (A : Z -> Prop) : (exists r, 0 <= r < 0 /\ A r) <-> False.
Proof. split; [intros (r & Hr & _); lia | easy]. Qed.

Lemma isStrongProbablePrime_ends n a : isRoomy n ->
  ends (java_isStrongProbablePrime n a) (fun yes => yes = true <-> sprp n a).
Proof.
  intros Hroom. use_room Hroom. unfold java_isStrongProbablePrime, sprp, minusOneBelow. run.
  set (d := oddPart (n - 1)) in *. set (s := twos (n - 1)) in *.
  apply (ends_while (fun '(passes, power, r) => (0 <= r <= s /\ 0 <= power < n) /\ cong power (a ^ (d * 2 ^ r)) n /\
           (passes = true <-> cong (a ^ d) 1 n \/ exists j, 0 <= j < r /\ cong (a ^ (d * 2 ^ j)) (-1) n))
         (fun '(_, _, r) => s - r)).
  { rewrite none_below_0, Z.mul_1_r. match goal with E : cong _ (a ^ d) n |- _ => rewrite <- E end.
    intuition (easy || lia). }
  intros [[passes power] j] (Hsizes & Hpower & Hpasses). assert (0 <= power * power <= n * n) by (clear - Hsizes; nia).
  run.
  1-2: split; [lia |]; rewrite exists_below_succ, index_doubled, Z.pow_twice_r, cong_mod, <- Hpower by lia;
    intuition (reflexivity || discriminate).
  show "every r below s was tried" by now replace s with j by lia.
Qed.

Lemma candidate_next i : 0 <= i ->
  Z.abs (candidate i) = 5 + 2 * i /\
  candidate (i + 1) = - (if 0 <? candidate i then candidate i + 2 else candidate i - 2).
Proof.
  intros Hi. unfold candidate.
  destruct (Z.eqb_spec (Z.rem i 2) 0), (Z.eqb_spec (Z.rem (i + 1) 2) 0), (0 <? _) eqn:?; divlia.
Qed.

Lemma firstD_facts n : isModulus n -> ~ square n -> stopsAt (firstD n) n /\ Z.abs (firstD n) <= 5 * n.
Proof.
  intros Hn Hnonsquare. destruct (methodA_stops n Hn Hnonsquare) as (Hi & _ & Hstop), Hn as [Hn _].
  pose proof (firstStop_below candidate n). pose proof (proj1 (candidate_next _ Hi)).
  split; [exact Hstop | unfold firstD; lia].
Qed.

Lemma firstD_ends n : isRoomy n -> ~ square n -> ends (java_firstD n) (fun d => d = firstD n).
Proof.
  intros Hroom Hnonsquare. use_room Hroom. assert (Hn : isModulus n) by now apply isModulus_iff.
  destruct (methodA_stops n Hn Hnonsquare) as (Hlast & Hbefore & Hstop). pose proof (firstStop_below candidate n).
  unfold java_firstD, firstD. set (last := firstStop candidate n) in *. run.
  apply (ends_while (fun d => exists i, d = candidate i /\ 0 <= i <= last) (fun d => 6 * n - Z.abs d));
    [now exists 0 |].
  intros d (i & -> & Hi). destruct (candidate_next i) as [Hsize Hnext]; [lia |].
  assert (Hat : i <> last <-> jacobi (candidate i) n = 1 \/ cong (candidate i) 0 n).
  { rewrite cong_0_iff, passed_over_iff by lia. split; [intros; apply Hbefore; lia | now intros ? ->]. }
  run.
  1-4: exists (i + 1); assert (i <> last) by (rewrite Hat; intuition lia);
    show "D is the next of 5, -7, 9, …" by (destruct (0 <? _) eqn:?; lia).
  show "the search stops at the first D that decides" by
    (destruct (Z.eq_dec i last) as [-> | ?%Hat]; [reflexivity | exfalso; intuition lia]).
Qed.

Definition starPair (d : Z) : class_Pair := make_Pair (starP d) (starQ d) (D (starP d) (starQ d)).

Lemma starPair_is_small n d : 3 <= n -> Z.abs d <= 5 * n -> isSmallPair n (starPair d).
Proof.
  intros Hn Hd. split; [reflexivity |]. unfold starPair, starP, starQ. cbn [Pair_p Pair_q]. destruct (d =? 5); divlia.
Qed.

Lemma methodAStar_ends n d : isRoomy n -> Z.abs d <= 5 * n -> ends (java_methodAStar d) (fun pair => pair = starPair d).
Proof.
  intros Hroom Hd. use_room Hroom. assert (- 2 * n <= Z.quot (1 - d) 4 <= 2 * n) by divlia.
  unfold java_methodAStar, new_Pair. run.
  all: unfold starPair, starP, starQ; destruct (Z.eqb_spec d 5);
    show "the pair is that of Method A*" by (reflexivity || lia).
Qed.

Lemma isStrongLucasProbablePrime_ends n pair : isRoomy n -> isSmallPair n pair ->
  ends (java_isStrongLucasProbablePrime n pair) (fun yes => yes = true <->
    cong (U (Pair_p pair) (Pair_q pair) (oddPart (n + 1))) 0 n
    \/ zeroBelow n (Pair_p pair) (Pair_q pair) (oddPart (n + 1)) (twos (n + 1))).
Proof.
  intros Hroom Hpair. use_room Hroom. unfold java_isStrongLucasProbablePrime, zeroBelow. run.
  set (d := oddPart (n + 1)) in *. set (s := twos (n + 1)) in *.
  apply (ends_while (fun '(passes, r, t) => 0 <= r <= s /\ isTermAt n pair (d * 2 ^ r) t /\
           (passes = true <-> cong (U (Pair_p pair) (Pair_q pair) d) 0 n
                              \/ exists j, 0 <= j < r /\ cong (V (Pair_p pair) (Pair_q pair) (d * 2 ^ j)) 0 n))
         (fun '(_, r, _) => s - r)).
  { rewrite none_below_0, Z.mul_1_r. split; [lia | split; [assumption |]].
    match goal with E : isTermAt _ _ _ _ |- _ => destruct E as (_ & (_ & _ & <-) & _) end. tauto. }
  intros [[passes r] t] (Hr & Ht & Hpasses). pose proof Ht as (_ & _ & (_ & _ & Hv) & _). run.
  1-2: rewrite exists_below_succ, index_doubled, <- Hv by lia;
    split; [lia | split; [assumption | intuition discriminate]].
  show "every r below s was tried" by now replace s with r by lia.
Qed.

Lemma isLucasVProbablePrime_ends n pair : isRoomy n -> isSmallPair n pair ->
  ends (java_isLucasVProbablePrime n pair)
    (fun yes => yes = true <-> cong (V (Pair_p pair) (Pair_q pair) (n + 1)) (2 * Pair_q pair) n).
Proof.
  intros Hroom Hpair. use_room Hroom. pose proof Hpair as (_ & _ & Hq). unfold java_isLucasVProbablePrime. run.
  match goal with E : isTermAt _ _ _ _ |- _ => destruct E as (_ & _ & (_ & _ & Hv) & _) end.
  show "it is step 4" by now rewrite <- Hv.
Qed.

Lemma meetsEulersCriterion_ends n q : isRoomy n -> - 2 * n <= q <= 2 * n ->
  ends (java_meetsEulersCriterion n q) (fun yes => yes = true <-> eulerQ n q).
Proof.
  intros Hroom Hq. use_room Hroom. assert (0 <= (n + 1) / 2) by divlia. pose proof (jacobi_values q n) as Hsymbol.
  assert (- 2 * n <= q * jacobi q n <= 2 * n) by (destruct Hsymbol as [-> | [-> | ->]]; lia).
  unfold java_meetsEulersCriterion, eulerQ. rewrite Z.quot_div_nonneg by lia. run.
  show "it is step 5" by match goal with E : cong _ (q ^ _) n |- _ => now rewrite <- E end.
Qed.

#[export] Hint Resolve isStrongProbablePrime_ends firstD_ends methodAStar_ends isStrongLucasProbablePrime_ends
  isLucasVProbablePrime_ends meetsEulersCriterion_ends : methods.
