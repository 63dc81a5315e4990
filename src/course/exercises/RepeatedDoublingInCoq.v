(* Lesson 3. Prove that this loop reaches V(2^s) when Q = 1. Here v i is the value of v after i turns. *)
From Bpsw Require Import Toolbox.
Open Scope Z_scope.

Theorem repeated_doubling (p s : Z) (v : Z -> Z) :
  0 <= s -> v 0 = p -> (forall i, 0 <= i -> v (i + 1) = v i * v i - 2) -> v s = V p 1 (2 ^ s).
Proof.
  (* BEGIN ANSWER *)
  Show.
  (* END ANSWER *)
Qed.
