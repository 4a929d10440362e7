// The worker that answers one question at a time, and is replaced when it is cut short or fails.

import type { Problem, Reply, Topic } from "./protocol";

/** `bundle.mjs` defines these: the worker's script, and the Rust module in gzip and base 64. */
declare const WORKER: string;
declare const MODULE: string;

const EXHAUSTED: Problem = {
  message: "the work ran out of memory, or failed",
  help: "try a smaller input, or a lower `--state-limit`",
};

export class Engine {
  private readonly script = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
  private worker: Worker;
  private settle: ((reply: Reply<Topic> | null) => void) | null = null;

  private constructor(private readonly module: WebAssembly.Module) {
    this.worker = this.spawn();
  }

  static async load(): Promise<Engine> {
    const text = atob(MODULE);
    const packed = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
    const bytes = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new Engine(await WebAssembly.compile(await new Response(bytes).arrayBuffer()));
  }

  /** The reply to a question in JSON, or null if it was cut short. */
  ask(question: string): Promise<Reply<Topic> | null> {
    return new Promise((resolve) => {
      this.settle = resolve;
      this.worker.postMessage(question);
    });
  }

  /** Ends the work on the open question, and gives it this `reply`. */
  cut(reply: { error: Problem } | null): void {
    if (!this.settle) return;
    this.worker.terminate();
    this.worker = this.spawn();
    this.finish(reply);
  }

  private finish(reply: Reply<Topic> | null): void {
    this.settle?.(reply);
    this.settle = null;
  }

  private spawn(): Worker {
    const worker = new Worker(this.script);
    worker.addEventListener("message", ({ data }: MessageEvent<string>) => {
      if (worker === this.worker) this.finish(JSON.parse(data) as Reply<Topic>);
    });
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      if (worker === this.worker) this.cut({ error: EXHAUSTED });
    });
    worker.postMessage(this.module);
    return worker;
  }
}
