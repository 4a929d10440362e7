// Ties the fields, the URL and the panels to the state.

import { code } from "./code";
import { button, byId, copies, fill, onClick, report } from "./dom";
import { Engine } from "./engine";
import { EXAMPLES, OPENING } from "./examples";
import { open, save } from "./files";
import { undoably } from "./history";
import { forget, reading, recall } from "./input";
import { machine, showControls, sizes, step, tidy, trace } from "./machine";
import { setZoom } from "./picture";
import { Scheduler } from "./scheduler";
import { change, fromFragment, isKey, onChange, replace, state, type State, toFragment, view } from "./state";
import { compare, search, words } from "./trials";

const MOST_ROWS = 10;
const fields = document.querySelectorAll<HTMLInputElement | HTMLTextAreaElement>("input[name], textarea[name]");

function showFields(): void {
  for (const field of fields) {
    if (!isKey(field.name)) continue;
    const value = state[field.name];
    if (field instanceof HTMLTextAreaElement) {
      if (field.value !== value) field.value = value;
      field.rows = Math.min(value.split("\n", MOST_ROWS).length, MOST_ROWS);
    } else if (field.type === "radio") field.checked = field.value === view().stage;
    else if (field.type === "checkbox") field.checked = value !== "";
    else if (field.value !== value) field.value = value;
  }
}

function load(loaded: Partial<State>): void {
  forget();
  replace(loaded);
  setZoom("auto");
  if (state.alphabet || state["empty-word"] || state["state-limit"] || state.limit) byId("options").toggleAttribute("open", true);
}

function loadFragment(): void {
  const linked = fromFragment(location.hash);
  load("text" in linked ? linked : OPENING);
}

async function start(): Promise<void> {
  const panels = [open, reading, recall, words, machine, step, trace, save, sizes, search, compare, code, tidy];
  const scheduler = new Scheduler(await Engine.load(), panels);
  onClick("stop", () => scheduler.stop());
  // During a walk, Escape ends that.
  addEventListener("keydown", ({ key, defaultPrevented }) => {
    if (key === "Escape" && !defaultPrevented && getComputedStyle(byId("working")).visibility === "visible") scheduler.stop();
  });
  // Deferred, since a panel may change the state while the scheduler is at work.
  onChange(() => queueMicrotask(() => scheduler.update()));
  scheduler.update();
}

for (const field of fields) {
  field.addEventListener("input", () => {
    const isOff = field instanceof HTMLInputElement && field.type === "checkbox" && !field.checked;
    change({ [field.name]: isOff ? "" : field.value });
  });
}
byId("examples").append(...Object.entries(EXAMPLES).map(([name, example]) => button(name, () => undoably(() => load(example)))));
copies("copy-link", () => new URL(toFragment(), location.href).href);
addEventListener("hashchange", loadFragment);
onChange(() => {
  showFields();
  showControls();
});

loadFragment();
start().catch((cause: unknown) => {
  const help = "the page needs WebAssembly and workers, in a browser of 2023 or later";
  fill("problems", report("error", { message: `the page cannot start: ${String(cause)}`, help }));
});
