(* Lesson 6. Prove that U(n+1) ≡ 0, from the values that U(n) and V(n) have at a prime. *)
From Bpsw Require Import Toolbox.
Open Scope Z_scope.

Theorem after_a_prime (p q n : Z) :
  3 <= n -> n mod 2 = 1 -> cong (U p q n) (-1) n -> cong (V p q n) p n -> cong (U p q (n + 1)) 0 n.
Proof.
  (* BEGIN ANSWER *)
  Show.
  (* END ANSWER *)
Qed.
