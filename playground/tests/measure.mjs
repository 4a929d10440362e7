// node tests/measure.mjs: the time from a key to the frame that first shows its minimal DFA, and to the end of all work.

import { follow, launch, paste, settled } from "./browser.mjs";

const ROUNDS = 5;
const PATTERNS = ["(0+1)*1(0+1)", "(0^{20})*", "(0+1)*0110100110010110100", "0*((10*)^5)*&1*((01*)^4)*", "/[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}/"];

const browser = await launch();
const page = await browser.newPage();
for (const pattern of PATTERNS) {
  const [times, totals] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    // Another picture comes first, and then the pattern with a mistake at its start, which the key removes.
    await follow(page, { text: "a" });
    const place = pattern.startsWith("/") ? 1 : 0;
    await paste(page, "#text", `${pattern.slice(0, place)})${pattern.slice(place)}`);
    await settled(page);
    await page.evaluate((caret) => {
      document.querySelector("#text").setSelectionRange(caret, caret);
      globalThis.elapsed = new Promise((resolve) => {
        const watch = ({ timeStamp }) => {
          const painted = () => setTimeout(() => resolve(performance.now() - timeStamp));
          new MutationObserver(() => requestAnimationFrame(painted)).observe(document.querySelector("#picture"), { childList: true });
        };
        addEventListener("keydown", watch, { once: true });
      });
    }, place);
    const start = performance.now();
    await page.keyboard.press("Delete");
    times.push(Math.round(await page.evaluate(() => globalThis.elapsed)));
    await settled(page);
    totals.push(Math.round(performance.now() - start));
  }
  const sorted = times.toSorted((a, b) => a - b);
  console.log(`${pattern}  ${await page.$eval("#size-min", (size) => size.textContent)}  median ${sorted[ROUNDS >> 1]} ms, slowest ${sorted.at(-1)} ms, all done ${totals.toSorted((a, b) => a - b)[ROUNDS >> 1]} ms`);
}
await browser.close();
