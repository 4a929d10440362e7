// All that the user has typed or chosen. It is kept in the URL's fragment, and in the fields of the same names.

import type { Operand, Stage, View } from "./protocol";

const BLANK = {
  text: "",
  words: "",
  haystack: "",
  other: "",
  alphabet: "",
  "empty-word": "",
  "state-limit": "",
  limit: "",
  stage: "min",
  dead: "",
  /** What is being stepped through: `steps` of a construction, a `word`, or nothing. */
  walk: "",
  word: "",
  at: "",
  /** While `text` has a mistake, the last input that could be read, as a fragment of its own. */
  last: "",
};

export type State = typeof BLANK;
type Key = keyof State;

const KEYS = Object.keys(BLANK) as Key[];
const MOST_STATES = 1_000_000;
const listeners: (() => void)[] = [];

export const state: Readonly<State> = { ...BLANK };

export function onChange(listener: () => void): void {
  listeners.push(listener);
}

export function change(changes: Partial<State>): void {
  Object.assign(state, changes);
  for (const listener of listeners) listener();
}

export function replace(fields: Partial<State>): void {
  change({ ...BLANK, ...fields });
}

export function isKey(name: string): name is Key {
  return Object.hasOwn(BLANK, name);
}

export function fromFragment(fragment: string): Partial<State> {
  return Object.fromEntries([...new URLSearchParams(fragment.slice(1))].filter(([name]) => isKey(name)));
}

export function toFragment(): string {
  const kept = KEYS.filter((key) => key === "text" || state[key] !== BLANK[key]);
  return `#${new URLSearchParams(kept.map((key) => [key, state[key]])).toString()}`;
}

/** The number in a field, held within `most`, or null if it holds none. */
export function number(key: Key, most: number): number | null {
  const value = state[key].trim() === "" ? NaN : Math.floor(Number(state[key]));
  return Number.isNaN(value) ? null : Math.min(Math.max(value, 0), most);
}

export function operand(text: string): Operand {
  return {
    text,
    alphabet: state.alphabet || null,
    emptyWord: state["empty-word"] || null,
    stateLimit: number("state-limit", MOST_STATES),
  };
}

export function view(): View {
  const stage: Stage = state.stage === "nfa" || state.stage === "dfa" ? state.stage : "min";
  return { stage, dead: state.dead !== "" };
}

/** An operand as the value of `last`. */
export function packed({ text, alphabet, emptyWord }: Operand): string {
  return new URLSearchParams({ text, alphabet: alphabet ?? "", "empty-word": emptyWord ?? "" }).toString();
}

export function unpacked(last: string): Operand {
  const fields = fromFragment(`#${last}`);
  return { ...operand(fields.text ?? ""), alphabet: fields.alphabet || null, emptyWord: fields["empty-word"] || null };
}
