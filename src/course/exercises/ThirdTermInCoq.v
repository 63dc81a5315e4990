(* Lesson 1. Prove that U(3) = P² - Q. *)
From Bpsw Require Import Toolbox.
Open Scope Z_scope.

Theorem third_term (p q : Z) : U p q 3 = p * p - q.
Proof.
  (* BEGIN ANSWER *)
  Show.
  (* END ANSWER *)
Qed.
