//! What the macros cost a user: build time under Cargo's default profiles, and the size of the program.

use automata_bench::{Args, Package, Profile, data, figure, least, markdown};

const EMAIL: &str = r"[a-zA-Z0-9._%+-]+@[a-zA-Z0-9.-]+\.[a-zA-Z]{2,}";

type Lines = Vec<Vec<String>>;

fn main() {
    let args = Args::from_env(&[]);
    let tables: [(_, fn() -> Lines); 8] = [
        ("A clean build", clean_builds),
        ("Large patterns", large_patterns),
        ("Many patterns", many_patterns),
        ("An edit", edits),
        ("Memory", memory),
        ("A table of rules", rule_table),
        ("Refusals", refusals),
        ("Program size", sizes),
    ];
    for (title, table) in tables.into_iter().filter(|(title, _)| args.wants(title)) {
        println!("### {title}\n\n{}", markdown(&table()));
    }
}

fn header(titles: &[&str]) -> Lines {
    vec![titles.iter().map(|&title| title.to_owned()).collect()]
}

fn line(name: &str, figures: impl IntoIterator<Item = f64>) -> Vec<String> {
    [name.to_owned()].into_iter().chain(figures.into_iter().map(figure)).collect()
}

/// A program that searches its input for each of the `patterns`, in a function of its own.
fn searching<S: AsRef<str>>(patterns: &[S]) -> String {
    searching_with("automata::regex!(PATTERN)", patterns)
}

/// The same with this form of a matcher.
fn searching_with<S: AsRef<str>>(form: &str, patterns: &[S]) -> String {
    let (mut functions, mut names) = (String::new(), String::new());
    for (index, pattern) in patterns.iter().map(S::as_ref).enumerate() {
        let body = format!(
            "({}).find(text).map_or(0, |m| m.end())",
            form.replace("PATTERN", &format!("{pattern:?}"))
        );
        functions += &format!("fn find{index}(text: &str) -> usize {{ {body} }}\n");
        names += &format!("find{index}, ");
    }
    let items = format!("{functions}const ALL: &[fn(&str) -> usize] = &[{names}];");
    Package::program(&items, "ALL.iter().map(|find| find(&text)).sum::<usize>()")
}

/// A program that calls `Regex::new` of this module.
fn searching_by(module: &str) -> String {
    let answer =
        format!("{module}::Regex::new({EMAIL:?}).unwrap().find(&text).map_or(0, |m| m.end())");
    Package::program("", &answer)
}

/// Whether the library has the feature `runtime`. An earlier commit that `race` builds this against may lack it.
fn has_runtime() -> bool {
    include_str!("../../../Cargo.toml").lines().any(|line| line.starts_with("runtime = "))
}

fn clean_builds() -> Lines {
    let lexer =
        format!("use logos::Logos; #[derive(Logos)] enum Token {{ #[regex({EMAIL:?})] A }}");
    // Each names the row that it is compared with.
    let mut rows: Vec<(&[&str], _, _)> = vec![
        (&["regex"], searching_by("regex"), 0),
        // Cargo builds a dependency by path incrementally, which is slower the first time.
        (&["automata-git"], searching(&[EMAIL]), 0),
        (&["automata"], searching(&[EMAIL]), 0),
        (&["logos"], Package::program(&lexer, "Token::lexer(&text).count()"), 0),
        (&["regex", "serde"], searching_by("regex"), 4),
        (&["automata-git", "serde"], searching(&[EMAIL]), 4),
    ];
    if has_runtime() {
        rows.push((&["automata-runtime"], searching_by("automata::compat"), 0));
    }
    let packages: Vec<_> =
        rows.iter().map(|(names, ..)| Package::create(&names.join("-"), names)).collect();
    // Taking turns spreads a slow spell of the machine over all of them.
    let mut seconds = vec![f64::MAX; rows.len()];
    for index in (0..rows.len()).cycle().take(3 * rows.len()) {
        seconds[index] =
            seconds[index].min(packages[index].clean_build(&rows[index].1, Profile::Debug));
    }
    let mut lines = header(&["one pattern, with", "debug, s", "÷ regex"]);
    lines.extend(
        rows.iter()
            .zip(&seconds)
            .map(|((names, _, peer), s)| line(&names.join(", "), [*s, s / seconds[*peer]])),
    );
    lines
}

