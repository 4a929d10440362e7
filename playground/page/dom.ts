// The page is built from elements and text nodes. No string is ever read as HTML.

import type { Problem } from "./protocol";

export type Child = Node | string;

export function byId(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

export function make<K extends keyof HTMLElementTagNameMap>(tag: K, className: string, ...children: Child[]) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

export function button(label: string, action: () => void): HTMLButtonElement {
  const element = make("button", "", label);
  element.addEventListener("click", action);
  return element;
}

export function onClick(id: string, action: () => void): void {
  byId(id).addEventListener("click", action);
}

export function fill(id: string, ...children: Child[]): void {
  byId(id).replaceChildren(...children);
}

export function row(tag: "td" | "th", ...cells: Child[]): HTMLTableRowElement {
  return make("tr", "", ...cells.map((cell) => make(tag, "", cell)));
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** Sets what stands in backticks as code. One of the command's options becomes a way to its field. */
export function prose(text: string): Child[] {
  return text.split(/`([^`]+)`/).map((part, index) => {
    if (index % 2 === 0) return part;
    const option = /^--(alphabet|empty-word|state-limit|limit)\b/.exec(part)?.[1];
    if (!option) return make("code", "", part);
    return button(part, () => {
      byId("options").toggleAttribute("open", true);
      byId(option).focus();
    });
  });
}

/** An error or a warning, with the line of `source` that it names. */
export function report(kind: "error" | "warning", { message, help, line }: Problem, source = ""): HTMLElement {
  const [first = "", ...rest] = message.split("\n");
  const quoted = line ? source.split(/\r\n|\r|\n/)[line - 1]?.slice(0, 200) : "";
  const excerpt = rest.map((part) => part.replace(/^ {4}/, "")).join("\n") || quoted;
  return make(
    "div",
    `problem ${kind}`,
    make("p", "", make("strong", "", line ? `${kind} on line ${line}: ` : `${kind}: `), ...prose(first)),
    excerpt ? make("pre", "", excerpt) : "",
    help ? make("p", "", make("strong", "", "help: "), ...prose(help)) : "",
  );
}

/** Makes a button copy some text, and say for a moment whether it did. While there is no text yet, it copies nothing. */
export function copies(id: string, text: () => string | null): void {
  const label = byId(id).textContent;
  const copy = async () => {
    try {
      const wanted = text();
      if (wanted !== null) await navigator.clipboard.writeText(wanted);
      fill(id, wanted === null ? "Not ready" : "Copied");
    } catch {
      fill(id, "The browser refused");
    }
    setTimeout(() => fill(id, label), 1500);
  };
  onClick(id, () => void copy());
}
