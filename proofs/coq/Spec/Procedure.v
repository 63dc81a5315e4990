(* The rules of Procedure.java. *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions Meanings.
From Bpsw Require Statements.
From Bpsw.Base Require Import Ranges Searches.
Open Scope Z_scope.

Theorem defineReaches : Statements.defineReaches.
Proof. intros n i Hi. split; [intros j Hj _ | apply forall_below_succ]; lia. Qed.

Theorem defineFirstD : Statements.defineFirstD.
Proof.
  intros n i Hn Hnonsquare Hi%Z.ge_le Hbefore Hat. unfold firstD. f_equal.
  apply (stopsFirstAt_unique candidate n); [now apply methodA_stops | easy].
Qed.

Theorem candidate_spec : Statements.candidate_spec.
Proof. red. reflexivity. Qed.

Theorem stopsAt_spec : Statements.stopsAt_spec.
Proof. red. reflexivity. Qed.

Theorem plainQ_spec : Statements.plainQ_spec.
Proof. red. reflexivity. Qed.

Theorem starP_spec : Statements.starP_spec.
Proof. red. reflexivity. Qed.

Theorem starQ_spec : Statements.starQ_spec.
Proof. red. reflexivity. Qed.

Theorem definePassesOriginal : Statements.definePassesOriginal.
Proof. red. reflexivity. Qed.

Theorem definePassesEnhanced : Statements.definePassesEnhanced.
Proof. red. reflexivity. Qed.

Theorem originalAccepts_spec : Statements.originalAccepts_spec.
Proof. red. reflexivity. Qed.

Theorem enhancedAccepts_spec : Statements.enhancedAccepts_spec.
Proof. red. reflexivity. Qed.
