(* How soon the searches stop, which bounds the size of the numbers that they try. *)
From Coq Require Import ZArith Lia List.
From Bpsw Require Import Definitions Meanings.
From Bpsw.Base Require Import Ranges Searches.
Open Scope Z_scope.

Lemma firstStop_below tried n : 0 < n -> firstStop tried n < 2 * n.
Proof.
  intros Hn. unfold firstStop. pose proof (find_in_range (fun i => stopsAtTest (tried i) n) 0 (2 * n)) as H.
  destruct (find _ _); [apply H | lia].
Qed.

Lemma search_for_d_ends_soon n : isModulus n -> ~ square n ->
  exists i, i >= 0 /\ reaches n i /\ stopsAt (candidate i) n /\ i < 2 * n.
Proof.
  intros Hn Hnonsquare. exists (firstStop candidate n). destruct (methodA_stops n Hn Hnonsquare) as (? & ? & ?).
  repeat split; [lia | assumption | assumption | apply firstStop_below; destruct Hn; lia].
Qed.

Lemma search_ends_soon search n : isSearch search -> isModulus n -> ~ square n ->
  exists i, i >= 0 /\ getsTo search n i /\ stopsAt (triedD search i) n /\ i < 2 * n.
Proof.
  intros Hsearch Hn Hnonsquare. exists (stopIndex search n).
  destruct (search_stops n Hn Hnonsquare search Hsearch) as (? & ? & ?).
  repeat split; [lia | assumption | assumption | apply firstStop_below; destruct Hn; lia].
Qed.
