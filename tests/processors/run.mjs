// node run.mjs FILE.wasm: calls the `main` of a program for wasm32-unknown-unknown.
//
// That target has no output, so the test harness is silent. A failing test traps, and node then prints
// a stack with its name. The imports give the benchmark a clock and a way to print.
import { readFileSync } from "node:fs";

Error.stackTraceLimit = 40;
const host = {
  seconds: () => performance.now() / 1000,
  print: (start, length) => {
    const bytes = new Uint8Array(instance.exports.memory.buffer, start >>> 0, length);
    console.log(new TextDecoder().decode(bytes));
  },
};
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), { host });
process.exitCode = instance.exports.main(0, 0);
