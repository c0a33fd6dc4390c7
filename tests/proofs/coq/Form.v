(* The sloppy sum, the product and the multiply-add return valid forms, also after underflow.

   Each ends in a fast two-sum of s and w. Either s is the larger, or high words have cancelled and
   left in s a multiple of their ulp, which is no finer than that of w. *)
From Coq Require Import Reals Psatz ZArith.
From Flocq Require Import Core.
Require Import Rounding Exact Tactics Recorded.
Open Scope R_scope.

Definition size_of (a b : R) := Rabs a + Rabs b + 1048576 * least.

Lemma size_is_large a b : 1048576 * least <= size_of a b.
Proof. unfold size_of. pose proof (Rabs_pos a). pose proof (Rabs_pos b). lra. Qed.

Lemma small_rest_is_exact a b s w t : double a -> double b -> double w ->
  faithful (a + b) s -> faithful (s + w) t ->
  - (size_of a b / 64) <= w <= size_of a b / 64 -> double (s - t).
Proof.
  intros Da Db Dw Hs Ht Small%Rabs_le.
  assert (exists f, Rabs a + Rabs b <= 32 * Rabs f /\
            (f = s \/ Rabs f <= Rabs a /\ Rabs f <= Rabs b)) as (f & Large & Source).
  { pose proof (sum_error Da Db Hs).
    destruct (Rle_or_lt (Rabs a + Rabs b) (32 * Rabs s)); [exists s; auto|].
    destruct (Rle_or_lt (Rabs a) (Rabs b)); [exists a | exists b];
      (split; [clear Small; split_Rabs | right]; lra). }
  destruct (grid_of f) as (e & He & Size & Grid). pose proof (faithful_double Hs) as Ds.
  apply (coarser_minus_sum e s w); trivial.
  - destruct Source as [->|[]]; [apply Grid; trivial; lra|].
    apply (faithful_multiple Hs), multiple_plus; now apply Grid.
  - pose proof (bpow_le radix2 _ _ He) as Least. fold least in Least.
    pose proof least_positive. unfold size_of in *. lra.
Qed.

Lemma within_size x : - Rabs x <= x <= Rabs x.
Proof. apply Rabs_le_inv, Rle_refl. Qed.

Lemma faithful_plus_zero x : double x -> faithful (x + 0) x.
Proof. left. unfold up. rewrite Rplus_0_r, round_generic; auto with typeclass_instances. Qed.

Ltac bound_errors_beside a b :=
  let Large := fresh in
  pose proof (size_is_large a b) as Large; pose proof least_positive;
  pose proof (within_size a); pose proof (within_size b); pose proof Rabs_R0;
  assert (size_of a b = Rabs a + Rabs b + 1048576 * least) by reflexivity;
  bound_errors (size_of a b) Large.

(* For a program whose last three steps normalize the rounded a + b and a small rest. *)
Ltac normalizes a b :=
  split_selections; bound_errors_beside a b;
  match goal with Ht : up_or_nearest (?s + ?w) ?t, Hr : up (?s - ?t) ?rest, Hl : up _ ?lo
                  |- valid ?t ?lo =>
    apply (fast_two_sum_is_valid s w t rest lo); try assumption; try is_double;
    apply (small_rest_is_exact a b s w t); try is_double; try is_faithful; try lra end.

(* Words that overlap by up to 2^40 ulps. Valid numbers and unnormalized products are such. *)
Definition nearly_valid (hi lo : R) := double hi /\ Rabs lo <= Rabs hi / 4096 + 256 * least.

Theorem valid_is_nearly_valid hi lo : valid hi lo -> nearly_valid hi lo.
Proof.
  intros V. split; [is_double|].
  pose proof (valid_low V). pose proof least_positive. pose proof (Rabs_pos hi). lra.
Qed.

Theorem add_is_valid xh xl yh yl : nearly_valid xh xl -> nearly_valid yh yl ->
  dd_add up_or_nearest xh xl yh yl valid.
Proof.
  intros [Dx X%Rabs_le_inv] [Dy Y%Rabs_le_inv]. take_steps. normalizes xh yh.
Qed.

Theorem normalize_is_valid xh xl : nearly_valid xh xl -> double xl ->
  dd_normalize up_or_nearest xh xl valid.
Proof.
  intros [Dx X%Rabs_le_inv] Dl. take_steps.
  assert (faithful (xh + 0) xh) by now apply faithful_plus_zero.
  normalizes xh 0.
Qed.

(* The exact terms of a product, beside its rounded high word. *)
Lemma product_terms xh xl yh yl p : valid xh xl -> valid yh yl -> up_or_nearest (xh * yh) p ->
  let small x := - (Rabs p / 1048576 + least) <= x <= Rabs p / 1048576 + least in
  small (xh * yh - p) /\ small (xh * yl) /\ small (xl * yh) /\ small (xl * yl).
Proof.
  intros X%valid_low Y%valid_low H%up_or_nearest_faithful%faithful_error. pose proof least_positive.
  assert (Error : Rabs (xh * yh - p) <= Rabs p / 1048576 + least /\
                  Rabs (xh * yh) <= 2 * Rabs p + 2 * least).
  { clear X Y. destruct H as [H|[_ H]]; split_Rabs; lra. }
  clear H. rewrite (Rabs_mult xh yh) in Error.
  pose proof (Rabs_pos xh). pose proof (Rabs_pos yh). pose proof (Rabs_pos p).
  pose proof (Rabs_pos xl). pose proof (Rabs_pos yl).
  pose proof (Rmult_le_compat_l (Rabs xh) _ _ ltac:(lra) Y).
  pose proof (Rmult_le_compat_r (Rabs yh) _ _ ltac:(lra) X).
  pose proof (Rmult_le_compat _ _ _ _ (Rabs_pos xl) (Rabs_pos yl) X Y).
  cbv zeta. split; [|split; [|split]]; apply Rabs_le_inv; rewrite ?Rabs_mult; lra.
Qed.

Ltac with_product Vx Vy continue :=
  match goal with H : up_or_nearest (_ * _) ?p |- _ =>
    destruct (product_terms _ _ _ _ p Vx Vy H) as (? & ? & ? & ?); continue p end.

Theorem product_is_nearly_valid xh xl yh yl : valid xh xl -> valid yh yl ->
  dd_product up_or_nearest xh xl yh yl nearly_valid.
Proof.
  intros Vx Vy. take_steps. split; [is_double|].
  with_product Vx Vy ltac:(fun p => bound_errors_beside p 0).
  apply Rabs_le. lra.
Qed.

Theorem mul_is_valid xh xl yh yl : valid xh xl -> valid yh yl ->
  dd_mul up_or_nearest xh xl yh yl valid.
Proof.
  intros Vx Vy. take_steps.
  with_product Vx Vy ltac:(fun p =>
    assert (faithful (p + 0) p) by (apply faithful_plus_zero; is_double); normalizes p 0).
Qed.

Theorem mul_add_is_valid xh xl yh yl zh zl : valid xh xl -> valid yh yl -> nearly_valid zh zl ->
  dd_mul_add up_or_nearest xh xl yh yl zh zl valid.
Proof.
  intros Vx Vy [Dz Z%Rabs_le_inv]. take_steps. with_product Vx Vy ltac:(fun p => normalizes p zh).
Qed.
