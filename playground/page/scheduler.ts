// Keeps each panel up to date: when its question changes, it is asked again. Earlier panels go first.

import { byId } from "./dom";
import type { Engine } from "./engine";
import type { Answer, Problem, Question, Reply, Topic } from "./protocol";

/** How long a question may hold up a more urgent one, in milliseconds. */
const GRACE = 60;
const STOPPED = { error: { message: "the work was stopped", help: "change the input to start again" } };

export interface Panel {
  /** The elements that show its answer. They are dimmed while that is not the answer to its question. */
  readonly areas: HTMLElement[];
  /** The question as JSON, or null if there is nothing to ask. */
  question(): string | null;
  show(reply: Reply<Topic> | null, question: string | null): void;
}

export function panel<T extends Topic>(
  topic: T,
  parts: {
    areas?: string[];
    ask(): Question<T> | null;
    show(answer: Answer<T>, question: Question<T>): void;
    fail(problem: Problem, question: Question<T>): void;
    clear?(): void;
  },
): Panel {
  return {
    areas: (parts.areas ?? []).map(byId),
    question() {
      const question = parts.ask();
      return question && JSON.stringify({ [topic]: question });
    },
    show(reply, json) {
      if (!reply || !json) return parts.clear?.();
      const question = (JSON.parse(json) as Record<T, Question<T>>)[topic];
      if ("ok" in reply) parts.show(reply.ok as Answer<T>, question);
      else parts.fail(reply.error, question);
    },
  };
}

export class Scheduler {
  private readonly shown = new Map<Panel, string | null>();
  private open: { panel: Panel; question: string; since: number } | null = null;
  private timer = 0;
  private isStopping = false;

  constructor(
    private readonly engine: Engine,
    private readonly panels: Panel[],
  ) {}

  /** Call this whenever a question may have changed. */
  update(): void {
    this.markStale();
    if (!this.open) return void this.work();
    const open = this.open;
    const overtake = () => {
      if (this.due() !== open.panel || open.panel.question() !== open.question) this.engine.cut(null);
    };
    clearTimeout(this.timer);
    this.timer = setTimeout(overtake, open.since + GRACE - performance.now());
  }

  /** Gives up every question that is open or due. */
  stop(): void {
    this.isStopping = this.open !== null;
    this.engine.cut(STOPPED);
  }

  private markStale(): void {
    for (const each of this.panels) {
      for (const area of each.areas) area.ariaBusy = String(each.question() !== this.shown.get(each));
    }
  }

  private due(): Panel | undefined {
    return this.panels.find((each) => each.question() !== this.shown.get(each));
  }

  private async work(): Promise<void> {
    document.body.dataset["work"] = "busy";
    try {
      for (let next = this.due(); next; next = this.due()) {
        const question = next.question();
        let reply: Reply<Topic> | null = question === null ? null : STOPPED;
        if (question !== null && !this.isStopping) {
          this.open = { panel: next, question, since: performance.now() };
          reply = await this.engine.ask(question);
          clearTimeout(this.timer);
          if (!reply || next.question() !== question) continue;
        }
        this.shown.set(next, question);
        next.show(reply, question);
        this.markStale();
      }
    } finally {
      this.open = null;
      this.isStopping = false;
      document.body.dataset["work"] = "done";
    }
  }
}
