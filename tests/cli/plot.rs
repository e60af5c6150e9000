use std::fs;
use std::path::Path;

use svg::parser::Event;

use crate::run;

type Stroke = Vec<[f64; 2]>;

/// The strokes of one class in each panel of a plot with the range 2, in the plane's coordinates.
fn strokes(arguments: &[&str], class: &str) -> Vec<Vec<Stroke>> {
    const PIXELS_PER_UNIT: f64 = 60.0;
    let picture = run(&[&["plot", "--range", "2"], arguments].concat()).success();
    let stroke = |text: &str| {
        let numbers: Vec<f64> = text.split(' ').map(|number| number.parse().unwrap()).collect();
        numbers.chunks(2).map(|xy| [xy[0], -xy[1]].map(|part| part / PIXELS_PER_UNIT)).collect()
    };
    let paths = svg::read(&picture).unwrap().filter_map(|event| match event {
        Event::Tag("path", _, attributes) if *attributes["class"] == *class => {
            Some(attributes["d"].split('M').skip(1).map(stroke).collect())
        }
        _ => None,
    });
    let mut paths: Vec<_> = paths.collect();
    paths.pop().expect("the legend has a sample of every class");
    paths
}

fn is_near(a: [f64; 2], b: [f64; 2]) -> bool {
    (a[0] - b[0]).hypot(a[1] - b[1]) < 0.002
}

#[test]
fn the_manual_shows_what_the_command_writes() {
    let shown = fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/plot.svg")).unwrap();
    let written = run(&["plot", "z*exp(0.5u)"]).success();
    assert!(shown.lines().eq(written.lines()), "run `gencomplex plot --output docs/plot.svg`");
}

#[test]
fn a_product_is_a_rotation_a_shear_and_a_boost() {
    let (sin, cos) = 0.5_f64.sin_cos();
    let (sinh, cosh) = (0.5_f64.sinh(), 0.5_f64.cosh());
    let matrices =
        [[[cos, -sin], [sin, cos]], [[1.0, 0.0], [0.5, 1.0]], [[cosh, sinh], [sinh, cosh]]];
    let (before, after) = (strokes(&[], "grid-before"), strokes(&[], "grid-after"));
    assert_eq!(after.iter().map(Vec::len).collect::<Vec<_>>(), [18; 3]);
    for ((before, after), matrix) in before.iter().zip(&after).zip(matrices) {
        assert_eq!(before.concat().len(), after.concat().len());
        for ([x, y], image) in before.concat().into_iter().zip(after.concat()) {
            assert!(is_near(image, matrix.map(|[a, b]| a * x + b * y)), "{image:?}");
        }
    }
}

#[test]
fn unit_circles_and_zero_divisors_follow_the_rule() {
    let rules = ["--rule", "u*u = 1 + u", "--rule", "u*u = -1 - u", "--rule", "u*u = 2u - 1"];
    let coefficients = [(-1., 0.), (0., 0.), (1., 0.), (1., 1.), (-1., -1.), (-1., 2.)];
    for (class, level, counts) in
        [("modulus-1", 1.0, [1, 2, 4, 4, 1, 2]), ("zero-divisors", 0.0, [0, 1, 2, 2, 0, 1])]
    {
        let panels = strokes(&rules, class);
        assert_eq!(panels.iter().map(Vec::len).collect::<Vec<_>>(), counts);
        for (panel, (p, q)) in panels.iter().zip(coefficients) {
            for [a, b] in panel.concat() {
                let norm_sqr: f64 = a * a + q * a * b - p * b * b;
                assert!((norm_sqr.abs() - level).abs() < 0.02, "{class} at {a}, {b}");
            }
        }
    }
}

#[test]
fn no_stroke_crosses_a_cut_or_leaves_its_panel() {
    // The elliptic root jumps from +i to −i, by 1 or more on every line of the grid.
    for stroke in &strokes(&["sqrt(z)"], "grid-after")[0] {
        let jumps = |pair: &[[f64; 2]]| pair[0][1] * pair[1][1] < -0.04;
        assert!(!stroke.windows(2).any(jumps), "{stroke:?}");
    }
    let points = strokes(&["1.0e300/z + 1/z^9"], "grid-after").concat().concat();
    let poles = strokes(&["1/z"], "grid-after").concat().concat();
    assert!(poles.len() > 100);
    assert!([points, poles].concat().concat().iter().all(|part| part.abs() <= 2.0));
}

#[test]
fn a_panel_says_what_it_cannot_show() {
    let count = |arguments: &[&str], note| run(arguments).success().matches(note).count();
    assert_eq!(count(&["plot", "sqrt(z)"], "no value on part of the grid"), 2);
    assert_eq!(count(&["plot", "z/u"], "no value to show"), 1);
    assert_eq!(count(&["plot", "z+10", "--range", "2"], "out of view"), 3);
    assert_eq!(count(&["plot", "z+10"], "out of view"), 0);
}

#[test]
fn the_users_text_stays_text() {
    let picture = run(&["plot", "z\u{b}×\u{c}2\n"]).success();
    assert!(picture.contains(">z → z × 2<"));
    assert!(run(&["plot", "z</text><script>"]).refusal().contains("unexpected `<`"));
    assert!(run(&["plot", "--rule", "<b>*<b> = 1"]).refusal().contains("expected the unit"));
    assert!(run(&["plot", "--rule", "z*z = 1"]).refusal().contains("the map's point"));
}

#[test]
fn a_mistake_leaves_the_output_file_alone() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("kept.svg");
    assert_eq!(run(&["plot", "-z", "--output", "kept.svg"]).success(), "");
    assert!(run(&["plot", "w^2", "-o", "kept.svg"]).refusal().contains("unknown name `w`"));
    assert_eq!(fs::read_to_string(path).unwrap(), run(&["plot", "-z"]).success());
    assert!(run(&["plot", "-o", "no/such.svg"]).refusal().contains("cannot write no/such.svg"));
    assert_eq!(run(&["plot", "--range", "0"]).status, 2);
}
