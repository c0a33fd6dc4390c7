(* Steps that round nothing, and the valid form that follows from one of them. *)
From Coq Require Import Reals Psatz ZArith.
From Flocq Require Import Core Mult_error Plus_error.
Require Import Rounding.
Open Scope R_scope.

(* A sum that lies between a and a / 2 is not rounded past a / 2. *)
Lemma half_is_kept a b s : double a -> double b -> faithful (a + b) s ->
  a / 2 <= a + b <= a -> a / 2 <= s.
Proof.
  intros Da Db H Between. destruct (grid_of a) as (e & He & Size & Grid).
  destruct (Z.eq_dec e (-1074)) as [->|].
  - rewrite (faithful_exact H); [lra|]. apply (multiple_double (-1074)); [lia | | split_Rabs; lra].
    apply multiple_plus; now apply double_multiple.
  - apply (faithful_ge _ H); [|lra]. destruct (Grid a Da (Rle_refl _)) as [k E].
    apply (multiple_double (e + -1)); [lia | exists k |]; rewrite bpow_plus;
      change (two (-1)) with (/ 2); [|split_Rabs]; lra.
Qed.

Lemma larger_minus_sum a b s : double a -> double b -> faithful (a + b) s ->
  Rabs b <= Rabs a -> double (a - s).
Proof.
  assert (Positive : forall a b s, double a -> double b -> faithful (a + b) s ->
    - a <= b <= a -> double (a - s)).
  { clear. intros a b s Da Db H Order. destruct (exact_or_large a b Da Db) as [D|[Large _]].
    - rewrite (faithful_exact H D). replace (a - (a + b)) with (- b) by ring.
      now apply generic_format_opp.
    - apply close_difference; [trivial | exact (faithful_double H) | left].
      pose proof (faithful_le _ H (double_twice Da)). pose proof (faithful_ge _ H Da).
      pose proof (half_is_kept a b s Da Db H). split_Rabs; lra. }
  intros Da Db H Order. destruct (Rle_or_lt 0 a).
  - apply (Positive a b); trivial. split_Rabs; lra.
  - replace (a - s) with (- (- a - - s)) by ring.
    apply generic_format_opp, (Positive _ (- b)); auto using generic_format_opp.
    + rewrite <- Ropp_plus_distr. now apply faithful_opp.
    + split_Rabs; lra.
Qed.

(* The first step of a fast two-sum is exact if a is a multiple of ulp(b) (Yang et al.). *)
Lemma coarser_minus_sum e a b s : double a -> double b -> faithful (a + b) s ->
  (-1074 <= e)%Z -> multiple e a -> Rabs b < 9007199254740992 * two e -> double (a - s).
Proof.
  intros Da Db H He Ma Size.
  destruct (Rle_or_lt (Rabs b) (Rabs a)) as [|Order]; [now apply (larger_minus_sum a b)|].
  destruct (grid_of b) as (g & Hg & SizeG & Grid). set (f := Z.min e g).
  assert (SizeF : Rabs b < 9007199254740992 * two f) by (unfold f; now apply Z.min_case).
  assert (Mf : multiple f a) by (apply (multiple_finer _ Ma); lia).
  assert (Mb : multiple f b) by (apply (multiple_finer _ (Grid b Db (Rle_refl _))); lia).
  apply (multiple_double f); [lia | |].
  { apply (multiple_plus Mf), multiple_opp, (faithful_multiple H), (multiple_plus Mf Mb). }
  (* The even multiples of 2^f around a + b are doubles, so s is off by 2^f at most. *)
  pose proof (bpow_gt_0 radix2 f) as Unit. clear Size SizeG Grid.
  assert (Room : Rabs b <= 9007199254740991 * two f).
  { destruct Mb as [k ->]. rewrite Rabs_mult, (Rabs_pos_eq (two f)), <- abs_IZR in * by lra.
    assert (Z.abs k < 9007199254740992)%Z by (apply lt_IZR; nra).
    apply Rmult_le_compat_r; [lra | apply IZR_le; lia]. }
  assert (Even : forall k x, x = 2 * IZR k * two f -> Rabs (x - (a + b)) <= two f -> double x).
  { intros k x E Near. apply (multiple_double (f + 1)); [lia | exists k |];
      rewrite bpow_plus; simpl (two 1); [|split_Rabs]; lra. }
  assert (a + b - two f <= s <= a + b + two f); [|split_Rabs; lra].
  destruct (multiple_plus Mf Mb) as [n E].
  destruct (Z.Even_or_Odd n) as [[k ->]|[k ->]]; rewrite ?plus_IZR, mult_IZR in E.
  - rewrite (faithful_exact H); [lra|]. apply (Even k); [|apply Rabs_le]; lra.
  - split; [apply (faithful_ge _ H) | apply (faithful_le _ H)]; try lra;
      [apply (Even k) | apply (Even (k + 1)%Z)]; rewrite ?plus_IZR; try apply Rabs_le; lra.