/// The valid patterns of RegExLib, up to so many.
fn regexlib(count: usize) -> Vec<String> {
    let text = data::read("regexlib/patterns.txt");
    text.lines()
        .filter(|pattern| regex::Regex::new(pattern).is_ok())
        .take(count)
        .map(String::from)
        .collect()
}

fn edits() -> Lines {
    let thirty: Vec<_> = regexlib(990).into_iter().step_by(33).collect();
    let forms = [
        (
            "regex",
            "{ static R: std::sync::LazyLock<regex::Regex> = std::sync::LazyLock::new(|| regex::Regex::new(PATTERN).unwrap()); &R }",
        ),
        ("automata", "automata::regex!(PATTERN)"),
        ("automata", "automata::compat::regex!(PATTERN)"),
    ];
    let seconds = forms.map(|(name, form)| {
        Package::create(name, &[name]).check_after_edit(&searching_with(form, &thirty))
    });
    let mut lines = header(&["30 patterns, with", "`cargo check` after an edit, s", "÷ regex"]);
    lines.extend(
        ["`regex`", "`regex!`", "`compat::regex!`"]
            .iter()
            .zip(seconds)
            .map(|(name, s)| line(name, [s, s / seconds[0]])),
    );
    lines
}

/// Each user-agent rule from `Regex::new`, and the groups of the first that matches each string. It reads Linux's count
/// of the pages that the process has in memory, and so includes the pools.
fn memory() -> Lines {
    let rules: Vec<_> = data::read("rules/agent-patterns.txt").lines().map(String::from).collect();
    let items = format!(
        "static RULES: &[&str] = &{rules:?};
        fn resident() -> usize {{
            let status = std::fs::read_to_string(\"/proc/self/status\").unwrap();
            status.split(\"RssAnon:\").nth(1).unwrap().split_whitespace().next().unwrap().parse().unwrap()
        }}"
    );
    let held = [("regex", "regex"), ("automata-runtime", "automata::compat")].map(|(name, path)| {
        let answer = format!(
            "{{ let before = resident();
            let rules: Vec<_> = RULES.iter().map(|rule| {path}::Regex::new(rule).unwrap()).collect();
            let found = text.lines().filter_map(|line| rules.iter().find_map(|rule| rule.captures(line))).count();
            assert!(found > 0);
            resident() - before }}"
        );
        let package = Package::create(name, &[name]);
        package.rebuild(&Package::program(&items, &answer), Profile::Release);
        let printed = package.run(&data::path("rules/agent-strings.txt"));
        printed.trim().parse::<f64>().unwrap_or_else(|_| automata_bench::fail("this table needs Linux")) / 1024.0
    });
    let mut lines = header(&[&format!("{} rules after use", rules.len()), "MiB", "÷ regex"]);
    lines.extend(
        ["`regex`", "`compat::Regex::new`"]
            .iter()
            .zip(held)
            .map(|(name, mib)| line(name, [mib, mib / held[0]])),
    );
    lines
}

/// Measures the seconds that some patterns add to a build.
fn stopwatch(profile: Profile) -> impl Fn(&[String]) -> f64 {
    let package = Package::create("automata", &["automata"]);
    let none = package.baseline(profile);
    move |patterns| least(|| package.rebuild(&searching(patterns), profile)) - none
}

fn large_patterns() -> Lines {
    let file = |name: &str| {
        let text = data::read(&format!("rebar/benchmarks/regexes/{name}"));
        text.lines().collect::<Vec<_>>().join("|")
    };
    let rows = [
        ("an e-mail address", EMAIL.to_owned()),
        (r"`\p{L}{8,13}`", r"\p{L}{8,13}".to_owned()),
        ("date.txt", format!("(?i){}", file("wild/date.txt"))),
        ("url.txt", file("wild/url.txt")),
        ("15-letter dictionary", file("dictionary/english/length-15.txt")),
    ];
    let watches = [Profile::Debug, Profile::Release].map(stopwatch);
    let mut lines = header(&["pattern", "adds to debug, s", "to release, s"]);
    for (name, pattern) in rows {
        lines.push(line(name, watches.iter().map(|watch| watch(std::slice::from_ref(&pattern)))));
    }
    lines
}

