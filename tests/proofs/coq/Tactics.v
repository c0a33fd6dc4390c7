(* Tactics that work on the steps of any recorded program, so that no proof names a step. *)
From Coq Require Import Reals Psatz ZArith.
From Flocq Require Import Core.
Require Import Rounding.
Open Scope R_scope.

(* Takes the steps as hypotheses, and leaves the claim. *)
Ltac take_steps :=
  hnf; intros; cbv beta.

(* One goal for each way that the selections can go. *)
Ltac split_selections :=
  repeat match goal with
  | H : select _ _ _ _ |- _ => destruct H as [[? ->] | [? ->]]
  | H : select_by_sign _ _ _ _ |- _ => destruct H as [[? ->] | [? ->]]
  | H : by_magnitude _ _ _ _ |- _ => destruct H as [? [[-> ->] | [-> ->]]]
  end.

(* All that a bound needs of its upward roundings. *)
Ltac use_directions := repeat match goal with H : up _ _ |- _ => apply up_above in H end.

Ltac is_faithful :=
  first [ eassumption | apply up_faithful; eassumption | apply nearest_faithful; eassumption
        | apply up_or_nearest_faithful; eassumption ].

Ltac is_double :=
  repeat apply generic_format_opp;
  first [ assumption | apply generic_format_0 | eapply faithful_double; is_faithful
        | match goal with H : valid _ _ |- _ => apply H end ].

(* A crude bound on an error, which stays linear: with `size` about the largest operand, and enough
   to dwarf an underflow, a rounding of up to 8 times that is off by 2^-20 of it at most. *)
Lemma crude_error size {x t} : 1048576 * least <= size -> faithful x t ->
  - 8 * size <= x <= 8 * size -> - size / 1048576 <= t - x <= size / 1048576.
Proof.
  intros Large H Size. pose proof least_positive.
  destruct (faithful_error H) as [E | [_ E]]; split_Rabs; lra.
Qed.

Inductive crudely_bounded (t : R) : Prop := Bounded.

(* Bounds every rounding so, first to last. `Large` is the first hypothesis of crude_error. *)
Ltac bound_errors size Large :=
  repeat match reverse goal with
  | H : ?rounding ?x ?t |- _ =>
      lazymatch rounding with up => idtac | up_or_nearest => idtac end;
      lazymatch goal with _ : crudely_bounded t |- _ => fail | _ => idtac end;
      assert (- size / 1048576 <= t - x <= size / 1048576)
        by (apply (crude_error size Large); [is_faithful | lra]);
      pose proof (Bounded t)
  end.
