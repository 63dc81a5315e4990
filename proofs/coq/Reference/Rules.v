(* How to prove that a computation of Java.v ends well, one step at a time. *)
From Coq Require Import ZArith Lia Bool Zpow_facts.
From Bpsw Require Import Definitions Meanings.
From Bpsw.Base Require Import Congruence OddPart.
From Bpsw.Reference Require Import Java.
Open Scope Z_scope.

(* With enough fuel c returns a value of which P holds. With less, it returns that value or runs out. *)
Definition ends {A} (c : computation A) (P : A -> Prop) : Prop :=
  exists value enough, P value /\ forall fuel, c fuel = Returns value \/ (fuel < enough)%nat /\ c fuel = OutOfFuel.

Lemma ends_give {A} (value : A) (P : A -> Prop) : P value -> ends (give value) P.
Proof. exists value, O. auto. Qed.

Lemma ends_weaken {A} c (P Q : A -> Prop) : ends c P -> (forall value, P value -> Q value) -> ends c Q.
Proof. intros (value & enough & HP & H) HQ. exists value, enough. auto. Qed.

Lemma ends_then {A B} c (rest : A -> computation B) P : ends c (fun x => ends (rest x) P) -> ends (andThen c rest) P.
Proof.
  intros (x & first & (y & second & HP & Hrest) & Hc). exists y, (first + second)%nat. split; [exact HP |].
  intros fuel. unfold andThen.
  destruct (Hc fuel) as [-> | [? ->]]; [destruct (Hrest fuel) as [| []] |]; auto with arith.
  right. split; [lia | assumption].
Qed.

Lemma ends_provided {A} condition c (P : A -> Prop) : condition = true -> ends c P -> ends (provided condition c) P.
Proof. now intros ->. Qed.

(* Each turn lowers a measure that is not negative, and keeps the invariant. *)
Lemma ends_while {A} (invariant : A -> Prop) (measure : A -> Z) start test body (P : A -> Prop) :
  invariant start ->
  (forall state, invariant state -> ends (test state) (fun again : bool =>
     if again then ends (body state) (fun next => 0 <= measure next < measure state /\ invariant next) else P state)) ->
  ends (while start test body) P.
Proof.
  intros Hstart Hturn. unfold ends, while.
  enough (exists value enough, P value /\ forall turns fuel, loop turns start test body fuel = Returns value \/
            (turns < enough \/ fuel < enough)%nat /\ loop turns start test body fuel = OutOfFuel)
    as (value & enough & HP & H).
  { exists value, enough. split; [exact HP |]. intros fuel. specialize (H fuel fuel). tauto. }
  remember (measure start) as m eqn:Hm. revert start Hstart Hm.
  induction m as [m IH] using (well_founded_induction (Z.lt_wf 0)). intros state Hstate ->.
  destruct (Hturn state Hstate) as ([|] & a & Hagain & Htest).
  - destruct Hagain as (next & b & [Hfalls Hnext] & Hbody).
    destruct (IH _ Hfalls next Hnext eq_refl) as (value & c & HP & Hloop).
    exists value, (S (a + b + c)). split; [exact HP |]. intros [| turns] fuel; [right; split; [lia | easy] |].
    cbn [loop]. unfold andThen. destruct (Htest fuel) as [-> | [? ->]]; [| right; split; [lia | easy]].
    destruct (Hbody fuel) as [-> | [? ->]]; [| right; split; [lia | easy]].
    destruct (Hloop turns fuel) as [| []]; [now left | right; split; [lia | easy]].
  - exists state, (S a). split; [exact Hagain |]. intros [| turns] fuel; [right; split; [lia | easy] |].
    cbn [loop]. unfold andThen. destruct (Htest fuel) as [-> | [? ->]]; [now left | right; split; [lia | easy]].
Qed.

(* A BigInteger can hold x. *)
Definition supported (x : Z) : Prop := Z.log2 (Z.abs x) < 2147483647.

Lemma supported_within bound x : supported bound -> - bound <= x <= bound -> supported x.
Proof. unfold supported. intros Hbound Hx. pose proof (Z.log2_le_mono (Z.abs x) (Z.abs bound)). lia. Qed.

Lemma supported_small x : -8 <= x <= 8 -> supported x.
Proof. now apply (supported_within 8). Qed.

