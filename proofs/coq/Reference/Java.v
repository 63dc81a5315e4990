(* What the Java of ReferenceBpsw means. The generated Program.v is written in these terms, so this file is trusted.

   A BigInteger, an int and a long are each a Z, a boolean is a bool, and an object with final fields is a record.
   The caller passes neither null nor a subclass of BigInteger, and memory never runs out. The comparisons and ! are
   Coq's own. The operators &&, || and ?: become "if", so that a skipped operand cannot fail. An assignment is a
   "let" that hides the variable's earlier value. *)
From Coq Require Import ZArith Bool Zpow_facts.
Open Scope Z_scope.

(* A computation is given fuel, which bounds the number of turns of each of its loops. Fails covers every
   exception and every overflow, and whatever else this file gives no meaning to. *)
Inductive outcome (A : Type) := Returns (value : A) | Fails | OutOfFuel.
Arguments Returns {A}. Arguments Fails {A}. Arguments OutOfFuel {A}.
Definition computation (A : Type) := nat -> outcome A.

Definition give {A} (value : A) : computation A := fun _ => Returns value.
Definition failure {A} : computation A := fun _ => Fails.
Definition provided {A} (condition : bool) (c : computation A) : computation A := if condition then c else failure.

(* "x <- first;; rest" runs first, calls its value x, and goes on with the rest. *)
Definition andThen {A B} (first : computation A) (rest : A -> computation B) : computation B := fun fuel =>
  match first fuel with Returns x => rest x fuel | Fails => Fails | OutOfFuel => OutOfFuel end.
Notation "x <- first ;; rest" := (andThen first (fun x => rest))
  (at level 61, first at next level, right associativity).

(* A loop. Its state holds the variables that it assigns to. *)
Fixpoint loop {A} (turns : nat) (state : A) (test : A -> computation bool) (body : A -> computation A) :=
  match turns with
  | O => fun _ => OutOfFuel
  | S fewer => again <- test state;; if again then next <- body state;; loop fewer next test body else give state
  end.
Definition while {A} (state : A) test body : computation A := fun fuel => loop fuel state test body fuel.

(* Where an int would wrap round, the computation fails. *)
Definition int (x : Z) := provided ((-2147483648 <=? x) && (x <=? 2147483647)) (give x).
Definition int_add x y := int (x + y).
Definition int_subtract x y := int (x - y).
Definition int_negate x := int (- x).

(* By its Javadoc, BigInteger must support every x with |x| < 2^2147483647. Z.log2 rounds down. *)
Definition big (x : Z) := provided (Z.log2 (Z.abs x) <? 2147483647) (give x).
Definition big_ZERO := 0.
Definition big_ONE := 1.
Definition big_TWO := 2.

(* The methods of BigInteger, as its Javadoc gives them; x is the receiver. Z.quot rounds towards zero, and / rounds
   down. Zpow_mod x e m is x^e mod m, computed quickly. Z.testbit and Z.land work in two's complement. *)
Definition big_valueOf x := big x.
Definition big_add x y := big (x + y).
Definition big_subtract x y := big (x - y).
Definition big_negate x := big (- x).
Definition big_multiply x y := big (x * y).
Definition big_divide x y := provided (negb (y =? 0)) (big (Z.quot x y)).
Definition big_mod x m := provided (0 <? m) (big (x mod m)).
Definition big_modPow x e m := provided ((0 <=? e) && (0 <? m)) (big (Zpow_mod x e m)).
Definition big_sqrt x := provided (0 <=? x) (big (Z.sqrt x)).
Definition big_shiftRight x i := provided (0 <=? i) (big (x / 2 ^ i)).
Definition big_testBit x i := provided (0 <=? i) (give (Z.testbit x i)).
Definition big_bitLength x := int (Z.log2_up (if x <? 0 then - x else x + 1)).
Definition big_getLowestSetBit x := int (if x =? 0 then -1 else Z.log2 (Z.land x (- x))).
Definition big_signum x := give (Z.sgn x).
Definition big_compareTo x y := give (Z.sgn (x - y)).
Definition big_longValueExact x := provided ((- 2 ^ 63 <=? x) && (x <? 2 ^ 63)) (give x).
