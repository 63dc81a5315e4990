(* What Coq proves of ReferenceBpsw.isProbablePrime, from its source text.

   java_isProbablePrime is that method in the generated Program.v. Java.v explains fuel and the three outcomes, and
   FiveSteps.v spells out passesEnhanced. \/ is "or", -> is "implies", and <-> is "if and only if". *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions Meanings Program.
From Bpsw.Reference Require Import Java.
From Bpsw.Reference Require Whole.
Open Scope Z_scope.

Theorem reference_is_the_strengthened_test : forall n, - 2 ^ (2 ^ 25) <= n < 2 ^ (2 ^ 25) ->
  exists verdict : bool,
    (* The call ends. *)
    (exists enough, forall fuel, (enough <= fuel)%nat -> java_isProbablePrime n fuel = Returns verdict) /\
    (* It never gives another verdict, throws or overflows. *)
    (forall fuel, java_isProbablePrime n fuel = Returns verdict \/ java_isProbablePrime n fuel = OutOfFuel) /\
    (* Every prime passes. *)
    (prime n -> verdict = true) /\
    (* It is the paper's test. *)
    (verdict = true <-> n = 2 \/ (n mod 2 = 1 /\ 3 <= n /\ passesEnhanced n)).
Proof.
  intros n [_ Hn]. apply Whole.isProbablePrime_ends in Hn as (verdict & enough & Hverdict & Hrun); [| now clear].
  exists verdict. split; [| split; [| split]].
  - exists enough. intros fuel Hfuel. destruct (Hrun fuel) as [| []]; [assumption | lia].
  - intros fuel. specialize (Hrun fuel). tauto.
  - now intros Hprime%Whole.prime_is_accepted%Hverdict.
  - exact Hverdict.
Qed.
