// The first operand. While it has a mistake, every other panel works on the last one that could be read.

import { byId, fill, make, report } from "./dom";
import type { Operand, Reading } from "./protocol";
import { panel } from "./scheduler";
import { change, operand, packed, state, unpacked } from "./state";

const KINDS = {
  textbook: "textbook notation",
  regex: "regex syntax",
  automaton: "an automaton",
  grammar: "a grammar",
  set: "a set-builder language",
};
const RECALLED = "The rest of the page shows the last input that could be read.";

export let good: { operand: Operand; kind: Reading["kind"]; isRegular: boolean } | null = null;
let hasMistake = false;
/** Counts the links and the examples that have been loaded, so that each is read afresh. */
let loads = 0;

/** The operand for a panel that needs an automaton. */
export function regular(): Operand | null {
  return good?.isRegular ? good.operand : null;
}

export function isExpression(): boolean {
  return good?.kind !== "automaton" && good?.kind !== "grammar";
}

/** Call this when other work replaces the input, to which the earlier input means nothing. */
export function forget(): void {
  [good, hasMistake] = [null, false];
  loads += 1;
}

function settle(isMistake: boolean): void {
  hasMistake = isMistake;
  byId("text").ariaInvalid = String(isMistake);
  document.body.classList.toggle("mistaken", isMistake);
  const last = isMistake ? (good ? packed(good.operand) : state.last) : "";
  change({ last });
}

export const reading = panel("read", {
  ask: () => (state.text.trim() ? { operand: operand(state.text), loads } : null),
  show({ kind, isRegular, alphabet, warnings }, question) {
    good = { operand: question.operand, kind, isRegular };
    const symbols = kind === "regex" && !state.alphabet ? [] : [", over the alphabet ", make("code", "", alphabet)];
    fill("reading", `Read as ${KINDS[kind]}`, ...symbols);
    fill("problems", ...warnings.map((warning) => report("warning", warning, state.text)));
    settle(false);
  },
  fail(problem) {
    fill("reading", good ? RECALLED : "");
    fill("problems", report("error", problem, state.text));
    settle(true);
  },
  clear() {
    good = null;
    fill("reading", "Type something, or choose an example.");
    fill("problems");
    settle(false);
  },
});

/** Reads the last good input of a link that was copied while its input had a mistake. */
export const recall = panel("read", {
  ask: () => (hasMistake && !good && state.last ? { operand: unpacked(state.last) } : null),
  show({ kind, isRegular }, question) {
    good = { operand: question.operand, kind, isRegular };
    fill("reading", RECALLED);
  },
  fail: () => fill("reading"),
});
