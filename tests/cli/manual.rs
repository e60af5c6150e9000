//! Runs the `console` blocks of the manual. A line with `$` is a command, a line with `>` is typed
//! into it, and the rest is what it prints.

use std::fs;
use std::path::Path;

use gencomplex::dynamic::Function;

use crate::run_with_input;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[test]
fn console_blocks_show_what_the_command_prints() {
    let docs =
        fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = docs.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let mut checked = 0;
    for path in pages.chain([Path::new(ROOT).join("README.md")]) {
        let page = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        let blocks = page.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap());
        for transcript in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            checked += usize::from(check(&path, transcript));
        }
    }
    assert!(checked >= 10, "only {checked} commands were found");
}

/// Replays one command, and says whether it was ours.
fn check(page: &Path, transcript: &str) -> bool {
    let (command, rest) = transcript.split_once('\n').unwrap_or((transcript, ""));
    let words = words(command);
    let words: Vec<_> = words.iter().map(String::as_str).collect();
    let arguments = match &words[..] {
        ["gencomplex", arguments @ ..]
        | ["cargo", "run", "--features", "cli", "--", arguments @ ..] => arguments,
        _ => return false,
    };
    let (typed, shown): (Vec<_>, Vec<_>) = rest.lines().partition(|line| line.starts_with("> "));
    let input: String = typed.iter().map(|line| format!("{}\n", &line[2..])).collect();
    let result = run_with_input(arguments, input);
    let printed = result.out + &result.err;
    let place = page.display();
    assert!(
        printed.trim_end() == shown.join("\n").trim_end(),
        "in {place}, `{command}` now prints:\n{printed}"
    );
    true
}

/// The words of a shell command with single quotes, up to any comment.
fn words(command: &str) -> Vec<String> {
    let mut words = Vec::new();
    for (index, piece) in command.split('\'').enumerate() {
        if index % 2 == 1 {
            words.push(piece.into());
            continue;
        }
        let code = piece.split('#').next().unwrap_or(piece);
        words.extend(code.split_whitespace().map(Into::into));
        if code.len() < piece.len() {
            break;
        }
    }
    words
}

#[test]
fn the_reference_lists_every_function() {
    let reference = fs::read_to_string(Path::new(ROOT).join("docs/command.md")).unwrap();
    for function in Function::ALL {
        assert!(reference.contains(&format!("`{function}`")), "{function} is missing");
    }
}
