import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import { follow, launch, PAGE, settled } from "./browser.mjs";

const browser = await launch();
const context = await browser.newContext({ offline: true, permissions: ["clipboard-read", "clipboard-write"] });
const page = await context.newPage();
page.setDefaultTimeout(120_000);
const faults = [];
page.on("pageerror", (error) => faults.push(error.message));
page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()));
afterEach(() => assert.deepEqual(faults.splice(0), []));
after(() => browser.close());

const texts = (selector) => page.locator(selector).allTextContents();
const text = (selector) => page.textContent(selector);
const sample = (name) => readFileSync(new URL(`../../automata-cli/tests/files/${name}`, import.meta.url));
const type = (selector, value) => page.fill(selector, value).then(() => settled(page));
const click = (selector) => page.click(selector).then(() => settled(page));
const press = (key) => page.keyboard.press(key).then(() => settled(page));

/** The names that stand in the lit circles. */
function lit() {
  return page.evaluate(() => {
    const circles = [...document.querySelectorAll("#picture .lit")];
    const labels = [...document.querySelectorAll("#picture text")].filter((label) =>
      circles.some(({ cx, cy }) => Math.hypot(label.getAttribute("x") - cx.baseVal.value, label.getAttribute("y") - cy.baseVal.value) < 8),
    );
    return labels.map((label) => label.textContent);
  });
}

async function saved(kind) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(`#save-${kind}`)]);
  return readFileSync(await download.path(), "utf8");
}

async function drop(bytes) {
  await page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(content)], "dropped"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, [...bytes]);
}

/**
 * Types a blow-up, on which the worker spins until it is terminated. Real work would end by itself, and on a fast machine
 * before the test could act.
 */
async function startEndlessWork() {
  // A worker of a fresh page has not been replaced, nor has it been patched before.
  await page.goto("about:blank");
  await follow(page, { text: "a" });
  const [worker] = page.workers();
  await worker.evaluate(() => {
    const post = postMessage;
    globalThis.postMessage = (reply) => {
      if (reply.includes("more than 10000 states")) for (;;);
      post(reply);
    };
  });
  await page.fill("#text", "(0+1)*1(0+1)^{30}");
  await page.waitForSelector("#stop");
}

