// Runs the Rust module off the main thread. The first message is the module, and each later one a question.

interface Exports {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  answer(): number;
  length(): number;
}

let rust: Exports;

addEventListener("message", ({ data }: MessageEvent<WebAssembly.Module | string>) => {
  if (typeof data !== "string") {
    rust = new WebAssembly.Instance(data).exports as unknown as Exports;
    return;
  }
  const question = new TextEncoder().encode(data);
  // A call may grow the memory, so each view of it is made after the call.
  const room = rust.reserve(question.length);
  new Uint8Array(rust.memory.buffer).set(question, room);
  const reply = rust.answer();
  postMessage(new TextDecoder().decode(new Uint8Array(rust.memory.buffer, reply, rust.length())));
});
