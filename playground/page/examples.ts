import type { State } from "./state";

export const OPENING = { text: "(0+1)*1(0+1)", words: "0110\n0101\nε" };

export const EXAMPLES: Record<string, Partial<State>> = {
  "Second-last is 1": OPENING,
  "Are they equal?": { text: "(a+b)*", words: "abba\nε", other: "a*+b*" },
  "Regex with groups": {
    text: "/(?<key>[a-z]+)=(?<value>[0-9]+)/",
    words: "width=80\nwidth=",
    haystack: "width=80 height=24 colour=red",
  },
  "Transition table": { text: "      0      1\n-> p  {p,q}  p\n   q  -      r\n * r  -      -", words: "1101\n0110", stage: "nfa" },
  Grammar: { text: "S -> aS | bA | ε\nA -> aA | bS", words: "abab\nab" },
  "A DFA that doubles": { text: "(0+1)*1(0+1)^3", words: "01000\n0111" },
};
