(* Lesson 1. Prove that a multiple of n may be dropped from a congruence. *)
From Bpsw Require Import Toolbox.
Open Scope Z_scope.

Theorem drop_multiple (a b c n : Z) : cong (a + b) c n -> cong b 0 n -> cong a c n.
Proof.
  (* BEGIN ANSWER *)
  Show.
  (* END ANSWER *)
Qed.
