//! `compat::logos`: where logos's meaning differs from that of `derive(Lexer)`, and logos's own names.
//! The package `conformance/logos` compares random rules with logos itself.
#![deny(warnings)]

use std::fmt::Debug;

use automata::compat::logos::{self, Filter, Lexer, Logos, Source, Span, SpannedIter};

/// Checks the items of each input, written as `Variant:slice` or `?:slice`, by code and by table.
macro_rules! lexes {
    ($(#[$settings:meta])* { $($rules:tt)* } $($input:expr => $items:expr;)*) => {
        lexes!(@with speed, [$(#[$settings])*] { $($rules)* } $($input => $items;)*);
        lexes!(@with size, [$(#[$settings])*] { $($rules)* } $($input => $items;)*);
    };
    (@with $codegen:ident, [$($settings:tt)*] $rules:tt $($input:expr => $items:expr;)*) => {{
        #[derive(Logos, Debug)]
        #[allow(dead_code, reason = "only `Debug` reads the fields")]
        #[logos(codegen = $codegen)]
        $($settings)*
        enum Token $rules
        $(assert_eq!(describe::<Token>($input), $items, stringify!($codegen));)*
    }};
}

fn describe<'s, T>(source: &'s T::Source) -> String
where
    T: Logos<'s, Extras = ()> + Debug,
{
    let (mut lexer, mut items) = (T::lexer(source), Vec::new());
    while let Some(item) = lexer.next() {
        let slice: <T::Source as Source>::Slice<'s> = lexer.slice();
        let name = item.map_or("?".into(), |token| format!("{token:?}"));
        items.push(format!("{name}:{}", format!("{slice:?}").trim_matches('"')));
    }
    items.join(" ")
}

#[test]
fn a_tie_goes_to_the_rule_with_more_symbols() {
    lexes!({ #[regex("[a-z]+")] Name, #[regex("select", ignore(case))] Select }
        "select" => "Select:select";
    );
    lexes!({ #[regex("[a-z0-9]+")] Name, #[regex("0x[0-9a-fA-F]+")] Hex }
        "0x1f" => "Hex:0x1f";
    );
    lexes!(#[logos(skip "#[!a-z/]*")] { #[regex("#![a-z/]*\n?")] Shebang }
        "#!/bin" => "Shebang:#!/bin";
    );
    // A token counts its bytes, and a regex its characters.
    lexes!({ #[regex("[aé]é", priority = 5)] Given, #[token("éé")] Literal, #[regex("aé")] Regex }
        "ééaé" => "Literal:éé Given:aé";
    );
}

#[test]
fn an_error_covers_what_was_read() {
    lexes!(#[logos(skip " ")] { #[regex("'[a-z ]*'")] Quoted, #[regex("[a-z]+")] Word }
        "'ab cd" => "?:'ab cd";
        "'ab!é" => "?:'ab ?:! ?:é";
    );
    // `п` starts with the same byte as `а`, and `я` does not.
    lexes!({ #[regex("<[а-н]+>")] Tag }
        "<ап<ая" => "?:<ап ?:<а ?:я";
    );
    lexes!(#[logos(utf8 = false)] { #[regex("<[^>]>")] Tag }
        b"<\xE4\xB8>" => "?:[60, 228, 184] ?:[62]";
    );
}

#[test]
fn a_lazy_repeat_is_greedy_and_a_rule_need_not_win() {
    lexes!({ #[regex("<.*?>")] Tag, #[token("<>", priority = 1)] Never }
        "<a>b><>" => "Tag:<a>b><>";
    );
}

#[test]
fn a_subpattern_is_put_in_as_text_and_bytes_may_spell_a_character() {
    lexes!(#[logos(subpattern digit = "[0-9]", subpattern two = "(?&digit){2}")] {
        #[regex("(?&two)[(?&digit)_]*")] Number,
        #[token(b"\xC3\xA9")] E,
    }
        "12_3é" => "Number:12_3 E:é";
    );
}

#[test]
fn what_logos_drops_by_mistake_is_heeded() {
    lexes!(#[logos(skip("x", ignore(case)))] { #[regex("a+", |lex| (lex.slice().len()) + 1)] A(usize) }
        "Xaa" => "A(3):aa";
    );
    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[regex("a$")]
        Last,
    }
    assert_eq!(Lexer::<Token>::new_partial("a").next(), None);
}

/// Quadratic time would take hours on this.
#[test]
fn backing_up_far_again_and_again_stays_linear() {
    #[derive(Logos)]
    enum Token {
        #[token("a")]
        A,
        #[regex("a+b")]
        Long,
    }
    assert_eq!(Token::lexer(&"a".repeat(300_000)).flatten().count(), 300_000);
}

mod front {
    pub use automata::compat::logos as lexing;
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Fault(Span);

#[derive(Logos, Debug, PartialEq)]
#[logos(crate = front::lexing, export_dir = "graphs", type S = &str)]
#[logos(extras = Vec<&'s str>, error(Fault, |lex| Fault(lex.span())))]
enum Outer<'a, S> {
    #[regex("[a-z]+", |lex| { lex.extras.push(lex.slice()); lex.slice() })]
    Name(&'a str),
    #[regex("[0-9]+")]
    Digits(S),
    #[token(" ", logos::skip)]
    #[token("'", |lex| Filter::Emit(Outer::Count(Inner::lexer(lex.remainder()).count())))]
    Quote,
    Count(usize),
}

#[derive(Logos, Debug, PartialEq)]
#[logos(extras = usize)]
enum Inner {
    #[regex("[^ ]", |lex| lex.extras)]
    Any(usize),
}

#[test]
fn the_sources_lifetime_is_called_s_and_a_lexer_can_change_its_rules() {
    let mut items: SpannedIter<'_, Outer<'_, &str>> = Outer::lexer("ab 1?'xy").spanned();
    assert_eq!(items.next(), Some((Ok(Outer::Name("ab")), 0..2)));
    assert_eq!(items.next(), Some((Ok(Outer::Digits("1")), 3..4)));
    assert_eq!(Outer::lex(&mut items), Some(Err(Fault(4..5))));
    assert_eq!(items.next(), Some((Ok(Outer::Count(2)), 5..6)));
    assert_eq!(format!("{:?}", *items), r#"Lexer { source: "ab 1?'xy", extras: ["ab"], .. }"#);
    let mut inner = (*items).clone().morph_map_extras::<Inner, _>(|names| names.len());
    assert_eq!((inner.span(), inner.next()), (5..6, Some(Ok(Inner::Any(1)))));
    assert_eq!(inner.morph_default_extras::<Inner>().next(), Some(Ok(Inner::Any(0))));
}

#[test]
fn a_source_is_read_within_its_bounds() {
    let text = String::from("aé");
    assert_eq!((text.read(0), text.read::<&[u8; 3]>(1)), (Some(b'a'), None));
    assert_eq!((Source::slice(&text, 1..3), Source::slice(&text, 1..2)), (Some("é"), None));
    assert_eq!((text.find_boundary(2), text.is_boundary(3), text.is_boundary(4)), (3, true, false));
}

#[test]
fn a_chosen_type_may_have_any_name() {
    mod rt {
        #[derive(Debug, PartialEq)]
        pub struct Length(pub usize);
    }
    #[derive(Logos, Debug, PartialEq)]
    #[logos(type S = rt::Length)]
    enum Token<S> {
        #[regex("[a-z]+", |lexer| rt::Length(lexer.slice().len()))]
        Word(S),
    }
    assert!(Token::lexer("ab").eq([Ok(Token::Word(rt::Length(2)))]));
}

#[test]
fn a_callback_may_return_a_borrow_of_the_lexer() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(extras = String, error(String, |lexer| lexer.extras.as_str()))]
    enum Token {
        #[token("a", |lexer| Err::<(), _>(&lexer.extras[1..]))]
        Refused,
    }
    let items = Token::lexer_with_extras("ab", "why".to_owned());
    assert!(items.eq([Err("hy".to_owned()), Err("why".to_owned())]));
}

#[test]
fn a_generic_lexer_can_go_to_another_thread() {
    fn count<'s, T: Logos<'s, Source = str, Extras = ()>>(text: &'s str) -> (usize, usize) {
        let (moved, shared) = (T::lexer(text), T::lexer(text).spanned());
        std::thread::scope(|scope| {
            let moved = scope.spawn(move || moved.count());
            let shared = scope.spawn(|| shared.remainder().len());
            (moved.join().unwrap(), shared.join().unwrap())
        })
    }
    #[derive(Logos)]
    enum Token {
        #[token("ab")]
        Pair,
    }
    assert_eq!(count::<Token>("abab"), (2, 4));
}
