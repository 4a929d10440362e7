//! The command line. The comments here are the text of `--help`.

use std::path::PathBuf;

use automata_core::Limits;
use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};

use crate::convert::Method;
use crate::machine::flaws::Property;
use crate::session::Stage;
use crate::steps::Working;
use crate::write::{Format, Notation};

/// See, run and compare finite automata and grammars
#[derive(Parser)]
#[command(
    name = "automata",
    version,
    after_help = "\
Marking:
  check X PATH... Compare each file, and each file in a folder, with the reference X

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
  '{a^n b^n}'     a set-builder language, which may have a condition after a bar
  FILE            any of these, a table, a list of moves, JFLAP, DOT or TikZ; - is standard input
Text may be pasted as LaTeX.

Exit status: 0 yes, 1 no, 2 error.

Examples:
  automata show '(0+1)*1(0+1)' --format svg > diagram.svg
  automata equiv homework.jff '(a+b)*ab'
  automata check '(a+b)*ab' homework/ --format csv > marks.csv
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
    /// Textbook notation, /regex syntax/, a grammar, a set or a file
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
    /// Print the automaton as a table, a diagram, LaTeX or a JFLAP file
    #[command(after_help = "Examples:
  automata show '(0+1)*1(0+1)'
  automata show nfa.jff --stage dfa --format svg > subsets.svg
  automata show '(a+b)*abb' --stage thompson
  automata show nfa.jff --steps
  automata show nfa.jff --stage nfa --format tikz > diagram.tex")]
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
    #[command(after_help = "Examples:
  automata equiv '(1+01*0)*' '1*(01*01*)*'
  automata equiv 'S -> aSb | ε' '{a^n b^n | n ≥ 0}' --up-to 12")]
    Equiv(Compare),
    /// Say whether every word of X is in Y, or give a shortest counterexample
    #[command(after_help = "Example:\n  automata subset '/[0-9]{4}/' '/\\d+/'")]
    Subset(Compare),
    /// Mark files against a reference, with one row for each; the status is 0 if all pass
    #[command(
        hide = true,
        after_help = "Examples:
  automata check '(a+b)*ab' homework/ --require dfa,complete
  automata check '{a^n b^n | n ≥ 0}' grammars/ --up-to 10 --format csv > marks.csv"
    )]
    Check(Check),
    /// Print a simplified expression, which is itself an operand
    #[command(after_help = "Examples:
  automata to-regex 'S -> 1S | 0A | ε, A -> 1A | 0S'
  automata to-regex dfa.txt --order q,p --steps")]
    ToRegex(ToRegex),
    /// Print a right-linear grammar
    #[command(after_help = "Example:\n  automata to-grammar '(a+b)*aa'")]
    ToGrammar(ToGrammar),
    /// List the first words, shortest first, and count the words of each length
    #[command(after_help = "Example:\n  automata words '(ab+aba)*' --limit 10 --count 100")]
    Words(Words),
    /// List the Myhill-Nerode classes, and a suffix that tells each two apart
    #[command(after_help = "Examples:
  automata classes '(a+b)*aa'
  automata classes '{a^n b^n | n ≥ 0}' --words a,aa,aaa")]
    Classes(Classes),
    /// Split a word as xyz so that every xy...yz is in the language, or show that no split does
    #[command(after_help = "Examples:
  automata pump 'a(bc)*d' abcbcd
  automata pump 'S -> aSb | ε' aaabbb --length 3")]
    Pump(Pump),
    /// Print a leftmost derivation and its parse tree, or two if the word is ambiguous
    #[command(after_help = "Examples:
  automata derive 'E -> E+E | E×E | (E) | a' 'a+a×a' --format svg > trees.svg
  automata derive 'S -> SS | (S) | ε' --ambiguous")]
    Derive(Derive),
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
pub struct Shown {
    /// Show the working before the result
    #[arg(long)]
    pub steps: bool,
    /// Show only this step of the working
    #[arg(long, value_name = "NUMBER")]
    pub step: Option<usize>,
}

