//! User-agent rules: for each string, the first rule that matches, and its groups.

use std::hint::black_box;
use std::time::Instant;

use automata_bench::{Args, Race, Table, data, figure, markdown};

use crate::Sizes;
use crate::peers::{Plain, filtered};

/// A checksum of a rule's index and of the groups that it finds.
macro_rules! answer {
    ($index:expr, $rule:expr, $agent:expr) => {{
        let groups = $rule.captures($agent).expect("the rule matched");
        let ends = groups.iter().flatten().map(|group| group.start() + 3 * group.end());
        1000 * ($index + 1) + ends.sum::<usize>()
    }};
}

type Parser = Box<dyn Fn(&str) -> Option<usize>>;
type Start = fn(&'static automata::compat::RegexSet) -> Parser;

/// All that each contender does before it can answer.
const CONTENDERS: [(&str, Start); 3] = [
    ("automata", |set| {
        Box::new(|agent| set.first(agent).map(|index| answer!(index, set.regex(index), agent)))
    }),
    ("RegexSet", |set| {
        let Plain { set, each } = Plain::new(set.patterns());
        Box::new(move |agent| set.matches(agent).iter().next().map(|i| answer!(i, each[i], agent)))
    }),
    ("regex-filtered", |set| {
        let set = filtered(set.patterns());
        Box::new(move |agent| set.matching(agent).next().map(|(i, rule)| answer!(i, rule, agent)))
    }),
];

pub fn print(args: &Args, sizes: Sizes) {
    let text = data::read("rules/agent-strings.txt");
    let agents: Vec<_> = text.lines().collect();
    let mut table = Table::new("Sets: the first rule that matches each user agent, and its groups");
    let header = ["milliseconds to the first answer"].into_iter().chain(CONTENDERS.map(|c| c.0));
    let mut starts = vec![header.map(String::from).collect::<Vec<_>>()];
    for set in sizes {
        let name = format!("agents, {} rules", set.len());
        if !args.wants(&name) {
            continue;
        }
        let (mut race, mut line) = (Race::new(&name, text.len()), vec![name]);
        for (contender, start) in CONTENDERS {
            let (began, agents) = (Instant::now(), &agents);
            let parse = start(set);
            black_box(parse(agents[1]));
            line.push(figure(began.elapsed().as_secs_f64() * 1000.0));
            race =
                race.with(contender, move || agents.iter().filter_map(|agent| parse(agent)).sum());
        }
        table.push(race.run());
        starts.push(line);
    }
    if starts.len() > 1 {
        println!("{table}{}", markdown(&starts));
    }
}
