//! What is written reads back, and users' text stays text.

use automata_cli::machine::{Label, Machine, Name, State};
use automata_cli::write;
use automata_core::{StateId, SymbolSet};

use crate::{assert_reads_as, automata, command, dice, feed, machine, regex, sample};

const AWKWARD: [&str; 14] = [
    "\"",
    "<b>",
    "\\N",
    "a|b",
    "two words",
    "&lt;",
    "{p,q}",
    "*",
    "->",
    "-",
    "∅",
    "# x",
    "]]>",
    "`#1;`",
];

/// A ring of states with awkward names, and the first symbol of each name on the move out of it.
fn awkward_ring() -> Machine {
    let state = |(index, name): (usize, &&str)| {
        let label = Label::symbols(name.chars().next().unwrap());
        let moves = vec![(label, StateId::new((index + 1) % AWKWARD.len()))];
        State { moves, ..State::new(Name::Text(name.to_string()), index == 1) }
    };
    Machine::new(
        AWKWARD.iter().enumerate().map(state).collect(),
        StateId::new(0),
        &SymbolSet::default(),
    )
}

fn texts(svg: &str) -> Vec<String> {
    let options = roxmltree::ParsingOptions { allow_dtd: true, ..Default::default() };
    let document = roxmltree::Document::parse_with_options(svg, options).unwrap();
    let elements = document.descendants().filter(|node| node.has_tag_name("text"));
    let text = |node: roxmltree::Node| {
        node.descendants().filter(|part| part.is_text()).filter_map(|part| part.text()).collect()
    };
    elements.map(text).collect()
}

#[track_caller]
fn assert_shows_the_ring(mut shown: Vec<String>) {
    let mut expected: Vec<_> = AWKWARD
        .iter()
        .flat_map(|name| [name.to_string(), name.chars().take(1).collect()])
        .collect();
    expected.sort();
    shown.sort();
    assert_eq!(shown, expected);
}

