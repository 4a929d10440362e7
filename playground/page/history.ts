// Keeps the URL in step with the state, and lets the browser's Back button undo a replacement of the work.

import { onChange, toFragment } from "./state";

/** Browsers limit how often a page may change its URL, so typing is recorded after this many milliseconds. */
const PAUSE = 300;
let timer = 0;

function record(): void {
  clearTimeout(timer);
  history.replaceState(null, "", toFragment());
}

/** Runs `replaceWork`, and leaves the work as it was one step back in the history. */
export function undoably(replaceWork: () => void): void {
  record();
  const before = toFragment();
  replaceWork();
  if (toFragment() !== before) history.pushState(null, "", toFragment());
}

onChange(() => {
  clearTimeout(timer);
  timer = setTimeout(record, PAUSE);
});