#[derive(Args)]
pub struct Steps {
    #[command(flatten)]
    pub shown: Shown,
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
    /// The words to run; '' or ε is the empty word, and a^3 is aaa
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
    /// How to print the verdicts, and the steps, which are paths and trees of computations
    #[arg(long, value_enum, default_value_t = Format::Table)]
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
    /// How to print the expression and the steps
    #[arg(long, value_enum, default_value_t = Format::Table)]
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
    /// How to print it
    #[arg(long, value_enum, default_value_t = Format::Table)]
    pub format: Format,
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
    #[command(flatten)]
    pub shown: Shown,
    /// How to print it
    #[arg(long, value_enum, default_value_t = Format::Table)]
    pub format: Format,
}

#[derive(Args)]
pub struct Classes {
    #[command(flatten)]
    pub operand: Operand,
    /// The most classes to tell apart in pairs [default: 32; for a context-free grammar or a set, 10]
    #[arg(long, short = 'n', value_name = "N")]
    #[arg(value_parser = clap::value_parser!(u16).range(..=1000))]
    pub limit: Option<u16>,
    /// Test these prefixes instead: a list such as ε,a,aa, or a file with one on each line
    #[arg(long, value_name = "WORDS", num_args = 1.., conflicts_with = "limit")]
    pub words: Vec<String>,
    #[command(flatten)]
    pub shown: Shown,
    /// How to print it
    #[arg(long, value_enum, default_value_t = Format::Table)]
    pub format: Format,
}

#[derive(Args)]
pub struct Compare {
    #[command(flatten)]
    pub pair: Pair,
    /// Compare a grammar or a set on all words up to this length, which is evidence and not proof
    #[arg(long, value_name = "LENGTH", value_parser = clap::value_parser!(u16).range(..=1000))]
    pub up_to: Option<u16>,
}

#[derive(Args)]
pub struct Check {
    /// The right answer, as any operand
    #[arg(value_hint = ValueHint::FilePath)]
    pub reference: String,
    /// The files to mark, and folders of them
    #[arg(value_name = "PATH", required = true, value_hint = ValueHint::AnyPath)]
    pub paths: Vec<PathBuf>,
    /// What each answer must also be
    #[arg(long, value_enum, value_name = "PROPERTIES", value_delimiter = ',')]
    pub require: Vec<Property>,
    /// A file of words, one a line, each with accept or reject
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub words: Option<String>,
    /// Compare grammars and sets on all words up to this length, which is evidence and not proof
    #[arg(long, value_name = "LENGTH", value_parser = clap::value_parser!(u16).range(..=1000))]
    pub up_to: Option<u16>,
    /// The table's form
    #[arg(long, value_enum, default_value_t = Sheet::Text)]
    pub format: Sheet,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Sheet {
    #[value(alias = "table")]
    Text,
    Csv,
    Markdown,
    Latex,
}

#[derive(Args)]
pub struct ToGrammar {
    #[command(flatten)]
    pub operand: Operand,
    /// Make a variable of each state of this automaton, under the state's name
    #[arg(long, value_enum)]
    pub stage: Option<Stage>,
    #[command(flatten)]
    pub steps: Steps,
    /// How to print the grammar and the steps
    #[arg(long, value_enum, default_value_t = Format::Table)]
    pub format: Format,
}

#[derive(Args)]
pub struct Derive {
    /// A context-free grammar, or a file that holds one
    #[arg(value_hint = ValueHint::FilePath)]
    pub grammar: String,
    /// The word to derive; '' or ε is the empty word
    #[arg(allow_negative_numbers = true, required_unless_present = "ambiguous")]
    pub word: Option<String>,
    /// Search for a shortest word that has two parse trees; the status is 0 if one is found
    #[arg(long, conflicts_with = "word")]
    pub ambiguous: bool,
    /// The longest word to search among [default: 12]
    #[arg(long, value_name = "LENGTH", conflicts_with = "word")]
    #[arg(value_parser = clap::value_parser!(u16).range(..=1000))]
    pub up_to: Option<u16>,
    #[command(flatten)]
    pub steps: Steps,
    /// How to print it; svg, tikz, dot and mermaid draw the trees
    #[arg(long, value_enum, default_value_t = Format::Table)]
    pub format: Format,
}
