// Trying the language out: test words, a search of a text, and a second operand.

import { button, byId, type Child, counted, fill, make, report, row } from "./dom";
import { good } from "./input";
import { startWalk } from "./machine";
import type { Match } from "./protocol";
import { panel } from "./scheduler";
import { state } from "./state";

const MOST_WORDS = 200;
const COLOURS = 4;

const lines = () => state.words.split(/\r?\n/).filter((line) => line !== "");

export const words = panel("words", {
  areas: ["verdicts"],
  // `total` is part of the question so that the note below the list follows it.
  ask: () => good && { operand: good.operand, words: lines().slice(0, MOST_WORDS), total: lines().length },
  show(verdicts, question) {
    const items = verdicts.map(({ word, accepted, stray }, index) => {
      const run = button("Step through", () => startWalk("word", question.words[index]));
      run.ariaLabel = `Step through ${word}`;
      const verdict = accepted ? make("strong", "yes", "✓ accepted") : make("strong", "no", "✗ rejected");
      const note = stray === null ? "" : make("small", "quiet", `${stray} is not in the alphabet`);
      return make("li", "", verdict, make("span", "", make("code", "", word), note), good?.isRegular ? run : "");
    });
    const cut = lines().length > MOST_WORDS ? make("p", "quiet", `Only the first ${MOST_WORDS} words are tested.`) : "";
    fill("verdicts", make("ul", "", ...items), cut);
  },
  fail: (problem) => fill("verdicts", report("error", problem)),
  clear: () => fill("verdicts"),
});

const colour = (group: number) => `group-${((group - 1) % COLOURS) + 1}`;

/** A match in pieces, each coloured by the innermost group that covers it. A group in a look-around may lie outside it. */
function marked(text: string, match: Match): HTMLElement {
  const isInside = (cut: number) => match[0][0] <= cut && cut <= match[0][1];
  const cuts = [...new Set(match.flatMap((span) => span ?? []))].filter(isInside).toSorted((a, b) => a - b);
  const pieces = cuts.slice(1).map((end, index) => {
    const start = cuts[index] ?? end;
    const group = match.findLastIndex((span) => span && span[0] <= start && end <= span[1]);
    return make("span", group > 0 ? colour(group) : "", text.slice(start, end));
  });
  return make("mark", "", ...pieces);
}

export const search = panel("search", {
  areas: ["matches"],
  ask: () => (good?.kind === "regex" ? { operand: good.operand, haystack: state.haystack } : null),
  show({ names, matches, count }, { haystack }) {
    byId("search").hidden = false;
    if (!haystack) return fill("matches");
    const pieces: Child[] = [];
    let end = 0;
    for (const match of matches) {
      pieces.push(haystack.slice(end, match[0][0]), marked(haystack, match));
      end = match[0][1];
    }
    const heads = names.map((name, group) => (group ? make("span", colour(group), name ?? `group ${group}`) : "match"));
    const rows = matches.map((match) => row("td", ...match.map((span) => (span ? haystack.slice(...span) || "ε" : "–"))));
    const table = make("div", "scroll", make("table", "", row("th", ...heads), ...rows));
    table.tabIndex = 0;
    const cut = count > matches.length ? `, of which the first ${matches.length} are marked` : "";
    fill(
      "matches",
      make("p", "", counted(count, "match", "matches"), cut),
      make("pre", "marked", ...pieces, haystack.slice(end)),
      count > 0 && names.length > 1 ? table : "",
    );
  },
  fail(problem) {
    byId("search").hidden = false;
    fill("matches", report("error", problem));
  },
  clear() {
    byId("search").hidden = true;
    fill("matches");
  },
});

export const compare = panel("compare", {
  areas: ["comparison"],
  ask: () => (good && state.other.trim() ? { operand: good.operand, other: { ...good.operand, text: state.other } } : null),
  show({ second, difference, caveat, alphabet, isEmpty }) {
    const [accepts, rejects] = difference?.first ? ["the first", "this one"] : ["this one", "the first"];
    const verdict = difference
      ? [
          make("strong", "no", "Not equivalent."),
          " The shortest word that tells them apart is ",
          make("code", "", difference.word),
          `: ${accepts} accepts it, and ${rejects} does not.`,
        ]
      : caveat
        ? [make("strong", "yes", "No difference found."), ` ${caveat}`]
        : [make("strong", "yes", "Equivalent."), isEmpty ? " Neither accepts any whole word." : " They accept the same words."];
    const over = alphabet === null ? [] : [" Both are read over the alphabet ", make("code", "", alphabet), "."];
    fill("comparison", make("p", "", ...verdict, ...over), ...second.warnings.map((warning) => report("warning", warning, state.other)));
  },
  fail: (problem) => fill("comparison", report("error", problem, state.other)),
  clear: () => fill("comparison"),
});