Lemma ends_big x (P : Z -> Prop) : supported x -> P x -> ends (big x) P.
Proof. intros Hx%Z.ltb_lt HP. now apply ends_provided, ends_give. Qed.

Lemma ends_int x (P : Z -> Prop) : -2147483648 <= x <= 2147483647 -> P x -> ends (int x) P.
Proof. intros Hx HP. apply ends_provided, ends_give; [lia | exact HP]. Qed.

Lemma ends_mod x m (P : Z -> Prop) :
  0 < m -> supported m -> (0 <= x mod m < m -> P (x mod m)) -> ends (big_mod x m) P.
Proof.
  intros Hm Hrange HP. pose proof (Z.mod_pos_bound x m Hm).
  apply ends_provided, ends_big; [lia | apply (supported_within m); [exact Hrange | lia] | auto].
Qed.

Lemma ends_modPow x e m (P : Z -> Prop) :
  0 <= e /\ 0 < m -> supported m -> (forall r, 0 <= r < m -> cong r (x ^ e) m -> P r) -> ends (big_modPow x e m) P.
Proof.
  intros [He Hm] Hrange HP. pose proof (Z.mod_pos_bound (x ^ e) m Hm).
  unfold big_modPow. rewrite Zpow_mod_correct by lia.
  apply ends_provided, ends_big; [lia | apply (supported_within m); [exact Hrange | lia] | auto using cong_mod].
Qed.

Lemma ends_parity x (P : bool -> Prop) : P (x mod 2 =? 1) -> ends (big_testBit x 0) P.
Proof. rewrite Zmod_odd. intros HP. apply ends_give. rewrite Z.bit0_odd. now destruct (Z.odd x). Qed.

Lemma ends_half x (P : Z -> Prop) : supported x -> P (x / 2) -> ends (big_shiftRight x 1) P.
Proof.
  intros Hx. apply ends_big. change (2 ^ 1) with 2.
  apply (supported_within (Z.abs x)); [unfold supported; now rewrite Z.abs_involutive | divlia].
Qed.

Lemma lowest_bit d s : d mod 2 = 1 -> 0 <= s -> Z.land (d * 2 ^ s) (- (d * 2 ^ s)) = 2 ^ s.
Proof.
  intros Hodd Hs. rewrite <- Z.mul_opp_l, <- !Z.shiftl_mul_pow2, <- Z.shiftl_land, <- Z.shiftl_1_l by exact Hs. f_equal.
  assert (exists h, d = 2 * h + 1) as [h ->] by (exists (d / 2); divlia).
  replace (- (2 * h + 1)) with (2 * Z.lnot h + 1) by (unfold Z.lnot; lia).
  apply Z.bits_inj'. intros i Hi. rewrite Z.land_spec.
  destruct (Z.eq_dec i 0) as [-> |]; [now rewrite !Z.testbit_odd_0 |].
  replace i with (Z.succ (i - 1)) by lia. change 1 with (2 * 0 + 1) at 5.
  rewrite !Z.testbit_odd_succ, Z.lnot_spec, Z.testbit_0_l by lia. apply andb_negb_r.
Qed.

Lemma ends_twos x (P : Z -> Prop) :
  0 < x -> supported x -> (0 <= twos x < 2147483647 -> P (twos x)) -> ends (big_getLowestSetBit x) P.
Proof.
  intros Hx Hrange HP. destruct (oddPart_spec x Hx) as (E & Hd & Hodd & Hs). unfold big_getLowestSetBit, supported in *.
  pose proof (lowest_bit _ _ Hodd Hs) as Hbit. rewrite <- E in Hbit. rewrite Hbit, Z.log2_pow2 by exact Hs.
  assert (twos x <= Z.log2 (Z.abs x)) by (apply Z.log2_le_pow2; nia).
  destruct (Z.eqb_spec x 0); [lia |]. apply ends_int; [| apply HP]; lia.
Qed.

Lemma ends_oddPart x (P : Z -> Prop) :
  0 < x -> supported x -> (0 < oddPart x <= x -> P (oddPart x)) -> ends (big_shiftRight x (twos x)) P.
