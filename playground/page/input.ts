// The first operand. Every other panel works on the last one that could be read.

import { byId, fill, make, report } from "./dom";
import type { Operand, Reading } from "./protocol";
import { panel } from "./scheduler";
import { operand, state } from "./state";

const KINDS = {
  textbook: "textbook notation",
  regex: "regex syntax",
  automaton: "an automaton",
  grammar: "a grammar",
};

export let good: { operand: Operand; kind: Reading["kind"] } | null = null;

export function isExpression(): boolean {
  return good?.kind !== "automaton" && good?.kind !== "grammar";
}

export const reading = panel("read", {
  ask: () => (state.text.trim() ? { operand: operand(state.text) } : null),
  show({ kind, alphabet, warnings }, question) {
    good = { operand: question.operand, kind };
    const symbols = kind === "regex" && !state.alphabet ? [] : [", over the alphabet ", make("code", "", alphabet)];
    byId("text").ariaInvalid = "false";
    fill("reading", `Read as ${KINDS[kind]}`, ...symbols);
    fill("problems", ...warnings.map((warning) => report("warning", warning, state.text)));
  },
  fail(problem) {
    byId("text").ariaInvalid = "true";
    fill("reading", good ? "The rest of the page shows the last input that could be read." : "");
    fill("problems", report("error", problem, state.text));
  },
  clear() {
    byId("text").ariaInvalid = "false";
    fill("reading", "Type something, or choose an example.");
    fill("problems");
  },
});
