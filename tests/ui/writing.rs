use automata::{dfa, regex, regex_set};

const WORD: &str = "[a-z]+";

regex! {
    let digit = "[9-0]";
    let unclosed = "(a";
    let ping = "a(?&pong)";
    let pong = "b(?&ping)";
    Number = "x(?&digit)+";
    Leak = "(?&unclosed)b";
    Loop = "(?&ping)";
    Unknown = "a(?&nothing)";
    Both = "a" & "b";
    UsesBoth = "(?&Both)";
}

fn main() {
    regex!("a"q);
    regex!("a**["i);
    dfa!("a"i);
    dfa!(let a = "a"; "a");
    regex!(concat!("^", WORD));
    regex!(concat!("a"i, "b"));
    regex!(concat!("fine", "[z-a]", "fine"));
    regex!(let a = "a"; let a = "b"; "(?&a)");
    regex!(let unused = "(?&unused)"; "a");
    regex!(let a = WORD; "(?&a)");
    regex!("(?&a b)");
    regex!("a"; "b");
    regex!(include_str!("../patterns/unclosed.txt"));
    regex_set!(include_str!("../patterns/unclosed.txt").lines());
    regex! {
        let a = "xxxxxxxxxxxxxxxx";
        let b = "(?&a)(?&a)(?&a)(?&a)(?&a)(?&a)(?&a)(?&a)";
        let c = "(?&b)(?&b)(?&b)(?&b)(?&b)(?&b)(?&b)(?&b)";
        let d = "(?&c)(?&c)(?&c)(?&c)(?&c)(?&c)(?&c)(?&c)";
        let e = "(?&d)(?&d)(?&d)(?&d)(?&d)(?&d)(?&d)(?&d)";
        let f = "(?&e)(?&e)(?&e)(?&e)(?&e)(?&e)(?&e)(?&e)";
        let g = "(?&f)(?&f)(?&f)(?&f)(?&f)(?&f)(?&f)(?&f)";
        "(?&g)"
    };
}