Qed.

(* In the two-sum of unordered operands, q - s is exact. *)
Lemma recovered_minus_sum a b s q : double a -> double b ->
  faithful (a + b) s -> faithful (s - b) q -> double (q - s).
Proof.
  intros Da Db Hs Hq. pose proof (faithful_double Hs) as Ds.
  pose proof (generic_format_opp _ _ _ Db) as Dn.
  destruct (Rle_or_lt (Rabs b) (Rabs s)) as [|Order].
  { replace (q - s) with (- (s - q)) by ring.
    apply generic_format_opp, (larger_minus_sum s (- b)); trivial. now rewrite Rabs_Ropp. }
  rewrite (faithful_exact Hq); [now replace (s - b - s) with (- b) by ring|].
  destruct (exact_or_large a b Da Db) as [D|Large].
  { rewrite (faithful_exact Hs D). now replace (a + b - b) with a by ring. }
  apply close_difference; trivial.
  pose proof (faithful_le _ Hs Db). pose proof (faithful_ge _ Hs Db).
  pose proof (faithful_le _ Hs Dn). pose proof (faithful_ge _ Hs Dn).
  rewrite Rplus_comm in Hs. pose proof (half_is_kept b a s Db Da Hs).
  apply faithful_opp in Hs. rewrite Ropp_plus_distr in Hs.
  pose proof (half_is_kept _ _ _ Dn (generic_format_opp _ _ _ Da) Hs).
  split_Rabs; lra.
Qed.

Lemma error_of_nearest_sum a b s : double a -> double b -> nearest (a + b) s -> double (a - s + b).
Proof.
  intros Da Db H. replace (a - s + b) with (- (s - (a + b))) by ring. rewrite H.
  apply generic_format_opp, plus_error; auto with typeclass_instances.
Qed.

(* The error of a product is a double, short of underflow. *)
Lemma error_of_product a b p lo : double a -> double b ->
  faithful (a * b) p -> faithful (a * b - p) lo -> - least <= lo - (a * b - p) <= least.
Proof.
  intros Da Db Hp Hlo. pose proof least_positive. apply Rabs_le_inv.
  destruct (Rle_or_lt (two (-969)) (Rabs (a * b))) as [Large|Tiny].
  - rewrite (faithful_exact Hlo); [split_Rabs; lra|].
    replace (a * b - p) with (- (p - a * b)) by ring. as_round Hp.
    apply generic_format_opp, mult_error_FLT; auto with typeclass_instances.
  - assert (Rabs (p - a * b) < two (-1021)).
    { pose proof (bpow_lt radix2 (-1074) (-1021) eq_refl) as Least. fold least in Least.
      change (two (-969)) with (two (-1021 + 52)) in Tiny. rewrite bpow_plus in Tiny.
      change (two 52) with 4503599627370496 in Tiny. destruct (faithful_error Hp); lra. }
    as_round Hlo. unfold least.
    rewrite <- (ulp_FLT_small radix2 (-1074) 53 (a * b - p)) by now rewrite Rabs_minus_sym.
    apply error_le_ulp; auto with typeclass_instances.
Qed.

(* Rounded downward, s could leave a remainder that rounds up to a whole ulp, as for 1 - 2^-200. So
   the form needs more of s than the bound does. *)
Lemma fast_two_sum_is_valid a b s rest lo : double a -> double b ->
  up_or_nearest (a + b) s -> up (a - s) rest -> up (rest + b) lo -> double (a - s) -> valid s lo.
Proof.
  intros Da Db Hs Hrest Hlo Exact. pose proof (up_or_nearest_faithful Hs) as Fs.
  pose proof (up_faithful Hlo) as Flo. pose proof (faithful_within_ulp Fs) as Error.
  rewrite (faithful_exact (up_faithful Hrest) Exact) in *.
  repeat split; [exact (faithful_double Fs) | exact (faithful_double Flo) |].
  destruct Hs as [Hs|Hs].
  - pose proof (up_above Hs). pose proof (up_above Hlo).
    pose proof (faithful_le 0 Flo (generic_format_0 _ _)). split_Rabs; lra.
  - rewrite (faithful_exact Flo (error_of_nearest_sum _ _ _ Da Db Hs)). split_Rabs; lra.
Qed.
