(* The signed square root bounds sqrt(x) for a positive x, and -sqrt(-x) for a negative one. *)
From Coq Require Import Reals Psatz ZArith.
From Flocq Require Import Core.
Require Import Rounding Tactics Recorded Bounds.
Open Scope R_scope.

Lemma recip_above_is_above v : 0 < v -> 1 <= v * recip_above v.
Proof.
  intros Positive. unfold recip_above. destruct (mag radix2 v) as [e Size]. simpl mag_val.
  specialize (Size ltac:(lra)). rewrite Rabs_pos_eq in Size by lra.
  set (unit := two (1 - e)). assert (0 < unit) by apply bpow_gt_0.
  assert (two (e - 1) * unit = 1) by (unfold unit; rewrite <- bpow_plus;
    now replace (e - 1 + (1 - e))%Z with 0%Z by ring).
  assert (two e * unit = 2) by (unfold unit; rewrite <- bpow_plus;
    now replace (e + (1 - e))%Z with 1%Z by ring).
  assert (1 <= v * unit <= 2) by nra. nra.
Qed.

(* The root of the high word is within 2^-50 of the whole number's, and of ordinary size. *)
Lemma first_root a low s : two (-960) <= a <= two 1024 -> Rabs low <= epsilon * a ->
  faithful (sqrt a) s ->
  0 < s <= two 512 /\ (1 - 4 * epsilon) * s <= sqrt (a + low) <= (1 + 4 * epsilon) * s.
Proof.
  intros [Least Most] Low H. pose proof (bpow_gt_0 radix2 (-960)). apply Rabs_le_inv in Low.
  assert (Normal : two (-1022) <= sqrt a).
  { apply (Rle_trans _ (two (-480))); [now apply bpow_le|].
    rewrite <- sqrt_bpow. now apply sqrt_le_1_alt. }
  pose proof (faithful_relative H Normal). pose proof (bpow_gt_0 radix2 (-1022)).
  assert (s <= two 512).
  { apply (faithful_le _ H); [now apply generic_format_FLT_bpow|].
    rewrite <- sqrt_bpow. now apply sqrt_le_1_alt. }
  pose proof (sqrt_sqrt a ltac:(lra)). pose proof (sqrt_sqrt (a + low) ltac:(lra)).
  pose proof (sqrt_pos (a + low)).
  assert ((1 - epsilon) * sqrt a <= sqrt (a + low) <= (1 + epsilon) * sqrt a); [|lra].
  split; apply Rsqr_incr_0_var; unfold Rsqr; nra.
Qed.

(* In units of s: u = 1 - sqrt(a), and w is at least the Newton step u - u^2 / 2. *)
Lemma curvature_is_covered u w k : - 4 * epsilon <= u <= 4 * epsilon -> u - u * u / 2 <= w ->
  1 / 2 + 16 * epsilon <= k -> u <= w + k * (w * w).
Proof.
  intros Small Step Large. destruct (Rle_or_lt u w); [nra|].
  assert (u * u / 2 <= (1 / 2 + 16 * epsilon) * (w * w)); [|nra].
  destruct (Rle_or_lt u 0); [assert (u * u <= w * w) by nra; nra|].
  assert ((1 - 2 * epsilon) * u <= w) by nra.
  assert (((1 - 2 * epsilon) * u) * ((1 - 2 * epsilon) * u) <= w * w)
    by (apply Rmult_le_compat; lra).
  nra.
Qed.

Lemma newton_step a s residual d : 0 < s -> a <= residual -> residual / (s + s) <= d ->
  a <= 2 * s * d.
Proof.
  intros. assert (residual / (s + s) * (s + s) = residual) by (field; lra). nra.
Qed.

(* Replaces the rounded s + s by itself. *)
Ltac double_exactly :=
  match goal with H : faithful (?s + ?s) _ |- _ =>
    apply faithful_exact in H; [subst | apply double_twice; is_double] end.

Theorem sqrt_bounds_positive xh xl : valid xh xl -> two (-960) <= xh <= two 1024 ->
  dd_signed_sqrt faithful xh xl (bounds (sqrt (xh + xl))).
Proof.
  intros V Size. pose proof (valid_low V) as Low. pose proof (bpow_gt_0 radix2 (-960)).
  take_steps. unfold bounds. rewrite (Rabs_pos_eq xh) in * by lra. split_selections; try lra.
  double_exactly.
  match goal with H : faithful (0 * _) _ |- _ =>
    rewrite Rmult_0_l in H; apply faithful_exact in H; [subst | is_double] end.
  match goal with H : faithful (sqrt _) ?s, _ : up (?residual / _) ?d |- _ =>
    destruct (first_root _ _ _ Size Low H) as [[? _] _]; use_directions; apply Rabs_le_inv in Low;
    pose proof (newton_step (xh + xl - s * s) s residual d ltac:(lra) ltac:(lra) ltac:(lra));
    pose proof (sqrt_sqrt (xh + xl) ltac:(lra)); pose proof (Rle_0_sqr (sqrt (xh + xl) - s));
    assert (sqrt (xh + xl) <= s + d) by (unfold Rsqr in *; nra) end.
  lra.
Qed.

Lemma lower_root root s d c : 0 < s -> (1 - 4 * epsilon) * s <= root <= (1 + 4 * epsilon) * s ->
  s * s - root * root <= 2 * s * d -> 1 / 2 + 16 * epsilon <= c * s -> s - root <= d + c * (d * d).
Proof.
  intros Positive Near Step Large.
  assert (exists u w, root = (1 - u) * s /\ d = w * s) as (u & w & -> & ->)
    by (exists (1 - root / s), (d / s); split; field; lra).
  assert (u <= w + c * s * (w * w)); [|nra].
  apply curvature_is_covered; [nra | | trivial]. apply (Rmult_le_reg_r (s * s)); nra.
Qed.

Lemma curvature_factor half s c : 1 / 2 + 32 * epsilon <= half -> 0 < s <= two 512 ->
  faithful (half * recip_above s) c -> 1 / 2 + 16 * epsilon <= c * s.
Proof.
  intros Half [Positive Most] H. pose proof (recip_above_is_above s Positive).
  assert (0 < recip_above s) by nra.
  assert (two (-1022) * two 512 <= 1 / 2).
  { rewrite <- bpow_plus. apply (Rle_trans _ (two (-1))); [now apply bpow_le | simpl; lra]. }
  assert (1 / 2 + 32 * epsilon <= half * recip_above s * s) by nra.
  pose proof (bpow_gt_0 radix2 (-1022)).
  assert (two (-1022) * s <= 1 / 2) by nra.
  assert (Normal : two (-1022) <= half * recip_above s) by (apply (Rmult_le_reg_r s); lra).
  destruct (faithful_relative H Normal) as [Below _].
  apply (Rmult_le_compat_r s) in Below; lra.
Qed.

Theorem sqrt_bounds_negative xh xl : valid xh xl -> two (-960) <= - xh <= two 1024 ->
  dd_signed_sqrt faithful xh xl (bounds (- sqrt (- xh + - xl))).
Proof.
  intros V Size. pose proof (valid_low V) as Low. pose proof (bpow_gt_0 radix2 (-960)).
  take_steps. unfold bounds. rewrite (Rabs_left xh) in * by lra. split_selections; try lra.
  double_exactly. rewrite <- Rabs_Ropp in Low.
  match goal with H : faithful (sqrt _) ?s, C : faithful (?half * _) ?c,
                  _ : up (?residual / _) ?d, _ : up (?d * ?d) ?square |- _ =>
    destruct (first_root _ _ _ Size Low H) as [Ordinary Near]; apply Rabs_le_inv in Low;
    pose proof (curvature_factor half s c ltac:(lra) Ordinary C) as Large; use_directions;
    pose proof (newton_step (s * s + xh + xl) s residual d ltac:(lra) ltac:(lra) ltac:(lra));
    pose proof (sqrt_sqrt (- xh + - xl) ltac:(lra));
    pose proof (lower_root _ s d c ltac:(lra) Near ltac:(lra) Large);
    assert (0 <= c) by (clear - Large Ordinary; nra);
    pose proof (Rmult_le_compat_l c (d * d) square ltac:(lra) ltac:(lra)) end.
  lra.
Qed.
