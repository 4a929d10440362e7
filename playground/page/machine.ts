// The chosen automaton as a diagram and a table, and the walk through its construction or through a word.

import { byId, type Child, counted, fill, make, onClick, prose, report, row } from "./dom";
import { good, isExpression, regular } from "./input";
import { draw, light, setZoom } from "./picture";
import type { Machine, Place, Problem, Step, Trace } from "./protocol";
import { panel } from "./scheduler";
import { change, number, state, view } from "./state";

const STAGES = ["nfa", "dfa", "min"] as const;
const slider = byId("slider") as HTMLInputElement;
const NO_AUTOMATON = {
  grammar: "The grammar is not right-linear or left-linear, so it has no automaton. Its words can be tested here, and the command `automata derive` draws their trees.",
  set: "A set-builder language has no automaton. Its words can be tested, and it can be compared with a second input.",
};
let current: Machine | null = null;
/** The states of the word that is being stepped through. */
let reached: number[] = [];

const index = () => number("at", 1e9) ?? 0;
const hasSteps = () => view().stage !== "nfa" || isExpression();
const isBuilding = () => state.walk === "steps" && hasSteps();
const isWalking = () => isBuilding() || state.walk === "word";
const currentStep = (): Step | null => (isBuilding() ? { index: index(), limit: number("limit", 10_000) ?? 100 } : null);

/** A question about the chosen automaton, with these further fields, or null if there is no automaton. */
function about<T extends object>(fields: T) {
  const operand = regular();
  return operand && { operand, view: view(), ...fields };
}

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
  reached = states;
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
  areas: ["canvas", "table"],
  ask: () => about({}),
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
  clear() {
    current = null;
    byId("machine").classList.remove("stale");
    for (const id of ["machine-problem", "table", "table-cut"]) fill(id);
    draw(null, "");
    showControls();
  },
});

/** Replaces a sketch by a tidy picture, which takes longer to lay out. */
export const tidy = panel("tidy", {
  ask: () => about({ step: currentStep() }),
  show(svg, question) {
    if (svg === null) return;
    if (current && !question.step) current.svg = svg;
    draw(svg, "");
    light(reached);
  },
  // The sketch stays.
  fail: () => undefined,
});

export const step = panel("step", {
  areas: ["account"],
  ask() {
    const wanted = currentStep();
    return wanted && about({ step: wanted });
  },
  show(answer) {
    draw(answer.svg, "This step is too large to draw.");
    const label = `Step ${answer.index + 1} of ${answer.count}`;
    showPlace(answer, label, make("h3", "", answer.title), make("pre", "", ...prose(answer.text)));
  },
  fail: failWalk,
  clear: drawCurrent,
});

export const trace = panel("trace", {
  ask: () => (state.walk === "word" ? about({ word: state.word, index: index() }) : null),
  show(answer) {
    mark(answer.states);
    const tape = make("p", "tape", make("span", "read", answer.read), make("span", "rest", answer.rest || (answer.read ? "" : "ε")));
    showPlace(answer, `${counted(answer.index, "symbol")} read`, tape, make("p", "", ...outcome(answer)));
  },
  fail: failWalk,
  clear: () => mark([]),
});

export const sizes = panel("sizes", {
  areas: STAGES.map((stage) => `size-${stage}`),
  ask() {
    const operand = regular();
    return operand && { operand, dead: view().dead };
  },
  show(answer) {
    for (const stage of STAGES) {
      const size = answer[stage];
      fill(`size-${stage}`, size === null ? "too large" : counted(size, "state"));
    }
  },
  fail: () => STAGES.forEach((stage) => fill(`size-${stage}`, "not counted")),
  clear: () => STAGES.forEach((stage) => fill(`size-${stage}`)),
});

export function showControls(): void {
  fill("first-stage", isExpression() ? "Thompson’s NFA" : good?.kind === "grammar" ? "Grammar’s NFA" : "As written");
  fill("no-automaton", ...prose(good && !good.isRegular ? NO_AUTOMATON[good.kind === "set" ? "set" : "grammar"] : ""));
  byId("no-automaton").hidden = good?.isRegular !== false;
  byId("walk").hidden = byId("account").hidden = !isWalking() || good?.isRegular === false;
  byId("build").hidden = isWalking() || !hasSteps() || !regular();
}

export function startWalk(walk: "steps" | "word", word = ""): void {
  change({ walk, word, at: "" });
  byId("next").focus({ preventScroll: true });
  byId("walk").scrollIntoView({ block: "nearest" });
  byId("canvas").scrollIntoView({ block: "nearest" });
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
for (const id of ["walk", "canvas"]) {
  byId(id).addEventListener("keydown", (event) => {
    const arrows = event.target === slider || event.altKey ? {} : { ArrowLeft: () => move(-1), ArrowRight: () => move(1) };
    const actions: Partial<Record<string, () => void>> = { Escape: endWalk, ...arrows };
    const action = isWalking() ? actions[event.key] : undefined;
    if (!action) return;
    event.preventDefault();
    action();
  });
}
byId("stages").addEventListener("change", () => {
  setZoom("auto");
  if (state.walk === "steps") change({ at: "" });
});
