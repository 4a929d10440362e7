//! One program is compiled with each crate's imports, and must print the same.

/// Uses every item of the crate's `Regex` by its own name and signature.
macro_rules! program {
    ($text:ty, $owned:ty) => {
        use std::borrow::Cow;

        /// A struct can hold the iterators, with both their lifetimes.
        struct Iterators<'r, 'h> {
            matches: Matches<'r, 'h>,
            captures: CaptureMatches<'r, 'h>,
            split: Split<'r, 'h>,
            splitn: SplitN<'r, 'h>,
            names: CaptureNames<'r>,
        }

        struct Counter(u8);

        impl Replacer for Counter {
            fn replace_append(&mut self, captures: &Captures<'_>, out: &mut $owned) {
                self.0 += 1;
                captures.expand(format!("<{}:$1>", self.0).as_ref(), out);
            }
        }

        fn spans(captures: Captures<'_>) -> Vec<Option<std::ops::Range<usize>>> {
            let groups: SubCaptureMatches<'_, '_> = captures.iter();
            assert_eq!(groups.len(), captures.len());
            groups.map(|group| group.map(Match::into)).collect()
        }

        pub fn observe(regex: &Regex, text: &$text) -> Vec<String> {
            let mut seen = Vec::new();
            macro_rules! see {
                ($value:expr) => {
                    seen.push(format!("{} = {:?}", stringify!($value), $value))
                };
            }
            see!((regex, regex.to_string(), regex.as_str()));
            see!((regex.captures_len(), regex.static_captures_len()));
            see!((regex.is_match(text), regex.shortest_match(text).is_some()));
            see!((regex.find(text).map(|found| found.range()), regex.captures(text).map(spans)));
            see!(regex.captures(text).map(|c| (c[0].to_owned(), c.name("a").map(|a| a.len()))));
            let all = Iterators {
                matches: regex.find_iter(text),
                captures: regex.captures_iter(text),
                split: regex.split(text),
                splitn: regex.splitn(text, 2),
                names: regex.capture_names(),
            };
            see!(all.matches.map(|found| found.range()).collect::<Vec<_>>());
            see!(all.captures.map(spans).collect::<Vec<_>>());
            see!((all.split.collect::<Vec<_>>(), all.splitn.collect::<Vec<_>>()));
            see!((all.names.len(), all.names.collect::<Vec<_>>()));

            let mut locations: CaptureLocations = regex.capture_locations();
            see!((locations.len(), locations.get(0)));
            see!(regex.captures_read(&mut locations, text).map(|found| found.range()));
            for start in 0..=text.len() {
                see!(regex.is_match_at(text, start));
                see!(regex.shortest_match_at(text, start).is_some());
                see!(regex.find_at(text, start).map(|found| found.range()));
                see!(regex.captures_at(text, start).map(spans));
                if regex.captures_read_at(&mut locations, text, start).is_some() {
                    see!((0..=locations.len()).map(|i| locations.get(i)).collect::<Vec<_>>());
                }
                see!(locations.get(0));
            }

            let (template, plain): (&$text, &$text) = ("[$a|${1}x|$$|$9]".as_ref(), "-".as_ref());
            let owned: $owned = template.to_owned();
            see!(matches!(regex.replace(text, plain), Cow::Borrowed(_)));
            see!((regex.replace(text, template), regex.replace_all(text, plain)));
            see!((regex.replacen(text, 2, &owned), regex.replacen(text, 0, owned.clone())));
            see!(regex.replace_all(text, Cow::Borrowed(template)));
            see!(regex.replace_all(text, NoExpand(template)));
            see!(regex.replace_all(text, |captures: &Captures| captures[0].repeat(2)));
            let mut counter = Counter(0);
            see!(regex.replace_all(text, counter.by_ref()));
            see!(regex.replace_all(text, counter));
            seen
        }
    };
}

macro_rules! programs {
    ($($name:ident: $($module:ident)::+, $text:ty, $owned:ty;)*) => {$(
        mod $name {
            use $($module)::+::{
                CaptureLocations, CaptureMatches, CaptureNames, Captures, Match, Matches, NoExpand,
                Regex, Replacer, Split, SplitN, SubCaptureMatches,
            };
            program!($text, $owned);
        }
    )*};
}

programs! {
    ours: automata::compat, str, String;
    theirs: regex, str, String;
    our_bytes: automata::compat::bytes, [u8], Vec<u8>;
    their_bytes: regex::bytes, [u8], Vec<u8>;
}

use automata::compat::{self, bytes, regex};

#[test]
fn text_gives_what_regex_gives() {
    let patterns = [
        regex!(""),
        regex!(r"\b"),
        regex!("a*"),
        regex!("(?<a>a+)(b)?|(c)"),
        regex!(r"^(\w+) (\w+)$"),
        regex!("(a|ab)(c|bcd)?(d*)", state_limit = 0),
        regex!("(a)(b)?(c)?(d)?(e)?(f)?(g)?", codegen = size),
        regex!("(a*)(b*)(c*)(d*)(a*)(b*)(c*)(d*)(a*)(b*)(c*)(d*)(a*)(b*)(c*)(?<a>d*)"),
        // Its machine has more registers than its 16 groups keep.
        regex!(
            "(?:(a+)|(b+)|(c+)|(d+)|(e+)|(f+)|(g+)|(h+)|(i+)|(j+)|(k+)|(l+)|(m+)|(n+)|(o+)|(p+))*z"
        ),
        // A search for a rare word runs as data, in code that all patterns share.
        regex!(r"(Quux)/(\d+).{0,20}?(?<a>z)"),
        regex!("(.)?(.)?(.)?(.)?(.)?(.)?(.)?(.)?(.)?(.)?(.)?(.)?(.)?(.)?(.)?(.)?(.)?(.)?(.)?(d)"),
    ];
    for ours in patterns {
        let theirs = regex::Regex::new(ours.as_str()).unwrap();
        let whole = regex::Regex::new(&format!("^(?:{ours})$")).unwrap();
        for text in
            ["", "abcd", "aab cabcdd", "xyz", "Quux/12 abpaz z", "abcdefgabcdabcdabcdabcdabcd"]
        {
            assert_eq!(ours::observe(ours, text), theirs::observe(&theirs, text), "{text}");
            assert_eq!(ours.accepts(text), whole.is_match(text), "{ours} on {text}");
        }
    }
}

#[test]
fn bytes_give_what_regex_gives() {
    for ours in [bytes::regex!(""), bytes::regex!(r"(?-u)(?<a>\xFF+)(.)?"), bytes::regex!(r"(\w)")]
    {
        let theirs = regex::bytes::Regex::new(ours.as_str()).unwrap();
        for text in [&b""[..], b"a\xFF\xFFb\xFF", "é a".as_bytes()] {
            assert_eq!(our_bytes::observe(ours, text), their_bytes::observe(&theirs, text));
        }
    }
    assert_eq!(&*bytes::regex!("(a)").replace(b"cat", b"$1$1"), b"caat");
}

#[test]
fn escape_gives_what_regex_gives() {
    let text: String = ('\0'..='\u{100}').collect();
    assert_eq!(compat::escape(&text), regex::escape(&text));
}
