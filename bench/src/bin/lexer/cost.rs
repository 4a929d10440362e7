//! Languages in, the build time and size of each one's lexer out.
//!
//! The figures are those of a program with the lexer, less those of one that has none.

use automata_bench::{Package, Profile, fail, figure, least, markdown};

/// Each derive, and whose attributes it reads.
const DERIVES: [(&str, &str); 3] = [
    ("automata::Lexer", "automata"),
    ("automata::compat::logos::Logos", "logos"),
    ("logos::Logos", "logos"),
];

pub fn table(languages: &[&str]) -> String {
    let package = Package::create("lexer", &["automata", "logos"]);
    let [debug, release] =
        [Profile::Debug, Profile::Release].map(|profile| package.baseline(profile));
    let none = [debug, release, package.kibibytes()];
    let header = ["lexer", "derive", "debug, s", "release, s", "size, KiB"];
    let mut lines = vec![header.map(String::from).to_vec()];
    for language in languages {
        for (derive, attributes) in DERIVES {
            let path = format!("{}/{language}_{attributes}.rs", lexers::folder!());
            let item = std::fs::read_to_string(path).unwrap_or_else(|error| fail(error));
            let answer = "Token::lexer(&text).flatten().map(|t| t as usize).sum::<usize>()";
            let costs =
                measure(&package, &Package::program(&format!("use {derive};\n{item}"), answer));
            let cells = (0..3).map(|index| figure(costs[index] - none[index]));
            lines.push(
                [(*language).to_owned(), format!("`{derive}`")].into_iter().chain(cells).collect(),
            );
        }
    }
    markdown(&lines)
}

/// The seconds of a debug build and of a release build, and the size.
fn measure(package: &Package, program: &str) -> [f64; 3] {
    let [debug, release] = [Profile::Debug, Profile::Release]
        .map(|profile| least(|| package.rebuild(program, profile)));
    [debug, release, package.kibibytes()]
}