#[test]
fn every_stage_reads_back_from_every_format() {
    for (operand, language) in [
        ("(0+1)*1(0+1)", "[01]*1[01]"),
        ("∅", "[a&&b]"),
        ("ε", ""),
        (r"/\b[\w.]+@\d[^a]/", r"\b[\w.]+@\d[^a]"),
        (r#"/["<\\| ]ε\n,\x00[A-S]/"#, r#"["<\\| ]ε\n,\x00[A-S]"#),
        ("signed.v7.jff", "-?[0-9]+|none"),
    ] {
        let language = regex(language);
        for stage in ["nfa", "dfa", "min"] {
            for format in ["table", "jff"] {
                let shown = automata(&["show", operand, "--stage", stage, "--format", format]);
                assert_reads_as(shown.out, &language);
            }
        }
        assert_reads_as(
            automata(&["show", operand, "--stage", "dfa", "--complete"]).out,
            &language,
        );
        assert_reads_as(automata(&["to-grammar", operand]).out, &language);
    }
}

#[test]
fn expressions_are_printed_as_operands() {
    for operand in [
        "ends-in-01.txt",
        "signed.v7.jff",
        "∅",
        "(-a)",
        "(/a/)",
        "(a->b)",
        r"(a\ )",
        r"/\w+\/[^a]/",
    ] {
        let printed = automata(&["to-regex", operand]).out;
        let compared = automata(&["equiv", operand, printed.trim_end()]);
        assert_eq!(compared.status, 0, "{printed}{}", compared.err);
    }
}

#[test]
fn random_machines_keep_their_names_and_moves() {
    let mut roll = dice(2);
    let pool: Vec<_> = "\\\"'{}[]()<>,;|│*→>-–=_+:∅Øεδλ#/&^~ \t\n\u{a0}aqSu0".chars().collect();
    for _ in 0..400 {
        let count = 1 + roll(3);
        let mut states: Vec<State> = Vec::new();
        while states.len() < count {
            let name = Name::Text((0..=roll(2)).map(|_| pool[roll(pool.len())]).collect());
            if states.iter().all(|state| state.name != name) {
                let position = Some([roll(500) as f64, roll(500) as f64]);
                states.push(State { position, ..State::new(name, roll(2) == 0) });
            }
        }
        for _ in 0..roll(6) {
            let symbols: SymbolSet = (0..roll(3).pow(3)).map(|_| pool[roll(pool.len())]).collect();
            let label = if symbols.is_empty() { Label::Epsilon } else { Label::symbols(symbols) };
            states[roll(count)].moves.push((label, StateId::new(roll(count))));
        }
        let original = Machine::new(states, StateId::new(roll(count)), &SymbolSet::default());
        let outline = |machine: &Machine| {
            let state = |s: &State| (s.name.clone(), s.accepting, s.merged_moves());
            (machine.start, machine.states.iter().map(state).collect::<Vec<_>>())
        };
        for file in
            [write::table::write, write::jflap::write].map(|write| write(&original).unwrap())
        {
            let read = machine(&file).unwrap_or_else(|error| panic!("{error}\n{file}"));
            assert_eq!(outline(&read), outline(&original), "{file}");
        }
        let nfa = original.to_nfa().unwrap();
        assert_reads_as(write::grammar::write(&nfa.to_grammar()), &nfa);
    }
}

#[test]
fn jflap_files_keep_their_positions_or_get_distinct_ones() {
    let places = |file: &str| {
        let states = machine(file).unwrap().states;
        states.iter().map(|state| state.position.unwrap()).collect::<Vec<_>>()
    };
    let drawn = sample("signed.v7.jff").replace("none", "n");
    assert_eq!(places(&write::jflap::write(&machine(&drawn).unwrap()).unwrap()), places(&drawn));
    for operand in ["(0+1)*1(0+1)", "(0+1)*1(0+1)^5"] {
        let places = places(&automata(&["show", operand, "--format", "jff"]).out);
        for (index, [x, y]) in places.iter().enumerate() {
            assert!(places[..index].iter().all(|[a, b]| (x - a).hypot(y - b) > 50.0));
        }
    }
}

#[test]
fn svg_shows_awkward_text_as_it_is() {
    assert_shows_the_ring(texts(&write::svg::write(&awkward_ring()).unwrap()));
}

#[test]
fn mermaid_gives_punctuation_by_number() {
    let chart = write::mermaid::write(&awkward_ring());
    let decode = |label: &str| {
        assert!(!label.contains(['<', '|', '\\', '`', '&', '*']), "{label}");
        let mut parts = label.split('#');
        let first = parts.next().unwrap().to_owned();
        parts.fold(first, |text, part| {
            let (number, rest) = part.split_once(';').unwrap();
            format!("{text}{}{rest}", char::from(number.parse::<u8>().unwrap()))
        })
    };
    let labels = chart.split('"').skip(1).step_by(2).filter(|label| *label != " ");
    assert_shows_the_ring(labels.map(decode).collect());
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_draws_the_dot_output() {
    let draw = |dot: &str| {
        let mut graphviz = std::process::Command::new("dot");
        graphviz.arg("-Tsvg");
        let drawn = feed(graphviz, dot);
        assert_eq!((drawn.status, drawn.err.as_str()), (0, ""));
        drawn.out
    };
    assert_shows_the_ring(texts(&draw(&write::dot::write(&awkward_ring()))));
    let dot = feed(command(&["show", "(0+1)*1(0+1)", "--format", "dot"]), "").out;
    // Four states, of which two have a second circle.
    assert_eq!(draw(&dot).matches("<ellipse").count(), 6);
}

/// The lines of a picture's arrows, each as many short segments.
fn curves(svg: &str) -> Vec<Vec<[f64; 2]>> {
    let picture = roxmltree::Document::parse(svg).unwrap();
    let curve = |path: &str| {
        let numbers: Vec<f64> = path.split(['M', 'Q', ' ', ',']).flat_map(str::parse).collect();
        let points = numbers.as_chunks::<2>().0;
        let bend = |p: &[[f64; 2]], t: f64| {
            [0, 1].map(|i| {
                (1.0 - t).powi(2) * p[0][i] + 2.0 * t * (1.0 - t) * p[1][i] + t * t * p[2][i]
            })
        };
        points
            .windows(3)
            .step_by(2)
            .flat_map(|p| (0..=24).map(move |step| bend(p, f64::from(step) / 24.0)))
            .collect()
    };
    picture.descendants().filter_map(|node| node.attribute("d")).map(curve).collect()
}

#[test]
fn no_arrow_passes_through_a_state() {
    let svg = automata(&["show", "(0+1)*1(0+1)^3", "--format", "svg"]).out;
    let (picture, points) = (roxmltree::Document::parse(&svg).unwrap(), curves(&svg).concat());
    for circle in picture.descendants().filter(|node| node.has_tag_name("circle")) {
        let [x, y, r] =
            ["cx", "cy", "r"].map(|name| circle.attribute(name).unwrap().parse::<f64>().unwrap());
        assert!(points.iter().all(|p| (p[0] - x).hypot(p[1] - y) > r - 1.0), "at {x}, {y}");
    }
}

#[test]
fn each_label_of_a_dense_diagram_belongs_to_one_arrow() {
    let rows = (0..12).map(|n| {
        format!("{}s{n} s{} s{}\n", if n == 0 { "->*" } else { "" }, 2 * n % 12, (2 * n + 1) % 12)
    });
    let svg =
        write::svg::write(&machine(format!("0 1\n{}", rows.collect::<String>())).unwrap()).unwrap();
    let curves = curves(&svg);
    let side = |l: &[[f64; 2]], p: [f64; 2]| {
        (l[1][0] - l[0][0]) * (p[1] - l[0][1]) - (l[1][1] - l[0][1]) * (p[0] - l[0][0])
    };
    let parts = |l: &[[f64; 2]], m: &[[f64; 2]]| side(l, m[0]) * side(l, m[1]) < 0.0;
    let cross = |a: usize, b: usize| {
        curves[a].windows(2).any(|l| curves[b].windows(2).any(|m| parts(l, m) && parts(m, l)))
    };
    let crossings: usize = (0..curves.len()).map(|b| (0..b).filter(|&a| cross(a, b)).count()).sum();
    assert!(crossings <= 1, "{crossings} crossings");
    let picture = roxmltree::Document::parse(&svg).unwrap();
    let labels: Vec<_> = picture
        .descendants()
        .filter(|node| node.has_tag_name("text") && node.text().is_some())
        .collect();
    assert_eq!(labels.len(), 24);
    for label in labels {
        let [x, y] = ["x", "y"].map(|axis| label.attribute(axis).unwrap().parse::<f64>().unwrap());
        let distance = |curve: &Vec<[f64; 2]>| {
            curve.iter().map(|p| (p[0] - x).hypot(p[1] - y + 5.0)).fold(f64::MAX, f64::min)
        };
        let mut distances: Vec<_> = curves.iter().map(distance).collect();
        distances.sort_by(f64::total_cmp);
        assert!(distances[1] > distances[0] + 4.0, "{:?} at {x}, {y}", &distances[..2]);
    }
}
