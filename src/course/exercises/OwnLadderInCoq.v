(* Lesson 7. Design a ladder that reaches V(k) when Q = 1, write its invariant and its contract, and prove it. *)
From Bpsw Require Import Toolbox.
Open Scope Z_scope.

(* The ladder carries a pair (a, b). Give the pair for the index 0, and the new pair after a bit 0 and a bit 1. *)
Definition start (p : Z) : Z * Z :=
  (* BEGIN ANSWER (arithmetic) *)
  (0, 0)
  (* END ANSWER *)
.
Definition after_zero (p a b : Z) : Z * Z :=
  (* BEGIN ANSWER (arithmetic) *)
  (a, b)
  (* END ANSWER *)
.
Definition after_one (p a b : Z) : Z * Z :=
  (* BEGIN ANSWER (arithmetic) *)
  (a, b)
  (* END ANSWER *)
.

(* Coq keeps a positive number in binary: it is 1, or a smaller one with a bit 0 or a bit 1 put after it. *)
Fixpoint climb (p : Z) (k : positive) : Z * Z :=
  match k with
  | 1 => let (a, b) := start p in after_one p a b
  | j~0 => let (a, b) := climb p j in after_zero p a b
  | j~1 => let (a, b) := climb p j in after_one p a b
  end%positive.
Definition ladder (p k : Z) : Z := fst (match k with Z.pos bits => climb p bits | _ => start p end).

(* What is true of a and b when the bits that have been read make the number j? *)
Definition invariant (p j a b : Z) : Prop :=
  (* BEGIN ANSWER (formula) *)
  True
  (* END ANSWER *)
.

(* What does the ladder promise of its result? *)
Definition contract (p k result : Z) : Prop :=
  (* BEGIN ANSWER (formula) *)
  True
  (* END ANSWER *)
.

Lemma at_the_start p : let (a, b) := start p in invariant p 0 a b.
Proof.
  unfold start, invariant.
  (* BEGIN ANSWER *)
  Show.
  (* END ANSWER *)
Qed.

Lemma on_each_turn p j a b : 0 <= j -> invariant p j a b ->
  (let (a', b') := after_zero p a b in invariant p (2 * j) a' b') /\
  (let (a', b') := after_one p a b in invariant p (2 * j + 1) a' b').
Proof.
  unfold after_zero, after_one, invariant.
  (* BEGIN ANSWER *)
  Show.
  (* END ANSWER *)
Qed.

Lemma at_the_end p k a b : 0 <= k -> invariant p k a b -> contract p k a.
Proof.
  unfold invariant, contract.
  (* BEGIN ANSWER *)
  Show.
  (* END ANSWER *)
Qed.

(* A caller knows only the contract. *)
Lemma contract_is_enough p k result : 0 <= k -> contract p k result -> result = V p 1 k.
Proof.
  unfold contract.
  (* BEGIN ANSWER *)
  Show.
  (* END ANSWER *)
Qed.

(* The rest is given. It is the induction over the bits, which joins your four lemmas. *)
Lemma climb_keeps_invariant p k : let (a, b) := climb p k in invariant p (Z.pos k) a b.
Proof.
  induction k as [j IH | j IH |]; cbn [climb].
  - destruct (climb p j) as [a b]. exact (proj2 (on_each_turn p _ a b (Pos2Z.is_nonneg j) IH)).
  - destruct (climb p j) as [a b]. exact (proj1 (on_each_turn p _ a b (Pos2Z.is_nonneg j) IH)).
  - generalize (at_the_start p). destruct (start p) as [a b]. intros H.
    exact (proj2 (on_each_turn p 0 a b (Z.le_refl 0) H)).
Qed.

Theorem own_ladder (p k : Z) : 0 <= k -> ladder p k = V p 1 k.
Proof.
  intros Hk. apply (contract_is_enough p k _ Hk). unfold ladder. destruct k as [| bits | bits]; [| | lia].
  - generalize (at_the_start p). destruct (start p) as [a b]. exact (at_the_end p _ a b Hk).
  - generalize (climb_keeps_invariant p bits). destruct (climb p bits) as [a b]. exact (at_the_end p _ a b Hk).
Qed.
