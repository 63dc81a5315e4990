(* The rules of OtherMethods.java. *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions Meanings.
From Bpsw Require Statements.
From Bpsw.Base Require Import Congruence Ranges Searches.
Open Scope Z_scope.

Theorem defineOddAboveRoot : Statements.defineOddAboveRoot.
Proof.
  intros d p Hp Hodd Hlow Hhigh. unfold oddAboveRoot. pose proof (Z.square_nonneg (p - 2)).
  assert (Hd : 0 <= d) by now transitivity ((p - 2) * (p - 2)).
  rewrite Z.sqrt_le_square in Hlow by lia. rewrite Z.sqrt_lt_square in Hhigh by lia. divlia.
Qed.

Theorem defineMethodB : Statements.defineMethodB.
Proof. now intros i p _ ->. Qed.

Theorem defineMethodBStar : Statements.defineMethodBStar.
Proof. now intros i _. Qed.

Theorem defineMethodC : Statements.defineMethodC.
Proof. now intros i _. Qed.

Theorem defineMethodD : Statements.defineMethodD.
Proof. now intros i _. Qed.

Theorem defineExtraStrongSearch : Statements.defineExtraStrongSearch.
Proof. now intros i _. Qed.

Theorem defineGetsTo : Statements.defineGetsTo.
Proof. intros search n i Hi. split; [intros j Hj _ | apply forall_below_succ]; lia. Qed.

Theorem defineStopIndex : Statements.defineStopIndex.
Proof.
  intros search n i Hsearch Hn Hnonsquare Hi%Z.ge_le Hbefore Hat.
  apply (stopsFirstAt_unique (triedD search) n); [now apply search_stops | easy].
Qed.

Theorem isSearch_spec : Statements.isSearch_spec.
Proof. red. reflexivity. Qed.

Theorem triedD_spec : Statements.triedD_spec.
Proof. red. reflexivity. Qed.

Theorem searchB_spec : Statements.searchB_spec.
Proof. red. reflexivity. Qed.

Theorem searchBStar_spec : Statements.searchBStar_spec.
Proof. red. reflexivity. Qed.

Theorem searchC_spec : Statements.searchC_spec.
Proof. red. reflexivity. Qed.

Theorem searchD_spec : Statements.searchD_spec.
Proof. red. reflexivity. Qed.

Theorem searchExtraStrong_spec : Statements.searchExtraStrong_spec.
Proof. red. reflexivity. Qed.
