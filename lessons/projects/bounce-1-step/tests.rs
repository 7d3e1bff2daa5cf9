use super::Dir::{Back, Forth};
use super::*;

type BallState = (usize, usize, Dir, Dir);

fn assert_tick(before: BallState, after: BallState) {
    let (x, y, dx, dy) = before;
    let mut game = Game {
        court: Court {
            width: 6,
            height: 4,
        },
        ball: Ball { x, y, dx, dy },
    };
    game.step();
    let Ball { x, y, dx, dy } = game.ball;
    assert_eq!(
        (x, y, dx, dy),
        after,
        "(x, y, dx, dy) one tick after {before:?}, in a court 6 wide and 4 high"
    );
}

#[test]
fn the_ball_moves_one_cell_on_each_axis() {
    assert_tick((3, 1, Forth, Forth), (4, 2, Forth, Forth));
    assert_tick((3, 2, Back, Back), (2, 1, Back, Back));
}

#[test]
fn arriving_beside_a_wall_does_not_turn_it() {
    assert_tick((4, 1, Forth, Back), (5, 0, Forth, Back));
    assert_tick((1, 2, Back, Forth), (0, 3, Back, Forth));
}

#[test]
fn it_rebounds_from_the_near_walls() {
    assert_tick((0, 1, Back, Forth), (1, 2, Forth, Forth));
    assert_tick((3, 0, Back, Back), (2, 1, Back, Forth));
}

#[test]
fn it_rebounds_from_the_far_walls() {
    assert_tick((5, 1, Forth, Forth), (4, 2, Back, Forth));
    assert_tick((2, 3, Forth, Forth), (3, 2, Forth, Back));
}

#[test]
fn a_ball_leaving_a_wall_keeps_going() {
    assert_tick((0, 3, Forth, Back), (1, 2, Forth, Back));
    assert_tick((5, 0, Back, Forth), (4, 1, Back, Forth));
}

#[test]
fn a_corner_turns_both_axes() {
    assert_tick((5, 3, Forth, Forth), (4, 2, Back, Back));
    assert_tick((0, 0, Back, Back), (1, 1, Forth, Forth));
}
