(* Horner's step with one high word encloses v x + c, and so does the step with one more word.

   v stands for the reals from vh - vb to vh + va, c likewise, and x for xh + xi to xh + xs. With
   static rounding the steps rely on "any" being to nearest; on a mode backend it is any faithful
   rounding. *)
From Coq Require Import Reals Psatz ZArith.
From Flocq Require Import Core.
Require Import Rounding Exact Tactics Recorded.
Open Scope R_scope.

Definition encloses (exact hi below above : R) := hi - below <= exact <= hi + above.
Definition long_encloses (exact top hi below above : R) := encloses (exact - top) hi below above.

Lemma commuted {rounding : R -> R -> Prop} {a b s} : rounding (a + b) s -> rounding (b + a) s.
Proof. now rewrite Rplus_comm. Qed.

Lemma sum_minus_part a b s part : double a -> double b ->
  faithful (a + b) s -> faithful (s - a) part -> double (s - part).
Proof.
  intros Da Db Hs Hp. replace (s - part) with (- (part - s)) by ring.
  apply generic_format_opp, (recovered_minus_sum b a); trivial.
  now apply commuted.
Qed.

(* The high word s of Horner's step, from its addend c and any double f. *)
Lemma high_minus_product c f minus_q s : double c -> double f ->
  faithful (c - f) minus_q -> faithful (c - minus_q) s -> double (s + minus_q).
Proof.
  intros Dc Df Hq Hs. replace (s + minus_q) with (minus_q - - s) by ring.
  apply (sum_minus_part c (- f)); auto using generic_format_opp.
  replace (minus_q - c) with (- (c - minus_q)) by ring. now apply faithful_opp.
Qed.

Lemma rest_of_addend c minus_q s : double c -> double minus_q ->
  nearest (c - minus_q) s -> double (c - (s + minus_q)).
Proof.
  intros Dc Dq H. replace (c - (s + minus_q)) with (c - s + - minus_q) by ring.
  apply error_of_nearest_sum; auto using generic_format_opp.
Qed.

Inductive seen (t : R) : Prop := Seen.

Ltac known :=
  lazymatch goal with
  | |- double _ => is_double
  | |- _ <= _ => assumption || (apply Rlt_le; assumption) || (apply Rnot_lt_le; assumption)
  | _ => is_faithful || (apply commuted; is_faithful)
  end.

Lemma in_order {rounding : R -> R -> Prop} {a b larger smaller s} :
  by_magnitude a b larger smaller -> rounding (a + b) s -> double a -> double b ->
  rounding (larger + smaller) s /\ larger + smaller = a + b /\
  double larger /\ double smaller /\ Rabs smaller <= Rabs larger.
Proof.
  intros [Order [[-> ->] | [-> ->]]] H; repeat split; auto using Rplus_comm. now apply commuted.
Qed.

(* Restates each sum of ordered operands in their terms, which spares a case for each order. *)
Ltac order_sums :=
  repeat match reverse goal with O : by_magnitude ?a ?b _ _, H : _ (?a + ?b) _ |- _ =>
    destruct (in_order O H) as (? & ? & ? & ? & ?); [is_double | is_double | clear O H] end.

(* Adds t = x for each rounding that one of the lemmas shows to be exact. *)
Ltac find_exact_steps :=
  repeat match reverse goal with
  | H : ?rounding ?x ?t |- _ =>
      lazymatch rounding with up => idtac | nearest => idtac | faithful => idtac end;
      lazymatch goal with _ : seen t |- _ => fail | _ => pose proof (Seen t) end;
      try (assert (t = x); [apply (@faithful_exact x t); [is_faithful|]; solve [
        match goal with
        | _ : _ (?a + ?b) ?s, _ : _ (?s - ?a) ?part |- double (?s - ?part) =>
            apply (sum_minus_part a b); known
        | _ : _ (?c - ?f) ?q, _ : _ (?c - ?q) ?s |- double (?s + ?q) =>
            apply (high_minus_product c f); known
        | E : ?w = ?s + ?q, _ : nearest (?c - ?q) ?s |- double (?c - ?w) =>
            rewrite E; apply rest_of_addend; known
        | _ : _ (?a + ?b) ?s |- double (?a - ?s) => apply (larger_minus_sum a b); known
        | _ : _ (?b + ?a) ?s |- double (?a - ?s) => apply (larger_minus_sum a b); known
        | E : ?rest = ?a - ?s |- double (?rest + ?b) =>
            rewrite E; apply error_of_nearest_sum; known
        end] |])
  end.

Ltac finish := unfold long_encloses, encloses in *; use_directions; lra.

(* The product grows with v, as x >= 0. *)
Lemma grows_with_v v least_v most_v x : least_v <= v <= most_v -> 0 <= x ->
  least_v * x <= v * x <= most_v * x.
Proof. nra. Qed.

Theorem step_on_doubles_encloses vh vb va xh ch v : double ch ->
  encloses v vh vb va -> 0 <= xh ->
  step_on_doubles backend_any vh vb va xh ch (encloses (v * xh + ch)).
Proof.
  intros Dc V X. take_steps. pose proof (grows_with_v _ _ _ _ V X). find_exact_steps. finish.
Qed.

Theorem step_at_points_encloses vh vb va xh xl ch cb ca v c : double ch ->
  encloses v vh vb va -> 0 <= xh + xl -> encloses c ch cb ca ->
  step_at_points backend_any vh vb va xh xl ch cb ca (encloses (v * (xh + xl) + c)).
Proof.
  intros Dc V X C. take_steps. pose proof (grows_with_v _ _ _ _ V X). find_exact_steps. finish.
Qed.

Lemma sign_of_sum {a b t} : double a -> double b -> faithful (a + b) t ->
  (t <= 0 -> a + b <= 0) /\ (0 <= t -> 0 <= a + b).
Proof. intros Da Db H. pose proof (sum_error Da Db H). split_Rabs; lra. Qed.

Theorem step_at_intervals_encloses vh vb va xh xi xs ch cb ca v x c :
  double vh -> double vb -> double va -> double ch ->
  encloses v vh vb va -> 0 <= xh + xi -> xh + xi <= x <= xh + xs -> encloses c ch cb ca ->
  step_at_intervals backend_any vh vb va xh xi xs ch cb ca (encloses (v * x + c)).
Proof.
  intros Dh Db Da Dc V Positive X C. take_steps.
  pose proof (grows_with_v _ _ _ x V ltac:(lra)). find_exact_steps.
  repeat match goal with
  | H : _ (va + vh) ?t |- _ => pose proof (@sign_of_sum _ _ t Da Dh ltac:(is_faithful)); clear H
  | H : _ (vb - vh) ?t |- _ =>
      pose proof (@sign_of_sum vb (- vh) t Db ltac:(is_double) ltac:(is_faithful)); clear H
  end.
  assert (0 <= vh + va -> (vh + va) * x <= (vh + va) * (xh + xs)) by (clear - X; nra).
  assert (vh + va <= 0 -> (vh + va) * x <= (vh + va) * (xh + xi)) by (clear - X; nra).
  assert (0 <= vh - vb -> (vh - vb) * (xh + xi) <= (vh - vb) * x) by (clear - X; nra).
  assert (vh - vb <= 0 -> (vh - vb) * (xh + xs) <= (vh - vb) * x) by (clear - X; nra).
  split_selections; finish.
Qed.

Theorem narrow_normalize_encloses vh vb va v : encloses v vh vb va ->
  narrow_normalize faithful vh vb va (encloses v).
Proof. intros V. take_steps. finish. Qed.

(* c must lie 2^-1073 inside its bounds, for the two products' errors under underflow. *)
Theorem long_step_encloses vt vh vb va xh xl ct ch cb ca v c :
  double vt -> double xh -> double xl -> double ct -> double ch ->
  long_encloses v vt vh vb va -> 0 <= xh + xl ->
  long_encloses c ct ch (cb - 2 * least) (ca - 2 * least) ->
  long_mul_add backend_any vt vh vb va xh xl ct ch cb ca (long_encloses (v * (xh + xl) + c)).
Proof.
  intros Dt Dh Dl Dct Dch V X C. take_steps. pose proof (grows_with_v _ _ _ _ V X).
  match goal with _ : up (vt * xh - ?p) ?p_lo, _ : up (vt * xl - ?q) ?q_lo |- _ =>
    pose proof (error_of_product vt xh p p_lo Dt Dh ltac:(is_faithful) ltac:(is_faithful));
    pose proof (error_of_product vt xl q q_lo Dt Dl ltac:(is_faithful) ltac:(is_faithful)) end.
  order_sums; split_selections; find_exact_steps; finish.
Qed.

Theorem long_normalize_encloses vt vh vb va v : double vt -> long_encloses v vt vh vb va ->
  long_normalize backend_any vt vh vb va (long_encloses v).
Proof. intros Dt V. take_steps. order_sums; split_selections; find_exact_steps; finish. Qed.
