use crate::{cells, run_with_input};

/// The rows of every table but their headers.
fn rows(output: &str) -> Vec<Vec<&str>> {
    cells(output).into_iter().filter(|row| !row[0].is_empty()).collect()
}

#[test]
fn variables_hold_a_value_for_each_system() {
    let script = "z = 1 + u\nz*z\nans - z\nvars\nquit\nnever read";
    let output = run_with_input(&["repl", "--rule", "φ*φ = 1 + φ"], script).success();
    assert_eq!(cells(&output)[0], ["", "i² = -1", "ε² = 0", "j² = 1", "φ² = 1 + φ"]);
    let z = ["z", "1+1i", "1+1ε", "1+1j", "1+1φ"];
    let difference = ["ans", "-1+1i", "0+1ε", "1+1j", "1+2φ"];
    let square = ["ans", "0+2i", "1+2ε", "2+2j", "2+3φ"];
    assert_eq!(rows(&output), [z, square, difference, difference, z]);
}

#[test]
fn a_failed_assignment_leaves_no_stale_value() {
    let output = run_with_input(&["repl"], "w = 5\nw = 1/u\n2w").success();
    assert_eq!(rows(&output)[2], ["ans", "0-2i", "`w` has no value in this system", "0+2j"]);
}

#[test]
fn a_mistake_changes_nothing() {
    let result = run_with_input(&["repl"], "x = 2\nx = (\npi = 3\nj = 1\nsin = 0\nvars = 1\nx");
    assert_eq!(result.status, 1);
    assert_eq!(rows(&result.out)[1], ["ans", "2+0i", "2+0ε", "2+0j"]);
    let reasons = ["where a value belongs", "a constant", "a unit", "a function", "a command"];
    let messages: Vec<_> = result.err.lines().step_by(3).collect();
    assert_eq!(messages.len(), reasons.len());
    for ((message, reason), line) in messages.into_iter().zip(reasons).zip(2..) {
        assert!(message.starts_with(&format!("error: line {line}:")) && message.ends_with(reason));
    }
}

#[test]
fn history_and_help() {
    let output = run_with_input(&["repl"], "help\n1+u\n:history").success();
    assert!(output.contains(" atanh ") && output.ends_with("   1  help\n   2  1+u\n"), "{output}");
}

#[test]
fn the_last_result_never_hides_a_unit() {
    let output = run_with_input(&["repl", "--rule", "ans*ans = 2"], "7\n1+2ans").success();
    assert_eq!(rows(&output)[1], ["ans", "15+0i", "15+0ε", "15+0j", "1+2ans"]);
}
