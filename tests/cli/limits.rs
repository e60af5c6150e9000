use crate::{Run, cells, run, run_with_input};

fn eval(text: &str) -> Run {
    run_with_input(&["eval", "--system", "hyperbolic"], text)
}

#[track_caller]
fn assert_refused(text: &str, limit: &str) {
    let message = eval(text).refusal();
    assert!(message.contains(limit) && message.len() < 500, "{message}");
}

#[test]
fn length() {
    let longest = format!("{}11", "1+".repeat(49_999));
    assert_eq!(eval(&longest).success(), "50010+0j\n");
    assert_refused(&format!("{longest}1"), "limit of 100000 bytes");
    assert_refused(&format!(" {}", "π".repeat(50_000)), "limit of 100000 bytes");
    assert_refused(&format!("\u{feff}{longest}1"), "limit of 100000 bytes");
    assert_refused(&format!("{}1", " ".repeat(200_000)), "limit of 100000 bytes");
}

#[test]
fn lines_after_a_long_one_keep_their_numbers() {
    let result = eval(&format!("{}\r\n2\r\n)", "1".repeat(1_000_000)));
    assert_eq!((result.status, result.out.as_str()), (1, "2+0j\n"));
    let lines: Vec<_> = result.err.lines().step_by(3).map(|line| &line[..14]).collect();
    assert_eq!(lines, ["error: line 1:", "error: line 3:"]);
}

#[test]
fn nesting() {
    for (open, close) in
        [("(", ")"), ("conj(", ")"), ("pow(1,", ")"), ("-", ""), ("1^", ""), ("√", "")]
    {
        let nested = |depth| format!("{}1{}", open.repeat(depth), close.repeat(depth));
        assert_eq!(eval(&nested(200)).success(), "1+0j\n");
        assert_refused(&nested(201), "limit of 200 levels");
        assert_refused(&nested(10_000), "limit of 200 levels");
    }
}

#[test]
fn size_of_an_exact_value() {
    assert_eq!(eval("1e9999").success(), format!("1{}+0j\n", "0".repeat(9999)));
    let literal = "1".repeat(10_001);
    for text in ["9^9^9^9", "1e999999999999", "1e-10000", "(1+u)^99999", "1e9999*10", &literal] {
        assert_refused(text, "limit of 10000 digits");
    }
    assert_refused("2^2^2^2^2^2", "limit of 10000 digits");
    assert_refused("1e99999999999999999999", "limit of 64 bits");
}

#[test]
fn total_work() {
    assert_refused(&["9^9999*0"; 10_000].join("+"), "limit on work");
    assert_refused(&["1^9e18"; 10_000].join("+"), "limit on work");
    assert_refused("(1+3^5000/7^3000u)^(2^62)", "limit on work");
    let harmonic: Vec<_> = (1..=1000).map(|n| format!("1/{n}")).collect();
    let sum = eval(&format!("({})*1.0", harmonic.join("+"))).success();
    assert!(sum.starts_with("7.48547086055034"), "{sum}");
}

#[test]
fn the_longest_value_pastes_back_and_fits_a_table() {
    let value = eval("-2^33219/3^20959 - 5^14306/7^11832 u").success();
    assert!(value.len() > 40_000);
    assert_eq!(eval(&value).success(), value);
    let table = run(&["compare", &value]).success();
    assert_eq!(cells(&table)[3][2..], [value.trim_end(), "too much work", "too much work"]);
}

#[test]
fn a_refusal_in_one_system_fails_the_comparison() {
    let result = run(&["compare", "(1+u)^99999"]);
    assert_eq!((result.status, cells(&result.out)[2][2]), (1, "1+99999ε"));
}

#[test]
fn a_plot_shares_one_budget_among_its_points() {
    assert!(run(&["plot", &["z"; 5000].join("+")]).refusal().contains("limit on work"));
    let detailed = run(&["plot", "(z^3 - 1/2)/(1 - z^3/2) + tan(z)/3 + exp(1/z)/10"]).success();
    assert!(detailed.ends_with("</svg>\n"));
}