fn many_patterns() -> Lines {
    let thousand = regexlib(1_000);
    let watch = stopwatch(Profile::Debug);
    // A few patterns cost far more than the rest, so one sample of a hundred would say little.
    let sample = |first| thousand.iter().skip(first).step_by(10).cloned().collect::<Vec<_>>();
    let hundreds: Vec<_> = (0..10).map(|first| watch(&sample(first))).collect();
    let by_regex = Package::create("regex", &["regex"]);
    let by_regex = (0..3)
        .map(|_| by_regex.clean_build(&searching_by("regex"), Profile::Debug))
        .fold(f64::MAX, f64::min);
    let mut lines = header(&["RegExLib patterns", "add to debug, s", "÷ a clean build of regex"]);
    for (name, seconds) in [
        ("100, mean of ten samples", hundreds.iter().sum::<f64>() / 10.0),
        ("100, slowest sample", hundreds.iter().copied().fold(0.0, f64::max)),
        ("all 1,000", watch(&thousand)),
    ] {
        lines.push(line(name, [seconds, seconds / by_regex]));
    }
    lines
}

/// 200 user-agent rules in one array, and the groups of the first that matches.
fn rule_table() -> Lines {
    let text = data::read("rules/agent-patterns.txt");
    let rules: Vec<_> = text.lines().step_by(3).take(200).collect();
    let answer = "rules.iter().find_map(|rule| rule.captures(&text)).map_or(0, |c| c[0].len())";
    let calls: String = rules.iter().map(|rule| format!("regex!({rule:?}),\n")).collect();
    let ours = Package::program(
        &format!("use automata::compat::{{Regex, regex}}; static RULES: &[&Regex] = &[{calls}];"),
        &format!("{{ let rules = RULES; {answer} }}"),
    );
    let theirs = Package::program(
        &format!("static RULES: [&str; 200] = {rules:#?};"),
        &format!("{{ let rules = RULES.map(|rule| regex::Regex::new(rule).unwrap()); {answer} }}"),
    );
    let (automata, regex) =
        (Package::create("automata", &["automata"]), Package::create("regex", &["regex"]));
    let by_regex = regex.clean_build(&theirs, Profile::Release);
    let clean = automata.clean_build(&ours, Profile::Release);
    let alone = least(|| automata.rebuild(&ours, Profile::Release));
    let mut lines = header(&["200 rules in release", "build, s", "÷ regex", "KiB", "÷ regex"]);
    for (name, seconds, package) in [
        ("`regex`, a clean build", by_regex, &regex),
        ("`compat::Regex`, a clean build", clean, &automata),
        ("`compat::Regex`, the table alone", alone, &automata),
    ] {
        let size = package.kibibytes();
        lines.push(line(name, [seconds, seconds / by_regex, size, size / regex.kibibytes()]));
    }
    lines
}

fn refusals() -> Lines {
    let nested = format!("{}a{}", "(".repeat(50_000), ")".repeat(50_000));
    let rows = [
        ("`(0+1)*1(0+1)^{40}`", "dfa", "(0+1)*1(0+1)^{40}", "state limit"),
        ("`a{4000000000}`", "regex", "a{4000000000}", "size limit"),
        ("50,000 parentheses", "dfa", &nested, "nesting limit"),
        ("the same in `regex!`", "regex", &nested, "nesting limit"),
    ];
    let package = Package::create("automata", &["automata"]);
    // Otherwise the first row would also time the build of the dependencies.
    package.baseline(Profile::Debug);
    let mut lines = header(&["pattern", "refused in, s"]);
    for (name, notation, pattern, reason) in rows {
        let program = Package::program("", &format!("automata::{notation}!({pattern:?})"));
        lines.push(line(name, [least(|| package.refusal(&program, reason))]));
    }
    lines
}

fn sizes() -> Lines {
    let size = |dependency, program: String| {
        let package = Package::create(dependency, &[dependency]);
        package.rebuild(&program, Profile::Release);
        package.kibibytes()
    };
    let ours = |call: &str| {
        size("automata", Package::program("", &format!("automata::regex!({EMAIL:?}).{call}")))
    };
    let none = size("automata", Package::program("", "text.len()"));
    let mut lines = header(&["an e-mail pattern", "adds, KiB"]);
    lines.push(line("`accepts`", [ours("accepts(&text) as usize") - none]));
    lines.push(line("`find`", [ours("find(&text).map_or(0, |m| m.end())") - none]));
    lines.push(line("`find` in `regex`", [size("regex", searching_by("regex")) - none]));
    if has_runtime() {
        lines.push(line(
            "`find` after `compat::Regex::new`",
            [size("automata-runtime", searching_by("automata::compat")) - none],
        ));
    }
    lines
}
