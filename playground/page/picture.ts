// The diagram: drawing it, lighting its states, and zoom.

import { byId, make, onClick } from "./dom";

/** Unless the user asks, a diagram is never so small that its labels cannot be read, nor very large. */
const READABLE = 0.6;
const LARGEST = 1.4;
const FACTOR = 1.25;
/** The height that the style keeps clear for the zoom buttons. */
const BUTTONS = 44;

const frame = byId("picture");
let source: string | null = null;
let zoom: number | "auto" | "fit" = "auto";
let scale = 1;

/** Shows an SVG from the Rust module, which has escaped all the text in it, or else the `excuse`. */
export function draw(svg: string | null, excuse: string): void {
  if (svg === null) frame.replaceChildren(make("p", "quiet", excuse));
  else if (svg !== source) {
    frame.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
    resize();
    reveal();
  }
  source = svg;
}

/** Lights the states that have these numbers. The SVG has their circles in order, and a double circle has one centre. */
export function light(states: number[]): void {
  let [state, last] = [-1, ""];
  for (const circle of frame.querySelectorAll("circle")) {
    const centre = `${circle.getAttribute("cx")} ${circle.getAttribute("cy")}`;
    if (centre !== last) state += 1;
    last = centre;
    circle.classList.toggle("lit", states.includes(state));
  }
  reveal();
}

/** Scrolls the diagram to the first state that a word or a step has lit. */
function reveal(): void {
  const lit = frame.querySelector(".lit, circle[fill]")?.getBoundingClientRect();
  if (!lit) return;
  const box = frame.getBoundingClientRect();
  if (lit.left < box.left || lit.right > box.right) frame.scrollLeft += lit.left - box.left - box.width / 3;
  if (lit.top < box.top || lit.bottom > box.bottom) frame.scrollTop += lit.top - box.top - box.height / 3;
}

function resize(): void {
  const svg = frame.querySelector("svg");
  if (!svg) return;
  const { width, height } = svg.viewBox.baseVal;
  const fit = Math.min((frame.offsetWidth - 4) / width, (frame.offsetHeight - 4 - BUTTONS) / height, LARGEST);
  scale = zoom === "fit" ? fit : zoom === "auto" ? Math.max(fit, READABLE) : zoom;
  svg.setAttribute("width", String(width * scale));
  svg.setAttribute("height", String(height * scale));
}

export function setZoom(wanted: typeof zoom): void {
  const across = (frame.scrollLeft + frame.clientWidth / 2) / frame.scrollWidth;
  const down = (frame.scrollTop + frame.clientHeight / 2) / frame.scrollHeight;
  zoom = typeof wanted === "number" ? Math.min(Math.max(wanted, 0.02), 5) : wanted;
  resize();
  if (wanted === "auto") frame.scrollTo(0, 0);
  else frame.scrollTo(across * frame.scrollWidth - frame.clientWidth / 2, down * frame.scrollHeight - frame.clientHeight / 2);
}

onClick("zoom-in", () => setZoom(scale * FACTOR));
onClick("zoom-out", () => setZoom(scale / FACTOR));
onClick("zoom-fit", () => setZoom("fit"));
frame.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
  if (ctrlKey || metaKey) return;
  if (key === "+" || key === "=") setZoom(scale * FACTOR);
  if (key === "-") setZoom(scale / FACTOR);
  if (key === "0") setZoom("fit");
});
frame.addEventListener("pointermove", ({ buttons, pointerType, movementX, movementY }) => {
  if (buttons === 1 && pointerType === "mouse") frame.scrollBy(-movementX, -movementY);
});
new ResizeObserver(resize).observe(frame, { box: "border-box" });
