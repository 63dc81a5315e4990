(* The rules of Sequences.java. *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions Meanings.
From Bpsw Require Statements.
From Bpsw.Base Require Import Lengths Lucas.
Open Scope Z_scope.

Theorem recurrence : Statements.recurrence.
Proof. intros p q k Hk. now rewrite U_rec, V_rec by lia. Qed.

Theorem defineD : Statements.defineD.
Proof. red. reflexivity. Qed.

Theorem isTerm_spec : Statements.isTerm_spec.
Proof.
  red. intros. split; [reflexivity |]. intros ((? & ? & _) & (? & ? & _) & ? & ? & _).
  repeat split; apply bits_monotone; lia.
Qed.

Theorem areParameters_spec : Statements.areParameters_spec.
Proof. red. reflexivity. Qed.
