(* Each sum, product and quotient returns an upper bound, for any finite operands. *)
From Coq Require Import Reals Psatz ZArith.
From Flocq Require Import Core.
Require Import Rounding Tactics Recorded.
Open Scope R_scope.

Definition bounds (exact hi lo : R) := exact <= hi + lo.

Ltac by_directions := intros; take_steps; unfold bounds; split_selections; use_directions; lra.

Theorem fast_two_sum_bounds a b : dd_fast_two_sum faithful a b (bounds (a + b)).
Proof. by_directions. Qed.

Theorem unordered_two_sum_bounds a b : dd_unordered_two_sum faithful a b (bounds (a + b)).
Proof. by_directions. Qed.

Theorem ordered_two_sum_bounds a b : dd_ordered_two_sum faithful a b (bounds (a + b)).
Proof. by_directions. Qed.

Theorem two_sum_bounds a b : dd_two_sum faithful a b (bounds (a + b)).
Proof. by_directions. Qed.

Theorem two_product_bounds a b : dd_two_product faithful a b (bounds (a * b)).
Proof. by_directions. Qed.

Theorem normalize_bounds xh xl : dd_normalize faithful xh xl (bounds (xh + xl)).
Proof. by_directions. Qed.

Theorem sum_bounds xh xl yh yl : dd_sum faithful xh xl yh yl (bounds ((xh + xl) + (yh + yl))).
Proof. by_directions. Qed.

Theorem add_bounds xh xl yh yl : dd_add faithful xh xl yh yl (bounds ((xh + xl) + (yh + yl))).
Proof. by_directions. Qed.

Theorem add_accurate_bounds xh xl yh yl :
  dd_add_accurate faithful xh xl yh yl (bounds ((xh + xl) + (yh + yl))).
Proof. by_directions. Qed.

Theorem product_bounds xh xl yh yl :
  dd_product faithful xh xl yh yl (bounds ((xh + xl) * (yh + yl))).
Proof. by_directions. Qed.

Theorem mul_bounds xh xl yh yl : dd_mul faithful xh xl yh yl (bounds ((xh + xl) * (yh + yl))).
Proof. by_directions. Qed.

Theorem mul_add_bounds xh xl yh yl zh zl :
  dd_mul_add faithful xh xl yh yl zh zl (bounds ((xh + xl) * (yh + yl) + (zh + zl))).
Proof. by_directions. Qed.

Lemma quotient_bound x y q r divisor : 0 < y -> 0 < divisor -> x - q * y <= r ->
  r <= 0 /\ y <= divisor \/ 0 <= r /\ divisor <= y -> x / y <= q + r / divisor.
Proof.
  intros Hy Hd Hr Cases. apply (Rmult_le_reg_r (y * divisor)); [nra|].
  field_simplify; [nra | lra | lra].
Qed.

Theorem div_bounds xh xl yh yl : double yh -> double yl -> 0 < yh + yl ->
  dd_div faithful xh xl yh yl (bounds ((xh + xl) / (yh + yl))).
Proof.
  intros Dh Dl Positive. take_steps. unfold bounds.
  (* The divisor stays positive when it is rounded down. *)
  match goal with H : up (- yh - yl) ?t |- _ =>
    assert (t < 0) by (pose proof (@sum_error (- yh) (- yl) t ltac:(is_double) ltac:(is_double)
                                     (up_faithful H)); split_Rabs; lra) end.
  split_selections;
    match goal with _ : faithful (xh / yh) ?q, _ : up (?r / ?divisor) _ |- _ =>
      use_directions; apply (Rle_trans _ (q + r / divisor)); [apply quotient_bound|]; lra end.
Qed.
