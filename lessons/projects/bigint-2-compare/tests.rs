use super::*;
use std::cmp::Ordering::{Equal, Greater, Less};

fn with_limbs(limbs: &[u32]) -> Big {
    Big {
        limbs: limbs.to_vec(),
    }
}

fn assert_below(small: &[u32], large: &[u32]) {
    let (a, b) = (with_limbs(small), with_limbs(large));
    assert_eq!(Ord::cmp(&a, &b), Less, "{a} compared with {b}");
    assert_eq!(Ord::cmp(&b, &a), Greater, "{b} compared with {a}");
}

#[test]
fn equal_numbers_compare_equal() {
    for limbs in [&[][..], &[3, 8]] {
        let (a, b) = (with_limbs(limbs), with_limbs(limbs));
        assert_eq!(Ord::cmp(&a, &b), Equal, "{a} compared with itself");
    }
}

#[test]
fn more_limbs_mean_a_larger_number() {
    assert_below(&[999_999_999], &[0, 1]);
    assert_below(&[], &[1]);
}

#[test]
fn the_highest_differing_limb_decides() {
    assert_below(&[1, 5], &[2, 5]);
    assert_below(&[9, 1], &[1, 2]);
    assert_below(&[9, 1, 7], &[1, 2, 7]);
}

#[test]
fn the_largest_is_found_wherever_it_is() {
    for values in [&[9][..], &[9, 2, 4], &[2, 9, 4], &[4, 2, 9]] {
        let numbers: Vec<Big> = values.iter().map(|&n| Big::new(n)).collect();
        assert_eq!(
            largest(&numbers),
            Some(&Big::new(9)),
            "the largest of {values:?}"
        );
    }
}

#[test]
fn the_first_of_equals_is_returned() {
    let words = ["fig", "plum", "plum", "date"];
    let found = largest(&words).expect("the slice is not empty");
    let position = words.iter().position(|word| std::ptr::eq(word, found));
    assert_eq!(position, Some(1), "the position of the result in {words:?}");
}

#[test]
fn an_empty_slice_has_no_largest() {
    let numbers: Vec<Big> = Vec::new();
    assert_eq!(largest(&numbers), None, "an empty slice");
}
