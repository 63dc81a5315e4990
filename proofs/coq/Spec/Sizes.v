(* The rules of Sizes.java. *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions Meanings.
From Bpsw Require Statements.
From Bpsw.Base Require Import Lengths.
Open Scope Z_scope.

Theorem boundBits : Statements.boundBits.
Proof. intros x n Hlow Hhigh. apply bits_within; lia. Qed.

Theorem inBound_spec : Statements.inBound_spec.
Proof. red. reflexivity. Qed.

Theorem isWorkable_spec : Statements.isWorkable_spec.
Proof. red. reflexivity. Qed.

Theorem hasRoom_spec : Statements.hasRoom_spec.
Proof. red. reflexivity. Qed.

Theorem isShrunk_spec : Statements.isShrunk_spec.
Proof. red. reflexivity. Qed.
