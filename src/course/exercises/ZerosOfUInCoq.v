(* Lesson 5. Prove that U(4), U(12), U(20), … are all 0 modulo n when V(2), V(6), V(10), … are. *)
From Bpsw Require Import Toolbox.
Open Scope Z_scope.

Theorem zeros_of_U (p q m n : Z) :
  (forall j, 0 <= j -> cong (V p q (4 * j + 2)) 0 n) -> 0 <= m -> cong (U p q (8 * m + 4)) 0 n.
Proof.
  (* BEGIN ANSWER *)
  Show.
  (* END ANSWER *)
Qed.
