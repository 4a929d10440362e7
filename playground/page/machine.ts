// The chosen automaton as a diagram and a table, and the walk through its construction or through a word.

import { byId, type Child, counted, fill, make, onClick, prose, report, row } from "./dom";
import { good, isExpression } from "./input";
import { draw, light, setZoom } from "./picture";
import type { Machine, Place, Problem, Trace } from "./protocol";
import { panel } from "./scheduler";
import { change, number, state, view } from "./state";

const STAGES = ["nfa", "dfa", "min"] as const;
const slider = byId("slider") as HTMLInputElement;
let current: Machine | null = null;

const index = () => number("at", 1e9) ?? 0;
const hasSteps = () => view().stage !== "nfa" || isExpression();
const isBuilding = () => state.walk === "steps" && hasSteps();
const isWalking = () => isBuilding() || state.walk === "word";

function drawCurrent(): void {
  if (current) draw(current.svg, `${current.undrawn}. The table is below.`);
}

function tabulate({ headings, rows, states, columns }: Machine): void {
  const hasSets = rows.some(({ set }) => set !== null);
  const body = rows.map(({ name, start, accepting, set, cells }) => {
    const line = row("td", ...cells.map((cell) => cell || "—"), ...(hasSets ? [set ?? name] : []));
    line.prepend(make("th", "", make("span", "marks", start ? "→" : "", accepting ? "*" : ""), name));
    return line;
  });
  const head = row("th", "state", ...headings, ...(hasSets ? ["set of NFA states"] : []));
  fill("table", make("thead", "", head), make("tbody", "", ...body));
  const isCut = rows.length < states || headings.length < columns;
  const cut = `Shown: ${rows.length} of ${counted(states, "state")} and ${headings.length} of ${counted(columns, "column")}.`;
  fill("table-cut", isCut ? `${cut} A saved table has all.` : "");
}

function mark(states: number[]): void {
  light(states);
  byId("table").querySelectorAll("tbody tr").forEach((line, place) => line.classList.toggle("lit", states.includes(place)));
}

function showPlace(place: Place, label: string, ...account: Child[]): void {
  slider.max = String(place.count - 1);
  slider.value = String(place.index);
  byId("back").ariaDisabled = String(place.index === 0);
  byId("next").ariaDisabled = String(place.index === place.count - 1);
  fill("place", label);
  fill("account", ...account);
}

function failWalk(problem: Problem): void {
  showPlace({ index: 0, count: 1 }, "", report("error", problem));
}

function outcome({ states, names, rest, accepting }: Trace): Child[] {
  if (states.length === 0) return ["No state is left, so the word is ", make("strong", "no", "rejected"), "."];
  const place = [states.length === 1 ? "In state " : "In states ", make("code", "", names), ". "];
  if (rest) return place;
  return [...place, "The word is ", accepting ? make("strong", "yes", "accepted") : make("strong", "no", "rejected"), "."];
}

export const machine = panel("machine", {
  ask: () => good && { operand: good.operand, view: view() },
  show(answer) {
    current = answer;
    fill("machine-problem");
    byId("machine").classList.remove("stale");
    if (!isBuilding()) drawCurrent();
    tabulate(answer);
    showControls();
  },
  fail(problem) {
    const note = current ? make("p", "quiet", "The last good picture stays below.") : "";
    fill("machine-problem", report("error", problem), note);
    byId("machine").classList.add("stale");
    showControls();
  },
});

export const step = panel("step", {
  ask: () => (good && isBuilding() ? { operand: good.operand, view: view(), index: index(), limit: number("limit", 10_000) ?? 100 } : null),
  show(answer) {
    draw(answer.svg, "This step is too large to draw.");
    const label = `Step ${answer.index + 1} of ${answer.count}`;
    showPlace(answer, label, make("h3", "", answer.title), make("pre", "", ...prose(answer.text)));
  },
  fail: failWalk,
  clear: drawCurrent,
});

export const trace = panel("trace", {
  ask: () => (good && state.walk === "word" ? { operand: good.operand, view: view(), word: state.word, index: index() } : null),
  show(answer) {
    mark(answer.states);
    const tape = make("p", "tape", make("span", "read", answer.read), make("span", "rest", answer.rest || (answer.read ? "" : "ε")));
    showPlace(answer, `${counted(answer.index, "symbol")} read`, tape, make("p", "", ...outcome(answer)));
  },
  fail: failWalk,
  clear: () => mark([]),
});

export const sizes = panel("sizes", {
  ask: () => good && { operand: good.operand, dead: view().dead },
  show(answer) {
    for (const stage of STAGES) {
      const size = answer[stage];
      fill(`size-${stage}`, size === null ? "too large" : counted(size, "state"));
    }
  },
  fail: () => STAGES.forEach((stage) => fill(`size-${stage}`, "not counted")),
});

export function showControls(): void {
  fill("first-stage", isExpression() ? "Thompson’s NFA" : good?.kind === "grammar" ? "Grammar’s NFA" : "As written");
  byId("walk").hidden = byId("account").hidden = !isWalking();
  byId("build").hidden = isWalking() || !hasSteps();
}

export function startWalk(walk: "steps" | "word", word = ""): void {
  change({ walk, word, at: "" });
  byId("machine").scrollIntoView({ block: "nearest" });
  byId("next").focus();
}

function move(by: number): void {
  const last = Number(slider.max);
  change({ at: String(Math.min(Math.max(Math.min(index(), last) + by, 0), last)) });
}

function endWalk(): void {
  change({ walk: "", word: "", at: "" });
  byId("picture").focus();
}

onClick("build", () => startWalk("steps"));
onClick("back", () => move(-1));
onClick("next", () => move(1));
onClick("done", endWalk);
slider.addEventListener("input", () => change({ at: slider.value }));
byId("walk").addEventListener("keydown", ({ key, target }) => {
  if (key === "Escape") endWalk();
  if (key === "ArrowLeft" && target !== slider) move(-1);
  if (key === "ArrowRight" && target !== slider) move(1);
});
byId("stages").addEventListener("change", () => {
  setZoom("auto");
  if (state.walk === "steps") change({ at: "" });
});