Proof.
  intros Hx Hrange HP. destruct (oddPart_spec x Hx) as (E & Hd & _ & Hs). assert (oddPart x <= x) by nia.
  apply ends_provided; [lia |]. apply (ends_big (oddPart x)); [apply (supported_within x) | apply HP]; auto; lia.
Qed.

Lemma ends_bitLength x (P : Z -> Prop) :
  0 <= x -> supported x -> (forall bits, 0 <= bits <= 2147483647 -> x < 2 ^ bits -> P bits) -> ends (big_bitLength x) P.
Proof.
  unfold big_bitLength, supported. intros Hx Hrange HP. rewrite Z.abs_eq in Hrange by exact Hx.
  destruct (Z.ltb_spec x 0); [lia |]. pose proof (Z.log2_up_nonneg (x + 1)). pose proof (Z.log2_nonneg x).
  assert (Z.log2_up (x + 1) <= Z.succ (Z.log2 x)).
  { apply Z.log2_up_le_pow2; [lia |]. destruct (Z.eq_dec x 0) as [-> |]; [easy |]. pose proof (Z.log2_spec x). lia. }
  apply ends_int, HP; [lia | lia |]. pose proof (proj2 (Z.log2_up_le_pow2 (x + 1) _ ltac:(lia)) (Z.le_refl _)). lia.
Qed.

(* If the tactic does not close the goal, the error says in words what was to be shown. *)
Tactic Notation "show" string(claim) "by" tactic3(proof) :=
  first [solve [proof] | fail 1000 "Cannot show that" claim].

Ltac prove_supported :=
  first [assumption | apply supported_small; lia
        | match goal with H : supported _ |- _ => apply (supported_within _ _ H); lia end].
Ltac in_range := show "a BigInteger is in its supported range" by prove_supported.
Ltac allowed := show "a method of BigInteger throws nothing" by lia.

(* The lemma about each method goes here, and is used wherever that method is called. *)
Create HintDb methods discriminated.
#[export] Hint Constants Opaque : methods.
#[export] Hint Extern 2 (supported _) => prove_supported : methods.
#[export] Hint Extern 2 (_ <= _) => lia : methods.
#[export] Hint Extern 2 (_ < _) => lia : methods.
#[export] Hint Extern 2 (_ /\ _) => lia : methods.

Ltac step :=
  lazymatch goal with
  | |- ends (andThen _ _) _ => apply ends_then
  | |- ends (give _) _ => apply ends_give
  | |- ends (if ?test then _ else _) _ => destruct test eqn:?
  | |- if ?test then _ else _ => destruct test eqn:?
  | |- ends (while _ _ _) _ => fail
  | |- 0 <= _ < _ /\ _ => split; [show "the loop ends" by lia |]
  | |- ends (provided _ _) _ => apply ends_provided; [allowed |]
  | |- ends (big _) _ => apply ends_big; [in_range |]
  | |- ends (int _) _ => apply ends_int; [show "an int does not overflow" by lia |]
  | |- ends (big_mod _ _) _ => apply ends_mod; [allowed | in_range | intro]
  | |- ends (big_modPow _ _ _) _ => apply ends_modPow; [allowed | in_range | intros ? ? ?]
  | |- ends (big_testBit _ 0) _ => apply ends_parity
  | |- ends (big_testBit _ _) _ => apply ends_provided; [allowed |]
  | |- ends (big_shiftRight _ 1) _ => apply ends_half; [in_range |]
  | |- ends (big_shiftRight _ _) _ => apply ends_oddPart; [allowed | in_range | intro]
  | |- ends (big_getLowestSetBit _) _ => apply ends_twos; [allowed | in_range | intro]
  | |- ends (big_bitLength _) _ => apply ends_bitLength; [allowed | in_range | intros ? ? ?]
  | |- ends _ _ =>
      eapply ends_weaken; [show "a call meets the conditions of its lemma" by eauto 3 with methods nocore |];
      cbv beta; let H := fresh in intros ? H; try lazymatch type of H with ?value = _ => subst value end
  end.

(* Runs the computation down each of its paths, as far as a loop. *)
Ltac run :=
  cbv beta iota zeta delta [big_ZERO big_ONE big_TWO big_valueOf big_add big_subtract big_negate big_multiply big_divide
    big_sqrt big_signum big_compareTo big_longValueExact int_add int_subtract int_negate];
  repeat (step; cbv beta iota).
