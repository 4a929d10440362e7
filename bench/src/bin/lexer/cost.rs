//! Languages in, the build time and size of each one's lexer out.
//!
//! The figures are those of a program with the lexer, less those of one that has none.

use automata_bench::{Package, Profile, fail, figure, least, markdown};

pub fn table(languages: &[&str]) -> String {
    let package = Package::create("lexer", &["automata", "logos"]);
    let [debug, release] =
        [Profile::Debug, Profile::Release].map(|profile| package.baseline(profile));
    let none = [debug, release, package.kibibytes()];
    let header = ["lexer", "debug, s", "logos", "release, s", "logos", "size, KiB", "logos"];
    let mut lines = vec![header.map(String::from).to_vec()];
    for language in languages {
        let [ours, theirs] = ["automata", "logos"].map(|peer| {
            let path = format!("{}/{language}_{peer}.rs", env!("OUT_DIR"));
            let items = std::fs::read_to_string(path).unwrap_or_else(|error| fail(error));
            let answer = "Token::lexer(&text).flatten().map(|t| t as usize).sum::<usize>()";
            measure(&package, &Package::program(&items, answer))
        });
        let cells = (0..3).flat_map(|i| [ours[i], theirs[i]].map(|value| figure(value - none[i])));
        lines.push([(*language).to_owned()].into_iter().chain(cells).collect());
    }
    markdown(&lines)
}

/// The seconds of a debug build and of a release build, and the size.
fn measure(package: &Package, program: &str) -> [f64; 3] {
    let [debug, release] = [Profile::Debug, Profile::Release]
        .map(|profile| least(|| package.rebuild(program, profile)));
    [debug, release, package.kibibytes()]
}
