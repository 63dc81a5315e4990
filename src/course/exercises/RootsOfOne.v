(* Lesson 6. Prove that 1 has no square roots but 1 and -1 modulo a prime. *)
(* Forbidden: prime_square_roots *)
From Coq Require Import ZArith Lia.
From Bpsw Require Import Definitions.
From Bpsw.Base Require Import Congruence Primes.
Open Scope Z_scope.

Theorem roots_of_one (n x : Z) : prime n -> cong (x * x) 1 n -> cong x 1 n \/ cong x (-1) n.
Proof.
  (* BEGIN ANSWER *)
  Show.
  (* END ANSWER *)
Qed.
