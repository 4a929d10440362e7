// Files in and out. Each panel here has a question only while a file is wanted.

import { byId, fill, onClick, report } from "./dom";
import { good } from "./input";
import type { FileKind, Problem, Question } from "./protocol";
import { panel } from "./scheduler";
import { change, view } from "./state";

/** A file's text goes into the URL, which browsers limit. */
const MOST_BYTES = 512 * 1024;
const TYPES: Record<FileKind, string> = { svg: "image/svg+xml", jff: "application/xml", txt: "text/plain" };

let opening: { name: string; bytes: number[] } | null = null;
let saving: Question<"save"> | null = null;

function refuse(name: string, problem: Problem): void {
  fill("file-problem", report("error", { ...problem, message: `${name}: ${problem.message}` }));
}

async function read(file: File | undefined): Promise<void> {
  if (!file) return;
  if (file.size > MOST_BYTES) {
    return refuse(file.name, { message: "the file passes this page's limit of 512 KiB", help: "the `automata` command reads larger files" });
  }
  try {
    opening = { name: file.name, bytes: [...new Uint8Array(await file.arrayBuffer())] };
    change({});
  } catch {
    refuse(file.name, { message: "the browser cannot read this as a file" });
  }
}

export const open = panel("decode", {
  ask: () => opening,
  show(text) {
    opening = null;
    fill("file-problem");
    change({ text, stage: "nfa", walk: "", word: "", at: "" });
  },
  fail(problem) {
    refuse(opening?.name ?? "", problem);
    opening = null;
  },
});

export const save = panel("save", {
  ask: () => saving,
  show(text, { kind, view: { stage } }) {
    saving = null;
    fill("save-problem");
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: TYPES[kind] }));
    link.download = `${stage}.${kind}`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  },
  fail({ message }) {
    saving = null;
    // The help would name the command's other formats.
    fill("save-problem", report("error", { message }));
  },
});

for (const kind of ["svg", "jff", "txt"] as const) {
  onClick(`save-${kind}`, () => {
    saving = good && { operand: good.operand, view: view(), kind };
    change({});
  });
}

byId("text").addEventListener("input", () => fill("file-problem"));

const chooser = byId("file") as HTMLInputElement;
onClick("open", () => chooser.click());
chooser.addEventListener("change", () => void read(chooser.files?.[0]).then(() => (chooser.value = "")));
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void read(event.dataTransfer.files[0]);
});
