// The questions that the Rust module answers. `src/lib.rs` is the other side.

export interface Operand {
  text: string;
  alphabet: string | null;
  emptyWord: string | null;
  stateLimit: number | null;
}

export type Stage = "nfa" | "dfa" | "min";
export type FileKind = "svg" | "jff" | "txt" | "tikz" | "latex" | "markdown";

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
  kind: "textbook" | "regex" | "automaton" | "grammar" | "set";
  /** Whether it has an automaton, as a context-free grammar and a set-builder language have not. */
  isRegular: boolean;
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

/** One step of a construction, and the most steps of one kind. */
export interface Step {
  index: number;
  limit: number;
}

export interface Comparison {
  second: Reading;
  difference: { word: string; first: boolean } | null;
  /** Says that only short words were compared. */
  caveat: string | null;
  /** The alphabet of both, if one of them means more over it than over its own. */
  alphabet: string | null;
  /** Whether the first has no word. */
  isEmpty: boolean;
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
  open: [{ bytes: number[] }, string];
  read: [object, Reading];
  sizes: [{ dead: boolean }, Record<Stage, number | null>];
  machine: [{ view: View }, Machine];
  tidy: [{ view: View; step: Step | null }, string | null];
  step: [{ view: View; step: Step }, Place & { title: string; text: string; svg: string | null }];
  save: [{ view: View; kind: FileKind }, { text: string; warning: Problem | null }];
  words: [{ words: string[] }, { word: string; accepted: boolean; stray: string | null }[]];
  trace: [{ view: View; word: string; index: number }, Trace];
  search: [{ haystack: string }, { names: (string | null)[]; matches: Match[]; count: number }];
  compare: [{ other: Operand }, Comparison];
  code: [object, { call: string; step: string | null; methods: [string, string][]; tables: [string, number][] }];
}

type Protocol = {
  [T in keyof AboutOperand]: [{ operand: Operand } & AboutOperand[T][0], AboutOperand[T][1]];
};

export type Topic = keyof Protocol;
export type Question<T extends Topic> = Protocol[T][0];
export type Answer<T extends Topic> = Protocol[T][1];
export type Reply<T extends Topic> = { ok: Answer<T> } | { error: Problem };
