(* The comparison of two valid numbers is exact. *)
From Coq Require Import Reals Psatz ZArith.
From Flocq Require Import Core.
Require Import Rounding Tactics Recorded.
Open Scope R_scope.

Theorem gt_is_exact xh xl yh yl : valid xh xl -> valid yh yl ->
  dd_gt faithful xh xl yh yl (fun greater => greater <-> yh + yl < xh + xl).
Proof.
  intros Vx Vy. take_steps.
  match goal with H : faithful (xh - yh) ?h, L : up (xl - yl) ?l, S : up (?h + ?l) ?s |- _ =>
    rename H into High, L into Low;
    rewrite (@sum_keeps_sign h l s) by (is_double || is_faithful);
    assert (Dh : double (- h)) by is_double end.
  destruct (exact_or_large xh (- yh)) as [D|Large]; try is_double.
  - (* Rounding the low words' difference upward cannot take it past the double -h. *)
    pose proof (faithful_exact High D). pose proof (up_above Low).
    pose proof (faithful_le _ (up_faithful Low) Dh). lra.
  - (* The high words' difference decides alone. *)
    pose proof (valid_low Vx). pose proof (valid_low Vy).
    pose proof (@sum_error xh (- yh) _ ltac:(is_double) ltac:(is_double) High) as Eh.
    pose proof (@sum_error xl (- yl) _ ltac:(is_double) ltac:(is_double) (up_faithful Low)) as El.
    pose proof (Rabs_triang xl (- yl)). rewrite Rabs_Ropp in *.
    apply Rabs_le_inv in Eh, El. pose proof (Rabs_le_inv _ _ (Rle_refl (Rabs (xl + - yl)))).
    destruct (Rle_or_lt 0 (xh + - yh));
      [rewrite (Rabs_pos_eq (xh + - yh)) in * | rewrite (Rabs_left (xh + - yh)) in *]; lra.
Qed.
