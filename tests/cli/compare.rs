use crate::{cells, json_lines, run};

#[test]
fn a_row_for_each_system() {
    let table = run(&["compare", "(1+2u)*(3+4u)"]).success();
    let rows = cells(&table);
    assert_eq!(rows[0], ["system", "rule", "value", "modulus", "argument"]);
    let expected = [
        (["elliptic", "i² = -1", "-5+10i"], [125_f64.sqrt(), 10_f64.atan2(-5.0)]),
        (["parabolic", "ε² = 0", "3+10ε"], [3.0, 10.0 / 3.0]),
        (["hyperbolic", "j² = 1", "11+10j"], [21_f64.sqrt(), 21_f64.ln() / 2.0]),
    ];
    assert_eq!(rows.len(), 4);
    for (row, (words, polar)) in rows[1..].iter().zip(expected) {
        assert_eq!(row[..3], words);
        for (cell, expected) in row[3..].iter().zip(polar) {
            assert!((cell.parse::<f64>().unwrap() / expected - 1.0).abs() < 1e-15, "{table}");
        }
    }
}

#[test]
fn a_system_without_an_answer_gives_its_reason() {
    let table = run(&["compare", "1/(1+u)"]).success();
    let values: Vec<_> = cells(&table).iter().map(|row| row[2]).collect();
    assert_eq!(values, ["value", "1/2-1/2i", "1-1ε", "1+j is a zero divisor"]);
}

#[test]
fn an_argument_comes_with_its_sector() {
    let table = run(&["compare", "-2u"]).success();
    let rows = cells(&table);
    assert_eq!([&rows[2][3..], &rows[3][3..]], [["0", "none"], ["2", "0.0 (down)"]]);
}

#[test]
fn rules_add_systems_and_name_their_kinds() {
    let rules = ["--rule", "u*u = 1 + u", "--rule", "w^2 = -1 - w", "--rule", "k² = 2k - 1"];
    let table = run(&[&["compare", "u^3"], &rules[..]].concat()).success();
    let rows = cells(&table);
    assert_eq!(rows[4][..3], ["custom (hyperbolic)", "u² = 1 + u", "1+2u"]);
    assert_eq!(rows[5][..3], ["custom (elliptic)", "w² = -1 - w", "1+0w"]);
    assert_eq!(rows[6][..3], ["custom (parabolic)", "k² = -1 + 2*k", "-2+3k"]);
    for row in &rows[1..] {
        let pasted = run(&["eval", "--rule", row[1], "u^3"]).success();
        assert_eq!(pasted.trim_end(), row[2]);
    }
}

#[test]
fn a_pasted_value_belongs_to_its_own_system() {
    let records = json_lines(&run(&["compare", "--json", "11+10j"]).success());
    let causes: Vec<_> = records.iter().map(|record| record["error"]["cause"].as_str()).collect();
    assert_eq!(causes, [Some("name"), Some("name"), None]);
    assert_eq!(records[2]["value"], "11+10j");
}

#[test]
fn no_answer_at_all_is_a_failure() {
    assert_eq!(run(&["compare", "u/0"]).refusal(), "error: division by zero\n  u/0\n   ^\n");
    assert!(run(&["compare", "1/(1+u) + x"]).refusal().contains("unknown name `x`"));
    let result = run(&["compare", "1/(1+u)/u/0"]);
    assert_eq!((result.status, cells(&result.out).len()), (1, 4));
    let result = run(&["compare", "--json", "(1"]);
    assert_eq!(result.status, 1);
    assert_eq!(json_lines(&result.out)[0]["error"]["cause"], "syntax");
}
