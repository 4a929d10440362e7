//! What a set adds to a program's build time and size, for the user-agent rules and for many more.

use automata_bench::{Args, Package, Profile, data, figure, markdown};

const ANSWER: &str = "Rules.first(&text).and_then(|i| Rules.regex(i).captures(&text)).map_or(0, |groups| groups.len())";

pub fn print(args: &Args) {
    let text = data::read("rules/agent-patterns.txt");
    let real: Vec<_> = text.lines().collect();
    let header = ["rules, with groups", "debug, s", "release, s", "KiB"];
    let (mut lines, mut baseline) = (vec![header.map(String::from).to_vec()], None);
    for count in [real.len(), 500, 5000] {
        let name = format!("cost of {count}");
        if !args.wants(&name) {
            continue;
        }
        let (package, empty) = baseline.get_or_insert_with(|| {
            let package = Package::create("sets", &["automata"]);
            let [debug, release] = [Profile::Debug, Profile::Release].map(|p| package.baseline(p));
            let empty = [debug, release, package.kibibytes()];
            (package, empty)
        });
        let rules = if count == real.len() {
            text.lines().map(String::from).collect()
        } else {
            variants(&real, count)
        };
        let program =
            Package::program(&format!("automata::regex_set! {{ Rules = {rules:?} }}"), ANSWER);
        let [debug, release] =
            [Profile::Debug, Profile::Release].map(|p| package.rebuild(&program, p));
        let added = [debug, release, package.kibibytes()].into_iter().zip(*empty);
        lines.push(
            [name].into_iter().chain(added.map(|(all, empty)| figure(all - empty))).collect(),
        );
    }
    if lines.len() > 1 {
        println!("### Sets: what they add to a build\n\n{}", markdown(&lines));
    }
}

/// The first 500 rules over and over, each made distinct by a word of its own at its end.
fn variants(real: &[&str], count: usize) -> Vec<String> {
    let mut rng = fastrand::Rng::with_seed(1);
    let variant =
        |rule| format!("(?:{rule}) {}", (0..6).map(|_| rng.lowercase()).collect::<String>());
    real.iter().take(500).cycle().take(count).map(variant).collect()
}
