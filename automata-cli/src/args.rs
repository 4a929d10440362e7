//! The command line. The comments here are the text of `--help`.

use automata_core::Limits;
use clap::{Args, Parser, Subcommand, ValueHint};

use crate::convert::Method;
use crate::session::Stage;
use crate::steps::Working;
use crate::write::{Format, Notation};

/// See, run and compare finite automata and grammars
#[derive(Parser)]
#[command(
    name = "automata",
    version,
    after_help = "\
Constructions, which take the options of show:
  union X Y       The words in X or in Y
  intersect X Y   The words in both
  difference X Y  The words in X and not in Y
  concat X Y      A word of X, and then a word of Y
  complement X    The words over the alphabet that are not in X
  star X          Any number of words of X
  reverse X       The words of X, read backwards

An operand is one of:
  '(0+1)*1'       textbook notation, where + is union
  '/[01]*1/'      the regex crate's syntax, between slashes
  'S -> aS | b'   a grammar
  FILE            a JFLAP file, a table, a list of moves, a grammar or an expression; - is standard input

Exit status: 0 yes, 1 no, 2 error.

Examples:
  automata show '(0+1)*1(0+1)' --format svg > diagram.svg
  automata equiv homework.jff '(a+b)*ab'
  automata intersect even.txt '(0+1)*1' | automata show - --steps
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
    /// A letter that stands for the empty word, such as e
    #[arg(long, global = true, value_name = "LETTER", display_order = 101)]
    #[arg(value_parser = clap::builder::NonEmptyStringValueParser::new())]
    pub empty_word: Option<String>,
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
  automata show nfa.jff --stage dfa --format svg > subsets.svg
  automata show '(a+b)*abb' --stage thompson
  automata show nfa.jff --steps")]
    Show(One),
    /// The words in X or in Y: the product of two DFAs, or else a new start before both
    #[command(hide = true, after_help = "Example:\n  automata union 'a*b' 'ba*' --steps")]
    Union(Two),
    /// The words in both X and Y, by the product construction
    #[command(hide = true, alias = "intersection")]
    #[command(after_help = "Example:\n  automata intersect '(aa)*' '(aaa)*' | automata to-regex -")]
    Intersect(Two),
    /// The words in X and not in Y, by the product construction
    #[command(hide = true, after_help = "Example:\n  automata difference '(a+b)*' 'a*'")]
    Difference(Two),
    /// A word of X and then a word of Y, joined by empty moves
    #[command(hide = true, after_help = "Example:\n  automata concat 'a*b' 'ba*'")]
    Concat(Two),
    /// The words over the alphabet that are not in X: a complete DFA, with acceptance swapped
    #[command(hide = true, after_help = "Example:\n  automata complement 'a*' --alphabet ab")]
    Complement(One),
    /// Any number of words of X, one after another
    #[command(hide = true, after_help = "Example:\n  automata star 'ab+aba' --stage min")]
    Star(One),
    /// The words of X, read backwards: every move is turned round
    #[command(hide = true, after_help = "Example:\n  automata reverse '(a+b)*abb'")]
    Reverse(One),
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
    #[command(after_help = "Examples:
  automata to-regex 'S -> 1S | 0A | ε, A -> 1A | 0S'
  automata to-regex dfa.txt --order q,p --steps")]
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
    /// Split a word as xyz so that every xy...yz is in the language, or show that no split does
    #[command(after_help = "Examples:
  automata pump 'a(bc)*d' abcbcd
  automata pump 'S -> aSb | ε' aaabbb --length 3")]
    Pump(Pump),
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
pub struct One {
    #[command(flatten)]
    pub operand: Operand,
    #[command(flatten)]
    pub view: View,
}

#[derive(Args)]
pub struct Two {
    #[command(flatten)]
    pub pair: Pair,
    #[command(flatten)]
    pub view: View,
}

#[derive(Args)]
pub struct View {
    /// Which automaton [default: min for show; nfa, which is as built, for a construction]
    #[arg(long, value_enum)]
    pub stage: Option<Stage>,
    /// How to print it
    #[arg(long, value_enum, default_value_t = Format::Table)]
    pub format: Format,
    /// Include a DFA's dead state
    #[arg(long)]
    pub complete: bool,
    #[command(flatten)]
    pub steps: Steps,
}

#[derive(Args)]
#[command(group = clap::ArgGroup::new("working").args(["steps", "step"]).multiple(true))]
pub struct Steps {
    /// Show the working before the result
    #[arg(long)]
    pub steps: bool,
    /// Show only this step of the working
    #[arg(long, value_name = "NUMBER")]
    pub step: Option<usize>,
    /// The most steps of one kind, and the most items in a step
    #[arg(long, short = 'n', value_name = "N", requires = "working")]
    #[arg(default_value_t = Working::USUAL_LIMIT)]
    pub limit: usize,
}

#[derive(Args)]
#[command(group = clap::ArgGroup::new("traced").args(["trace", "steps", "step"]).multiple(true))]
pub struct Run {
    #[command(flatten)]
    pub operand: Operand,
    /// The words to run; '' or ε is the empty word
    #[arg(value_name = "WORD", required_unless_present = "file", allow_negative_numbers = true)]
    pub words: Vec<String>,
    /// A file of words, one a line; - is standard input
    #[arg(long = "words", value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub file: Option<String>,
    /// Print each configuration: the state, and the rest of the word
    #[arg(long)]
    pub trace: bool,
    /// Which automaton to follow [default: min for an expression, else nfa]
    #[arg(long, value_enum, requires = "traced")]
    pub stage: Option<Stage>,
    #[command(flatten)]
    pub steps: Steps,
    /// How to print the steps, which are an accepting path for each word
    #[arg(long, value_enum, default_value_t = Format::Table, requires = "working")]
    pub format: Format,
}

#[derive(Args)]
pub struct ToRegex {
    #[command(flatten)]
    pub operand: Operand,
    /// The notation [default: regex for a /regex/ or a large alphabet, else textbook]
    #[arg(long, value_enum)]
    pub notation: Option<Notation>,
    /// Work on this very automaton [default: the shortest result from several automata]
    #[arg(long, value_enum)]
    pub method: Option<Method>,
    /// The states to eliminate or to number first, such as p,q,r
    #[arg(long, value_name = "STATES")]
    pub order: Option<String>,
    #[command(flatten)]
    pub steps: Steps,
    /// How to print the steps
    #[arg(long, value_enum, default_value_t = Format::Table, requires = "working")]
    pub format: Format,
}

#[derive(Args)]
pub struct Pump {
    #[command(flatten)]
    pub operand: Operand,
    /// A word of the language [default with --length: one that no split pumps, if one is found]
    #[arg(allow_negative_numbers = true, required_unless_present = "length")]
    pub word: Option<String>,
    /// Play the pumping game against this pumping length: try every split
    #[arg(long, value_name = "P", value_parser = clap::value_parser!(u16).range(1..=1000))]
    pub length: Option<u16>,
    /// The most splits to list
    #[arg(long, short = 'n', value_name = "N", default_value_t = 100)]
    pub limit: usize,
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
    /// The most classes to tell apart in pairs [default: 32; for a context-free grammar, 10]
    #[arg(long, short = 'n', value_name = "N")]
    #[arg(value_parser = clap::value_parser!(u16).range(..=1000))]
    pub limit: Option<u16>,
}
