(* Binary64 with subnormals and without overflow, and what each recorded primitive means. *)
From Coq Require Import Reals Psatz ZArith.
From Flocq Require Import Core Plus_error Sterbenz.
Open Scope R_scope.

Notation fexp := (FLT_exp (-1074) 53).
Notation double := (generic_format radix2 fexp).
Notation two := (bpow radix2).

#[export] Instance precision_is_positive : Prec_gt_0 53 := eq_refl.

(* Each relates an exact value to what an instruction may return for it. *)
Definition up (x t : R) := t = round radix2 fexp Zceil x.
Definition nearest (x t : R) := t = round radix2 fexp ZnearestE x.
Definition faithful (x t : R) := up x t \/ t = round radix2 fexp Zfloor x.
(* What the backends really do with a rounding marked "any". *)
Definition up_or_nearest (x t : R) := up x t \/ nearest x t.

Definition select (condition : Prop) (a b t : R) := condition /\ t = a \/ ~ condition /\ t = b.
(* A zero may have either sign bit. *)
Definition select_by_sign (s a b t : R) := s <= 0 /\ t = a \/ 0 <= s /\ t = b.
Definition by_magnitude (a b larger smaller : R) :=
  Rabs smaller <= Rabs larger /\ (larger = a /\ smaller = b \/ larger = b /\ smaller = a).
(* The chord of 1 / v between the neighbouring powers of two. *)
Definition recip_above (v : R) := let unit := two (1 - mag radix2 v) in (3 - v * unit) / 2 * unit.

Definition valid (hi lo : R) := double hi /\ double lo /\ Rabs lo < ulp radix2 fexp hi.

Definition least := two (-1074).
Notation epsilon := (/ 4503599627370496).

Lemma least_positive : 0 < least.
Proof. apply bpow_gt_0. Qed.

Lemma up_faithful {x t} : up x t -> faithful x t.
Proof. now left. Qed.

Lemma nearest_faithful {x t} : nearest x t -> faithful x t.
Proof.
  intros ->. unfold faithful, up.
  destruct (round_DN_or_UP radix2 fexp ZnearestE x); auto.
Qed.

Lemma up_or_nearest_faithful {x t} : up_or_nearest x t -> faithful x t.
Proof. intros [H|H]; [exact (up_faithful H) | exact (nearest_faithful H)]. Qed.

Lemma up_above {x t} : up x t -> x <= t.
Proof. intros ->. apply round_UP_pt; auto with typeclass_instances. Qed.

Lemma faithful_round {x t} :
  faithful x t -> exists rnd, Valid_rnd rnd /\ t = round radix2 fexp rnd x.
Proof. intros [H|H]; eexists; (split; [|exact H]); auto with typeclass_instances. Qed.

Ltac as_round H := destruct (faithful_round H) as (? & ? & ->).

Lemma faithful_double {x t} : faithful x t -> double t.
Proof. intros H; as_round H. apply generic_format_round; auto with typeclass_instances. Qed.

Lemma faithful_le {x t} f : faithful x t -> double f -> x <= f -> t <= f.
Proof. intros H; as_round H. apply round_le_generic; auto with typeclass_instances. Qed.

Lemma faithful_ge {x t} f : faithful x t -> double f -> f <= x -> f <= t.
Proof. intros H; as_round H. apply round_ge_generic; auto with typeclass_instances. Qed.

Lemma faithful_exact {x t} : faithful x t -> double x -> t = x.
Proof. intros H; as_round H. now apply round_generic. Qed.

Lemma faithful_opp {x t} : faithful x t -> faithful (- x) (- t).
Proof.
  unfold faithful, up. rewrite round_UP_opp, round_DN_opp. intros [-> | ->]; auto.
Qed.

