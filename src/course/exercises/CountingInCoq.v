(* Lesson 2. Prove that U counts 0, 1, 2, 3, … when P = 2 and Q = 1. *)
From Bpsw Require Import Toolbox.
Open Scope Z_scope.

Theorem counting (k : Z) : 0 <= k -> U 2 1 k = k.
Proof.
  (* BEGIN ANSWER *)
  Show.
  (* END ANSWER *)
Qed.
