//! The command line. The comments here are the text of `--help`.

use automata_core::Limits;
use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};

/// See, run and compare finite automata and grammars
#[derive(Parser)]
#[command(
    name = "automata",
    version,
    after_help = "\
An operand is one of:
  '(0+1)*1'       textbook notation, where + is union
  '/[01]*1/'      the regex crate's syntax, between slashes
  'S -> aS | b'   a right-linear grammar
  FILE            a JFLAP file, a transition table or a grammar; - is standard input

Exit status: 0 yes, 1 no, 2 error.

Examples:
  automata show '(0+1)*1(0+1)' --format svg > diagram.svg
  automata equiv homework.jff '(a+b)*ab'
  automata info '/\\w+@\\w+/'"
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Answer in JSON
    #[arg(long, global = true, display_order = 100)]
    pub json: bool,
    /// The alphabet, such as 01 [default: the symbols that occur; for /regex/, all of Unicode]
    #[arg(long, global = true, value_name = "SYMBOLS", display_order = 101)]
    pub alphabet: Option<String>,
    /// The most DFA states to build, which also bounds other work [default: 200000; to-regex: 10000]
    #[arg(long, global = true, value_name = "N", display_order = 102)]
    pub state_limit: Option<usize>,
}

impl Arguments {
    pub fn limits(&self) -> Limits {
        // A step of state elimination costs far more than one of the subset construction.
        let usual = if matches!(self.command, Command::ToRegex(_)) { 10_000 } else { 200_000 };
        Limits::default().with_states(self.state_limit.unwrap_or(usual))
    }
}

#[derive(Args)]
pub struct Operand {
    /// Textbook notation, /regex syntax/, a grammar or a file
    #[arg(value_name = "X", value_hint = ValueHint::FilePath)]
    pub text: String,
}

#[derive(Args)]
pub struct Pair {
    #[command(flatten)]
    pub left: Operand,
    /// Another operand
    #[arg(value_name = "Y", value_hint = ValueHint::FilePath)]
    pub right: String,
}

#[derive(Subcommand)]
pub enum Command {
    /// Sizes at each stage, facts about the language, and the matcher that the macro would emit
    #[command(after_help = "Example:\n  automata info '/\\p{L}{8,13}/'")]
    Info {
        #[command(flatten)]
        operand: Operand,
        /// Also print what each pass of the macro makes, why it searches as it does, and the bytes of each table
        #[arg(long)]
        explain: bool,
    },
    /// Print the automaton as a table, a diagram or a JFLAP file
    #[command(after_help = "Examples:
  automata show '(0+1)*1(0+1)'
  automata show nfa.jff --stage dfa --format svg > subsets.svg")]
    Show(Show),
    /// Say whether words are accepted; the status is 0 if all are
    #[command(after_help = "Example:\n  automata run '(0+1)*1(0+1)' 0110 0101 --trace")]
    Run(Run),
    /// Say whether X and Y have the same words, or give a shortest counterexample
    #[command(after_help = "Example:\n  automata equiv '(1+01*0)*' '1*(01*01*)*'")]
    Equiv(Pair),
    /// Say whether every word of X is in Y, or give a shortest counterexample
    #[command(after_help = "Example:\n  automata subset '/[0-9]{4}/' '/\\d+/'")]
    Subset(Pair),
    /// Print a simplified expression, which is itself an operand
    #[command(after_help = "Example:\n  automata to-regex 'S -> 1S | 0A | ε, A -> 1A | 0S'")]
    ToRegex(ToRegex),
    /// Print a right-linear grammar
    #[command(after_help = "Example:\n  automata to-grammar '(a+b)*aa'")]
    ToGrammar(Operand),
    /// List the first words, shortest first, and count the words of each length
    #[command(after_help = "Example:\n  automata words '(ab+aba)*' --limit 10 --count 100")]
    Words(Words),
    /// List the Myhill-Nerode classes, and a suffix that tells each two apart
    #[command(after_help = "Example:\n  automata classes '(a+b)*aa'")]
    Classes(Classes),
    /// Split a word as xyz, so that every xy...yz is in the language
    #[command(after_help = "Example:\n  automata pump 'a(bc)*d' abcbcd")]
    Pump {
        #[command(flatten)]
        operand: Operand,
        /// A word of the language
        #[arg(allow_negative_numbers = true)]
        word: String,
    },
    /// Print a leftmost derivation and its parse tree, or two if the word is ambiguous
    #[command(after_help = "Example:\n  automata derive 'E -> E+E | E×E | (E) | a' 'a+a×a'")]
    Derive {
        /// A context-free grammar, or a file that holds one
        #[arg(value_hint = ValueHint::FilePath)]
        grammar: String,
        /// The word to derive; '' or ε is the empty word
        #[arg(allow_negative_numbers = true)]
        word: String,
    },
    /// Print a script that completes commands and options in a shell
    #[command(after_help = "Example:\n  automata completions bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct Show {
    #[command(flatten)]
    pub operand: Operand,
    /// Which automaton
    #[arg(long, value_enum, default_value_t = Stage::Min)]
    pub stage: Stage,
    /// How to print it
    #[arg(long, value_enum, default_value_t = Format::Table)]
    pub format: Format,
    /// Include a DFA's dead state
    #[arg(long)]
    pub complete: bool,
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub operand: Operand,
    /// The words to run; '' or ε is the empty word
    #[arg(value_name = "WORD", required = true, allow_negative_numbers = true)]
    pub words: Vec<String>,
    /// Print each configuration: the state, and the rest of the word
    #[arg(long)]
    pub trace: bool,
    /// Which automaton to trace [default: min for an expression, else nfa]
    #[arg(long, value_enum, requires = "trace")]
    pub stage: Option<Stage>,
}

#[derive(Args)]
pub struct ToRegex {
    #[command(flatten)]
    pub operand: Operand,
    /// The notation [default: regex for a /regex/ or a large alphabet, else textbook]
    #[arg(long, value_enum)]
    pub notation: Option<Notation>,
}

#[derive(Args)]
pub struct Words {
    #[command(flatten)]
    pub operand: Operand,
    /// The most words to list
    #[arg(long, short = 'n', value_name = "N", default_value_t = 20)]
    pub limit: usize,
    /// List no longer word, and count every length up to this [default: count up to 8]
    #[arg(long, value_name = "LENGTH", value_parser = clap::value_parser!(u16).range(..=1000))]
    pub max_length: Option<u16>,
    /// Count only the words of these lengths
    #[arg(long, value_name = "LENGTH", value_delimiter = ',')]
    pub count: Vec<usize>,
}

#[derive(Args)]
pub struct Classes {
    #[command(flatten)]
    pub operand: Operand,
    /// The most classes to tell apart in pairs
    #[arg(long, short = 'n', value_name = "N", default_value_t = 32)]
    #[arg(value_parser = clap::value_parser!(u16).range(..=1000))]
    pub limit: u16,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Stage {
    /// The automaton as it was written, or an expression's by Thompson's construction
    Nfa,
    /// The subset construction's DFA, with each state named by its set
    Dfa,
    /// The minimal DFA
    Min,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Table,
    Dot,
    Mermaid,
    Svg,
    Jff,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Notation {
    Textbook,
    Regex,
}
