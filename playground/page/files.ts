// Files in and out. Each panel here has a question only while a file is wanted.

import { byId, fill, onClick, report } from "./dom";
import { undoably } from "./history";
import { regular } from "./input";
import type { FileKind, Problem, Question } from "./protocol";
import { panel } from "./scheduler";
import { change, onChange, operand, view } from "./state";

/** A file's text goes into the URL, which browsers limit. */
const MOST_BYTES = 512 * 1024;
const FILES: Record<FileKind, { extension: string; type: string }> = {
  svg: { extension: "svg", type: "image/svg+xml" },
  jff: { extension: "jff", type: "application/xml" },
  txt: { extension: "txt", type: "text/plain" },
  tikz: { extension: "tikz.tex", type: "text/x-tex" },
  latex: { extension: "tex", type: "text/x-tex" },
  markdown: { extension: "md", type: "text/markdown" },
};
const TOO_LARGE: Problem = { message: "the file passes this page's limit of 512 KiB", help: "the `automata` command reads larger files" };

let opening: { name: string; bytes: number[] } | null = null;
let saving: Question<"save"> | null = null;

function refuse(name: string, problem: Problem): void {
  fill("file-problem", report("error", { ...problem, message: `${name}: ${problem.message}` }));
}

async function read(file: File | undefined): Promise<void> {
  if (!file) return;
  if (file.size > MOST_BYTES) {
    return refuse(file.name, TOO_LARGE);
  }
  try {
    opening = { name: file.name, bytes: [...new Uint8Array(await file.arrayBuffer())] };
    change({});
  } catch {
    refuse(file.name, { message: "the browser cannot read this as a file" });
  }
}

export const open = panel("open", {
  ask: () => opening && { bytes: opening.bytes, operand: operand("") },
  show(text) {
    opening = null;
    fill("file-problem");
    undoably(() => change({ text, stage: "nfa", walk: "", word: "", at: "" }));
  },
  fail(problem) {
    refuse(opening?.name ?? "", problem);
    opening = null;
  },
});

export const save = panel("save", {
  ask: () => saving,
  show({ text, warning }, { kind, view: { stage } }) {
    saving = null;
    const blob = new Blob([text], { type: FILES[kind].type });
    const large = blob.size > MOST_BYTES && kind !== "svg" ? { ...TOO_LARGE, message: `${TOO_LARGE.message}, so it cannot be opened here` } : null;
    fill("save-problem", ...[large, warning].flatMap((problem) => (problem ? [report("warning", problem)] : [])));
    const link = document.createElement("a");
    link.href = URL.createObjectURL(blob);
    link.download = `${stage}.${FILES[kind].extension}`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  },
  fail({ message }) {
    saving = null;
    // The help would name the command's other formats.
    fill("save-problem", report("error", { message }));
  },
});

for (const kind of Object.keys(FILES) as FileKind[]) {
  onClick(`save-${kind}`, () => {
    const source = regular();
    saving = source && { operand: source, view: view(), kind };
    change({});
  });
}

// What was said of a file is about the work as it was then.
onChange(() => ["file-problem", "save-problem"].forEach((id) => fill(id)));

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
