// The questions that the Rust module answers. `src/lib.rs` is the other side.

export interface Operand {
  text: string;
  alphabet: string | null;
  emptyWord: string | null;
  stateLimit: number | null;
}

export type Stage = "nfa" | "dfa" | "min";
export type FileKind = "svg" | "jff" | "txt";

export interface View {
  stage: Stage;
  dead: boolean;
}

/** An error or a warning. After its first line, a message may have an excerpt with a caret. */
export interface Problem {
  message: string;
  help?: string | null;
  line?: number | null;
}

export interface Reading {
  kind: "textbook" | "regex" | "automaton" | "grammar";
  alphabet: string;
  warnings: Problem[];
}

/** `rows` and `headings` are the first of the `states` and the `columns`. */
export interface Machine {
  svg: string | null;
  undrawn: string | null;
  headings: string[];
  rows: { name: string; start: boolean; accepting: boolean; set: string | null; cells: string[] }[];
  states: number;
  columns: number;
}

export interface Place {
  index: number;
  count: number;
}

export interface Trace extends Place {
  read: string;
  rest: string;
  states: number[];
  names: string;
  accepting: boolean;
}

/** The start and end of each group, the whole match first. */
export type Match = [[number, number], ...([number, number] | null)[]];

/** For each question, what it holds besides an operand, and its answer. */
interface AboutOperand {
  read: [object, Reading];
  sizes: [{ dead: boolean }, Record<Stage, number | null>];
  machine: [{ view: View }, Machine];
  step: [{ view: View; index: number; limit: number }, Place & { title: string; text: string; svg: string | null }];
  save: [{ view: View; kind: FileKind }, string];
  words: [{ words: string[] }, { word: string; accepted: boolean; stray: string | null }[]];
  trace: [{ view: View; word: string; index: number }, Trace];
  search: [{ haystack: string }, { names: (string | null)[]; matches: Match[]; count: number }];
  compare: [{ other: Operand }, { second: Reading; difference: { word: string; first: boolean } | null }];
  code: [object, { call: string; step: string | null; methods: [string, string][]; tables: [string, number][] }];
}

type Protocol = { decode: [{ bytes: number[] }, string] } & {
  [T in keyof AboutOperand]: [{ operand: Operand } & AboutOperand[T][0], AboutOperand[T][1]];
};

export type Topic = keyof Protocol;
export type Question<T extends Topic> = Protocol[T][0];
export type Answer<T extends Topic> = Protocol[T][1];
export type Reply<T extends Topic> = { ok: Answer<T> } | { error: Problem };