test("it is one small file, which opens on the second-last symbol", async () => {
  assert.ok(statSync(PAGE).size < 2_000_000);
  await page.goto(PAGE.href);
  await settled(page);
  assert.equal(await page.inputValue("#text"), "(0+1)*1(0+1)");
  assert.deepEqual(await texts("#stages small"), ["16 states", "5 states", "4 states"]);
  assert.deepEqual(await texts("#verdicts strong"), ["✓ accepted", "✗ rejected", "✗ rejected"]);
  assert.equal(await page.locator("#picture circle").count(), 4 + 2);
  assert.equal(await text("#call"), 'automata::dfa!(pub Pattern = "(0+1)*1(0+1)");');
  assert.match(await text("#arms"), /^const fn step\(state: usize, symbol: u8\) -> usize \{\n {4}match \(state, symbol\) \{\n( {8}\(\d, b'[01]'\) => \d,\n){8} {8}_ => 4,/);
  assert.match(await text("#bytes"), /^[1-9][\d,]* bytes$/);
});

test("every example is drawn at every stage, and has a macro call", async () => {
  await follow(page, { text: "a" });
  const examples = await page.locator("#examples button").all();
  assert.equal(examples.length, 6);
  for (const example of examples) {
    await example.click();
    for (const stage of ["nfa", "dfa", "min"]) {
      await click(`[value=${stage}]`);
      assert.deepEqual(await texts(".problem"), []);
      assert.equal(await page.locator("#picture svg").count(), 1);
      assert.equal(await page.locator("#table tbody tr").count(), parseInt(await text(`#size-${stage}`)));
    }
  }
});

test("each construction is stepped through by keyboard", async () => {
  const ends = { nfa: [/piece for 0$/, /piece for \(0\+1\)\*1\(0\+1\)$/], dfa: [/The NFA/, /row for E = /], min: [/The DFA/, /^Merge/] };
  for (const [stage, [first, last]] of Object.entries(ends)) {
    await follow(page, { text: "(0+1)*1(0+1)", stage });
    await page.focus("#build");
    await press("Enter");
    assert.match(await text("#account h3"), first);
    await press("ArrowRight");
    assert.match(await text("#place"), /^Step 2 of/);
    await press("Tab");
    await press("End");
    assert.match(await text("#account h3"), last);
    await press("Escape");
    assert.ok(await page.isVisible("#build"));
  }
});

test("a word lights the states that it reaches", async () => {
  await follow(page, { text: String(sample("ends-in-01.txt")), words: "001\n02", stage: "nfa" });
  await click("#verdicts li:first-child button");
  for (const states of [["p"], ["p", "q"], ["p", "q"], ["p", "r"]]) {
    assert.deepEqual(await lit(), states);
    await press("ArrowRight");
  }
  assert.match(await text("#account"), /is accepted/);
  assert.match(await text("#verdicts li:last-child"), /rejected.*2 is not in the alphabet/);
  await follow(page, { text: "ab*", walk: "word", word: "bab", at: "9" });
  assert.equal(await text("#place"), "1 symbol read");
  assert.match(await text("#account"), /No state is left/);
  // The states after a double circle keep their numbers.
  await follow(page, { text: "(aaa)*", walk: "word", word: "aa", at: "2" });
  assert.deepEqual(await lit(), ["q2"]);
});

test("matches and groups are marked", async () => {
  await follow(page, { text: String.raw`/(?<key>[a-zé]+)=(\d+)?/`, haystack: "😀 é=12, b=" });
  assert.deepEqual(await texts("#matches mark"), ["é=12", "b="]);
  assert.deepEqual(await texts("#matches mark .group-2"), ["12"]);
  assert.deepEqual(await texts("#matches th"), ["match", "key", "group 2"]);
  assert.equal(await text("#call"), String.raw`automata::regex!(pub Pattern = r"(?<key>[a-zé]+)=(\d+)?");`);
});

test("a second operand is equivalent, or a shortest word tells", async () => {
  await follow(page, { text: "(a+b)*", other: "S -> aS | bS | ε" });
  assert.match(await text("#comparison"), /^Equivalent/);
  await type("#other", "a*b*");
  assert.match(await text("#comparison"), /apart is ba: the first accepts it/);
  await type("#other", "(a");
  assert.match(await text("#comparison"), /^error/);
});

test("an error has its caret, a warning shows, and the picture stays", async () => {
  await follow(page, { text: "ab" });
  const picture = await page.innerHTML("#picture");
  await type("#text", "ab)c");
  assert.equal(await text("#problems pre"), "ab)c\n  ^");
  assert.match(await text("#problems"), /help: /);
  assert.equal(await page.innerHTML("#picture"), picture);
  await type("#text", "(a+b)*-a*");
  await click("#problems .warning button");
  await page.keyboard.type("ab");
  await settled(page);
  assert.deepEqual(await texts(".problem"), []);
  // `dfa!` has no `-` for difference.
  assert.match(await text("#call"), /^automata::automaton!/);
  await follow(page, { text: "S -> aSb | ε" });
  assert.match(await text("#problems"), /not right-linear.*automata derive/);
  await follow(page, { text: `${"(".repeat(20_000)}a` });
  assert.match(await text("#problems"), /250/);
});

test("a blow-up gets its message", async () => {
  await follow(page, { text: "(0+1)*1(0+1)^{30}", words: `1${"0".repeat(30)}` });
  assert.match(await text("#machine-problem"), /more than 10000 states/);
  assert.deepEqual(await texts("#verdicts strong"), ["✓ accepted"]);
});

test("Stop cuts long work short", async () => {
  await startEndlessWork();
  await click("#stop");
  assert.match(await text("#machine-problem"), /stopped/);
  await type("#text", "0*");
  assert.equal(await text("#size-min"), "1 state");
});

test("new input cuts long work short", async () => {
  await startEndlessWork();
  await type("#text", "0*");
  assert.equal(await text("#size-min"), "1 state");
});

test("files are dropped, and saved ones read back", async () => {
  await follow(page, { text: "a", other: "a(aa)*" });
  await drop(Buffer.from(`\uFEFF${sample("odd.v4.jff")}`.replaceAll("\n", "\r\n"), "utf16le"));
  await page.waitForSelector("#reading:has-text('an automaton')");
  await settled(page);
  assert.match(await text("#comparison"), /^Equivalent/);
  await drop([0x89, 0x50, 0xff, 0, 1]);
  await page.waitForSelector("#file-problem .error");
  await follow(page, { text: "(0+1)*1(0+1)", stage: "dfa" });
  for (const kind of ["jff", "txt"]) {
    await type("#other", await saved(kind));
    assert.match(await text("#comparison"), /^Equivalent/);
  }
  assert.match(await saved("svg"), /^<svg [^]*<circle/);
});

test("a link brings the state back", async () => {
  await follow(page, { text: "a", stage: "dfa", dead: "shown" });
  await type("#text", "a+b&c%");
  await type("#words", "a\n#=&");
  await click("#build");
  await click("#next");
  await page.click("#copy-link");
  await page.waitForURL(/at=1/);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(link, page.url());
  const before = await texts("#machine, #trials, #rust");
  await page.reload();
  await settled(page);
  assert.deepEqual(await texts("#machine, #trials, #rust"), before);
  assert.equal(await page.inputValue("#words"), "a\n#=&");
});

test("markup in a link stays text", async () => {
  const markup = `</text></svg></script><img src=x onerror="alert(1)"><script>alert(2)</script>`;
  const name = markup.replaceAll("<", "&lt;").replaceAll('"', "&quot;");
  const jflap = String(sample("odd.v4.jff")).replace('id="0"', `id="0" name="${name}"`);
  const everywhere = Object.fromEntries(["words", "haystack", "other", "word", "stage", "at", "limit", "state-limit", "__proto__"].map((key) => [key, markup]));
  const links = [
    { text: `(${markup}` },
    { text: "a", alphabet: markup, "empty-word": markup },
    { text: "/(<img.*?>)|<b>/", walk: "word" },
    { text: jflap, stage: "dfa", walk: "steps" },
    { text: jflap, stage: "nfa", walk: "word" },
  ];
  for (const link of links) {
    await follow(page, { ...everywhere, ...link });
    assert.equal(await page.locator("img, b, main script, [onerror]").count(), 0);
  }
  assert.ok((await text("#picture")).includes(markup));
  assert.ok((await text("#table")).includes(markup));
  const tags = await page.evaluate((svg) => [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("*")].map((each) => each.tagName), await saved("svg"));
  assert.deepEqual(tags.filter((tag) => !/^(svg|rect|g|circle|path|polygon|text|tspan)$/.test(tag)), []);
});

test("it zooms, fits a phone, and follows a dark theme", async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  await follow(page, { text: "/(?<key>[a-z]+)=(?<value>[0-9]+)/", words: "a".repeat(200), haystack: "a=1".repeat(99), stage: "nfa", walk: "steps", at: "99" });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  const width = async () => (await page.locator("#picture svg").boundingBox()).width;
  await click("#zoom-fit");
  const fitted = await width();
  assert.ok(fitted < 360);
  await page.press("#picture", "+");
  assert.ok((await width()) > fitted * 1.2);
  assert.equal(await page.$eval("#picture circle", (circle) => getComputedStyle(circle).stroke), "rgb(230, 233, 239)");
});