Lemma faithful_within_ulp {x t} : faithful x t -> Rabs (t - x) < ulp radix2 fexp t.
Proof.
  intros H; as_round H. destruct (Req_dec x 0) as [->|].
  - rewrite round_0, Rminus_0_r, Rabs_R0, ulp_FLT_0 by auto with typeclass_instances.
    apply bpow_gt_0.
  - apply error_lt_ulp_round; auto with typeclass_instances.
Qed.

Lemma ulp_cases x :
  Rabs x < two (-1022) /\ ulp radix2 fexp x = least \/
  two (-1022) <= Rabs x /\ ulp radix2 fexp x <= epsilon * Rabs x.
Proof.
  destruct (Rlt_or_le (Rabs x) (two (-1022))) as [H|H]; [left|right]; split; trivial.
  - apply ulp_FLT_small; auto with typeclass_instances.
    eapply Rlt_trans; [exact H | now apply bpow_lt].
  - rewrite Rmult_comm. now apply (ulp_FLT_le radix2 (-1074) 53).
Qed.

Lemma faithful_error {x t} : faithful x t ->
  Rabs (t - x) <= epsilon * Rabs x \/ Rabs x < two (-1022) /\ Rabs (t - x) <= least.
Proof.
  intros H. assert (Rabs (t - x) <= ulp radix2 fexp x).
  { as_round H. apply error_le_ulp; auto with typeclass_instances. }
  destruct (ulp_cases x); lra.
Qed.

Lemma faithful_relative {x t} : faithful x t -> two (-1022) <= x ->
  (1 - epsilon) * x <= t <= (1 + epsilon) * x.
Proof.
  intros H ?. pose proof (bpow_gt_0 radix2 (-1022)).
  destruct (faithful_error H) as [E|E]; split_Rabs; lra.
Qed.

(* A sum of doubles is exact where it is subnormal. *)
Lemma sum_error {a b t} : double a -> double b -> faithful (a + b) t ->
  Rabs (t - (a + b)) <= epsilon * Rabs (a + b).
Proof.
  intros Da Db H. destruct (faithful_error H) as [|[Small _]]; trivial.
  rewrite (faithful_exact H); [split_Rabs; lra|].
  apply FLT_format_plus_small; auto with typeclass_instances.
  apply Rlt_le, (Rlt_trans _ _ _ Small). now apply bpow_lt.
Qed.

Lemma sum_keeps_sign {a b t} : double a -> double b -> faithful (a + b) t -> (0 < t <-> 0 < a + b).
Proof. intros Da Db H. pose proof (sum_error Da Db H). split_Rabs; lra. Qed.

Definition multiple (e : Z) (x : R) := exists k : Z, x = IZR k * two e.

Lemma multiple_plus {e a b} : multiple e a -> multiple e b -> multiple e (a + b).
Proof. intros [i ->] [j ->]. exists (i + j)%Z. rewrite plus_IZR. ring. Qed.

Lemma multiple_opp {e a} : multiple e a -> multiple e (- a).
Proof. intros [i ->]. exists (- i)%Z. rewrite opp_IZR. ring. Qed.

Lemma multiple_finer {e x} f : multiple e x -> (f <= e)%Z -> multiple f x.
Proof.
  intros [k ->] H. exists (k * radix2 ^ (e - f))%Z.
  rewrite mult_IZR, IZR_Zpower, Rmult_assoc, <- bpow_plus by lia. do 2 f_equal. lia.
Qed.

Lemma faithful_multiple {e x t} : faithful x t -> multiple e x -> multiple e t.
Proof. intros H [k ->]; as_round H. now apply (round_repr_same_exp radix2 fexp _ k e). Qed.

Lemma two_53 e : two (e + 53) = 9007199254740992 * two e.
Proof. rewrite bpow_plus. apply Rmult_comm. Qed.

Lemma multiple_double e x :
  (-1074 <= e)%Z -> multiple e x -> Rabs x <= 9007199254740992 * two e -> double x.
