// The macro call, and what it expands to.

import { byId, copies, counted, fill, make, prose, report, row } from "./dom";
import { regular } from "./input";
import { panel } from "./scheduler";

function explain(step: string | null): string {
  if (step === null) return "This machine is too large for a `match`, so the macro writes only tables.";
  const symbol = step.includes("symbol: u8") ? "a byte" : "the number of a class of characters";
  return `The macro numbers the states in its own way, and a symbol is ${symbol}.`;
}

function clear(): void {
  byId("code").hidden = true;
  for (const id of ["code-problem", "call", "arms"]) fill(id);
}

export const code = panel("code", {
  areas: ["code"],
  ask() {
    const operand = regular();
    return operand && { operand };
  },
  show({ call, step, methods, tables }) {
    byId("code").hidden = false;
    fill("code-problem");
    fill("call", call);
    fill("arms", step ?? "");
    fill("arms-note", ...prose(explain(step)));
    fill("methods", ...methods.map(([name, how]) => make("li", "", make("code", "", name), ": ", ...prose(how))));
    fill("bytes", counted(tables.reduce((sum, [, bytes]) => sum + bytes, 0), "byte"));
    fill("tables", row("th", "table", "bytes"), ...tables.map(([name, bytes]) => row("td", name, String(bytes))));
  },
  fail(problem) {
    clear();
    fill("code-problem", report("error", problem));
  },
  clear,
});

copies("copy-call", () => (byId("code").ariaBusy === "true" ? null : byId("call").textContent));
