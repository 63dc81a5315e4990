(* The rules of Integers.java. *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions Meanings.
From Bpsw Require Statements.
From Bpsw.Base Require Import Congruence OddPart.
Open Scope Z_scope.

Theorem definePow : Statements.definePow.
Proof. intros a k Hk. split; [reflexivity | apply Z.pow_succ_r; lia]. Qed.

Theorem congByMultiple : Statements.congByMultiple.
Proof. intros a b n t H. now exists t. Qed.

Theorem multipleOf : Statements.multipleOf.
Proof. intros a b n H. exact H. Qed.

Theorem squareByRoot : Statements.squareByRoot.
Proof. intros n root H. now exists root. Qed.

Theorem rootOf : Statements.rootOf.
Proof. intros n [root ->]. exists (Z.abs root). rewrite Z.abs_square. lia. Qed.

Theorem compositeByFactor : Statements.compositeByFactor.
Proof. intros n factor Hlow Hhigh H. exists factor. now rewrite <- cong_0_iff. Qed.

Theorem factorOf : Statements.factorOf.
Proof. intros n (d & Hd & H). exists d. unfold isProperFactor. now rewrite cong_0_iff. Qed.

Theorem definePrime : Statements.definePrime.
Proof. intros n. now rewrite Z.gt_lt_iff. Qed.

Theorem defineOddPart : Statements.defineOddPart.
Proof. intros m Hm. destruct (oddPart_spec m) as (E & H); [lia |]. split; [exact E | clear E; divlia]. Qed.

Theorem isResidue_spec : Statements.isResidue_spec.
Proof. red. reflexivity. Qed.

Theorem isModulus_spec : Statements.isModulus_spec.
Proof. red. reflexivity. Qed.

Theorem isProperFactor_spec : Statements.isProperFactor_spec.
Proof. red. reflexivity. Qed.

Theorem defineIsRoot : Statements.defineIsRoot.
Proof. red. reflexivity. Qed.

Theorem halved_spec : Statements.halved_spec.
Proof. red. reflexivity. Qed.