Proof.
  intros He [k ->] [H|H].
  - apply generic_format_FLT. exists (Float radix2 k e); trivial. apply lt_IZR. simpl Fnum.
    pose proof (bpow_gt_0 radix2 e).
    rewrite Rabs_mult, (Rabs_pos_eq (two e)), <- abs_IZR in H by lra.
    change (radix2 ^ 53)%Z with 9007199254740992%Z. nra.
  - apply generic_format_abs_inv. rewrite H, <- two_53.
    apply generic_format_FLT_bpow; [reflexivity | lia].
Qed.

Lemma double_multiple {x} : double x -> multiple (-1074) x.
Proof.
  intros D. apply (@multiple_finer (cexp radix2 fexp x)); [eexists; exact D|].
  unfold cexp, FLT_exp. lia.
Qed.

(* The spacing of the doubles around f, which all larger ones keep to. *)
Lemma grid_of f : exists e, (-1074 <= e)%Z /\ Rabs f < 9007199254740992 * two e /\
  forall y, double y -> Rabs f <= Rabs y -> multiple e y.
Proof.
  destruct (Req_dec f 0) as [->|Nonzero].
  - exists (-1074)%Z. repeat split; [lia | | intros; now apply double_multiple].
    rewrite Rabs_R0, <- two_53. apply bpow_gt_0.
  - exists (cexp radix2 fexp f). unfold cexp at 1 2, FLT_exp at 1 2. repeat split; [lia | |].
    + rewrite <- two_53. apply (Rlt_le_trans _ _ _ (bpow_mag_gt radix2 f)), bpow_le. lia.
    + intros y D H. apply (@multiple_finer (cexp radix2 fexp y)); [eexists; exact D|].
      pose proof (mag_le_abs radix2 f y Nonzero H). unfold cexp, FLT_exp. lia.
Qed.

Lemma positive_multiple {e x} : multiple e x -> 0 < x -> two e <= x.
Proof.
  intros [k ->] H. pose proof (bpow_gt_0 radix2 e).
  assert (1 <= IZR k) by (apply IZR_le, (Zlt_le_succ 0), lt_IZR; nra). nra.
Qed.

Lemma double_twice {x} : double x -> double (x + x).
Proof.
  intros D. destruct (grid_of x) as (e & He & Size & Grid).
  destruct (Grid x D (Rle_refl _)) as [k E].
  apply (multiple_double (e + 1)); [lia | exists k | ]; rewrite bpow_plus; simpl (two 1).
  - lra.
  - split_Rabs; lra.
Qed.

Lemma valid_low {hi lo} : valid hi lo -> Rabs lo <= epsilon * Rabs hi.
Proof.
  intros (_ & D & H). destruct (ulp_cases hi) as [[_ E]|]; [|lra].
  pose proof (positive_multiple (double_multiple (generic_format_abs _ _ _ D))) as P.
  fold least in P. pose proof (Rabs_pos hi). lra.
Qed.

(* Sterbenz's lemma, for either sign. *)
Lemma close_difference a b : double a -> double b ->
  b / 2 <= a <= 2 * b \/ 2 * b <= a <= b / 2 -> double (a - b).
Proof.
  intros Da Db [H|H].
  - apply sterbenz; auto with typeclass_instances.
  - replace (a - b) with (- (- a - - b)) by ring. apply generic_format_opp.
    apply sterbenz; auto using generic_format_opp with typeclass_instances. lra.
Qed.

Lemma exact_or_large a b : double a -> double b ->
  double (a + b) \/ Rabs a < 2 * Rabs (a + b) /\ Rabs b < 2 * Rabs (a + b).
Proof.
  intros Da Db.
  destruct (Rle_or_lt (2 * Rabs (a + b)) (Rmax (Rabs a) (Rabs b))) as [H|H].
  - left. replace (a + b) with (a - - b) by ring.
    apply close_difference; auto using generic_format_opp.
    apply Rmax_Rle in H. split_Rabs; lra.
  - right. now apply Rmax_Rlt.
Qed.
