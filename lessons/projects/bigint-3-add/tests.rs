use super::*;

const NINES: u32 = 999_999_999;

fn with_limbs(limbs: &[u32]) -> Big {
    Big {
        limbs: limbs.to_vec(),
    }
}

fn assert_sum(a: &[u32], b: &[u32], sum: &[u32]) {
    let (x, y) = (with_limbs(a), with_limbs(b));
    assert_eq!((&x + &y).limbs, sum, "borrowed: {a:?} + {b:?}");
    assert_eq!((&y + &x).limbs, sum, "borrowed: {b:?} + {a:?}");
    assert_eq!((x + y).limbs, sum, "owned: {a:?} + {b:?}");
}

#[test]
fn limbs_add_column_by_column() {
    assert_sum(&[2], &[3], &[5]);
    assert_sum(&[NINES - 1, 20], &[1, 3], &[NINES, 23]);
}

#[test]
fn a_carry_moves_up_one_column() {
    assert_sum(&[NINES, 1, 4], &[6, 1, 4], &[5, 3, 8]);
}

#[test]
fn the_final_carry_becomes_a_new_limb() {
    assert_sum(&[NINES], &[1], &[0, 1]);
    assert_sum(
        &[NINES; 5],
        &[NINES; 5],
        &[NINES - 1, NINES, NINES, NINES, NINES, 1],
    );
}

#[test]
fn the_longer_operand_is_used_to_its_end() {
    assert_sum(&[1, 2, 3], &[4], &[5, 2, 3]);
}

#[test]
fn a_carry_runs_on_past_the_shorter_operand() {
    assert_sum(&[NINES, NINES, NINES, 7], &[1], &[0, 0, 0, 8]);
}

#[test]
fn adding_zero_changes_nothing() {
    assert_sum(&[], &[], &[]);
    assert_sum(&[7, 8], &[], &[7, 8]);
}
