(* Lesson 4. Prove that Method A's V test and Euler's criterion for 5 together give the starred method's V test. *)
From Bpsw Require Import Toolbox.
Open Scope Z_scope.

Theorem starred_V (n h : Z) :
  (forall j k, 0 <= j /\ k = 2 * j -> V 5 5 k = 5 ^ j * V 1 (-1) k) ->
  0 <= h -> n + 1 = 2 * h -> cong (V 1 (-1) (n + 1)) (-2) n -> cong (5 ^ h) (-5) n ->
  cong (V 5 5 (n + 1)) 10 n.
Proof.
  (* BEGIN ANSWER *)
  Show.
  (* END ANSWER *)
Qed.
