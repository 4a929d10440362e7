import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import { follow, isFirefox, launch, PAGE, paste, settled } from "./browser.mjs";

const browser = await launch();
const page = await browser.newPage();
page.setDefaultTimeout(120_000);
if (!isFirefox) await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
const faults = [];
page.on("pageerror", (error) => faults.push(error.message));
page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
page.on("request", (request) => /^(file|blob|data|about):/.test(request.url()) || faults.push(request.url()));
afterEach(() => assert.deepEqual(faults.splice(0), []));
after(() => browser.close());

const texts = (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent));
const text = (selector) => page.$eval(selector, (found) => found.textContent);
const count = async (selector) => (await texts(selector)).length;
const value = (selector) => page.$eval(selector, (field) => field.value);
const picture = () => page.$eval("#picture", (frame) => frame.innerHTML);
const sample = (name) => readFileSync(new URL(`../../automata-cli/tests/files/${name}`, import.meta.url));
const type = (selector, typed) => paste(page, selector, typed).then(() => settled(page));
const click = (selector) => page.click(selector).then(() => settled(page));
const press = (key) => page.keyboard.press(key).then(() => settled(page));
const until = (selector, part) => page.waitForFunction((own, wanted) => document.querySelector(own).textContent.includes(wanted), {}, selector, part);

/** Opens `url` in a page that has seen nothing else. */
async function open(url) {
  await page.goto("about:blank");
  await page.goto(url);
  await settled(page);
}

/** What a click on a button puts on the clipboard, or null. A headless browser has no clipboard to read. */
async function copied(selector) {
  await page.evaluate(() => {
    globalThis.clip = null;
    navigator.clipboard.writeText = async (clip) => void (globalThis.clip = clip);
  });
  await page.click(selector);
  return page.evaluate(() => globalThis.clip);
}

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

/** The text that a button hands to the browser as a download. */
async function saved(kind) {
  await page.evaluate(() => {
    const { createObjectURL } = URL;
    globalThis.download = new Promise((resolve) => {
      URL.createObjectURL = (blob) => {
        URL.createObjectURL = createObjectURL;
        HTMLAnchorElement.prototype.click = () => resolve(blob.text());
        return createObjectURL(blob);
      };
    });
  });
  await click(`#save-${kind}`);
  return page.evaluate(() => globalThis.download);
}

async function drop(bytes) {
  await page.evaluate((content) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(content)], "dropped"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, [...bytes]);
}

/**
 * Types a blow-up, whose question never reaches the worker, so that only the page can end the wait. Real work would end by
 * itself, and on a fast machine before the test could act.
 */
async function startEndlessWork() {
  await open(`${PAGE.href}#text=a&words=a`);
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function hold(message) {
      if (!/^\{"machine".*\{30\}/.test(message)) postMessage.call(this, message);
    };
  });
  await paste(page, "#text", "(0+1)*1(0+1)^{30}");
  await page.waitForSelector("#stop", { visible: true });
}

test("it is one small file, which opens on the second-last symbol", async () => {
  assert.ok(statSync(PAGE).size < 2_000_000);
  await open(PAGE.href);
  assert.equal(await value("#text"), "(0+1)*1(0+1)");
  assert.deepEqual(await texts("#stages small"), ["16 states", "5 states", "4 states"]);
  assert.deepEqual(await texts("#verdicts strong"), ["✓ accepted", "✗ rejected", "✗ rejected"]);
  assert.equal(await count("#picture circle"), 4 + 2);
  assert.equal(await text("#call"), 'automata::dfa!(pub Pattern = "(0+1)*1(0+1)");');
  assert.match(await text("#arms"), /^const fn step\(state: usize, symbol: u8\) -> usize \{\n {4}match \(state, symbol\) \{\n( {8}\(\d, b'[01]'\) => \d,\n){8} {8}_ => 4,/);
  assert.match(await text("#bytes"), /^[1-9][\d,]* bytes$/);
});

test("every example is drawn at every stage, and has a macro call", async () => {
  await follow(page, { text: "a" });
  const examples = await page.$$("#examples button");
  assert.equal(examples.length, 6);
  for (const example of examples) {
    await example.click();
    for (const stage of ["nfa", "dfa", "min"]) {
      await click(`[value=${stage}]`);
      assert.deepEqual(await texts(".problem"), []);
      assert.equal(await count("#picture svg"), 1);
      assert.equal(await count("#table tbody tr"), parseInt(await text(`#size-${stage}`)));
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
    assert.equal(await count("#build:not([hidden])"), 1);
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
  const before = await picture();
  await type("#text", "ab)c");
  assert.equal(await text("#problems pre"), "ab)c\n  ^");
  assert.match(await text("#problems"), /help: /);
  assert.equal(await picture(), before);
  await type("#text", "(a+b)*-a*");
  await click("#problems .warning button");
  await page.keyboard.type("ab");
  await settled(page);
  assert.deepEqual(await texts(".problem"), []);
  // `dfa!` has no `-` for difference.
  assert.match(await text("#call"), /^automata::automaton!/);
  await follow(page, { text: "S -> aSb | ε" });
  assert.match(await text("#no-automaton"), /not right-linear.*automata derive/);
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

test("answers that are out of date are dimmed, and Stop is one key away", async () => {
  await startEndlessWork();
  await page.waitForFunction(() => ["#table", "#size-min", "#code"].every((id) => getComputedStyle(document.querySelector(id)).opacity < 0.5));
  await page.keyboard.press("Tab");
  assert.equal(await page.evaluate(() => document.activeElement.id), "stop");
  assert.equal(await copied("#copy-call"), null);
  await press("Escape");
  assert.match(await text("#machine-problem"), /stopped/);
  await type("#text", "0*");
  await type("#text", "");
  assert.deepEqual(await texts("#verdicts, #table, #call, #size-min, #picture"), ["", "", "", "", ""]);
});

test("new input cuts long work short", async () => {
  await startEndlessWork();
  await type("#text", "0*");
  assert.equal(await text("#size-min"), "1 state");
});

test("files are dropped, and saved ones read back", async () => {
  await follow(page, { text: "a", other: "a(aa)*" });
  await drop(Buffer.from(`\uFEFF${sample("odd.v4.jff")}`.replaceAll("\n", "\r\n"), "utf16le"));
  await until("#reading", "an automaton");
  await settled(page);
  assert.match(await text("#comparison"), /^Equivalent/);
  await drop([0x89, 0x50, 0xff, 0, 1]);
  await page.waitForSelector("#file-problem .error");
  await follow(page, { text: "(0+1)*1(0+1)", stage: "dfa" });
  for (const kind of ["jff", "txt", "tikz", "latex", "markdown"]) {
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
  const link = await copied("#copy-link");
  await page.waitForFunction((wanted) => location.href === wanted, {}, link);
  const before = await texts("#machine, #trials, #rust");
  await open(link);
  assert.deepEqual(await texts("#machine, #trials, #rust"), before);
  assert.equal(await value("#words"), "a\n#=&");
});

test("a link from release 41b40c6 opens with every field", async () => {
  // That commit's `toFragment` wrote this. Users keep such links, so do not renew it.
  const fragment =
    "#text=%28a%2B%C3%A9%29*%28b%2Be%29&words=a%C3%A9b%0Abb&haystack=%F0%9F%98%80+a%3D1%26b+%232+100%25&other=S+-%3E+aS+%7C+%C3%A9S+%7C+b+%7C+%CE%B5&alphabet=ab%C3%A9&empty-word=e&state-limit=500&limit=7&stage=dfa&dead=shown&walk=word&word=a%C3%A9b&at=2";
  await open(PAGE.href + fragment);
  const fields = {
    text: "(a+é)*(b+e)",
    words: "aéb\nbb",
    haystack: "😀 a=1&b #2 100%",
    other: "S -> aS | éS | b | ε",
    alphabet: "abé",
    "empty-word": "e",
    "state-limit": "500",
    limit: "7",
  };
  for (const [name, typed] of Object.entries(fields)) assert.equal(await value(`#${name}`), typed);
  assert.equal(await value("[name=stage]:checked"), "dfa");
  assert.equal(await count("[name=dead]:checked"), 1);
  assert.equal(await text("#place"), "2 symbols read");
  assert.deepEqual(await texts("#account .tape span"), ["aé", "b"]);
  assert.deepEqual(await texts("#verdicts strong"), ["✓ accepted", "✗ rejected"]);
  assert.match(await text("#comparison"), /^Equivalent/);
});

test("a link that is copied during a mistake opens as its sender saw it", async () => {
  await open(`${PAGE.href}#text=ab*&words=abb`);
  await type("#text", "ab*(");
  const before = await texts("#input, #machine, #trials, #rust");
  await open(await copied("#copy-link"));
  assert.deepEqual(await texts("#input, #machine, #trials, #rust"), before);
  assert.deepEqual(await texts("#verdicts strong"), ["✓ accepted"]);
});

test("Back restores work that an example or a file replaced, and a broken file replaces nothing", async () => {
  await open(`${PAGE.href}#text=a`);
  for (const replaceWork of [() => click("#examples button"), () => drop(sample("odd.v4.jff")).then(() => until("#reading", "an automaton"))]) {
    await type("#text", "(my+work)*");
    await replaceWork();
    assert.notEqual(await value("#text"), "(my+work)*");
    await page.evaluate(() => history.back());
    await page.waitForFunction(() => document.querySelector("#text").value === "(my+work)*");
  }
  await settled(page);
  await drop(sample("odd.v4.jff").subarray(0, 100));
  await page.waitForSelector("#file-problem .error");
  assert.equal(await value("#text"), "(my+work)*");
});

test("saving warns of a file that cannot be opened here, until the work changes", async () => {
  await follow(page, { text: String.raw`/\w{8}/` });
  await saved("jff");
  assert.match(await text("#save-problem"), /cannot be opened here/);
  await type("#text", "a");
  assert.equal(await text("#save-problem"), "");
});

test("notes are read as the command reads them", async () => {
  await follow(page, { text: String(sample("exercise.tex")), words: "a^3b", other: String.raw`$\Sigma^* ab$` });
  assert.deepEqual(await texts("#verdicts code, #verdicts strong"), ["✓ accepted", "aaab"]);
  assert.match(await text("#comparison"), /^Equivalent/);
  await follow(page, { text: "(0+1)*1(0+1)", other: "Σ*1Σ" });
  assert.match(await text("#comparison"), /^Equivalent.*over the alphabet 0, 1/);
  await follow(page, { text: "{a^n b^n | n ≥ 0}", words: "aabb\naab", other: "S -> aSb | ε" });
  assert.deepEqual(await texts("#verdicts strong"), ["✓ accepted", "✗ rejected"]);
  assert.match(await text("#comparison"), /^No difference found.*evidence, not proof/);
  await follow(page, { text: String.raw`\{a\}^*` });
  assert.match(await text("#call"), /^automata::automaton!/);
});

test("a regex's whole words are told from its matches", async () => {
  await follow(page, { text: "/(?<n>[0-9]+)(?= *(?<unit>[a-z]+))/", haystack: "25 km", other: "/[a-z]+(?=;)/" });
  assert.deepEqual(await texts("#matches .marked, #matches mark"), ["25 km", "25"]);
  assert.match(await text("#problems"), /whole words, and this regex matches none/);
  assert.match(await text("#comparison"), /Neither accepts any whole word/);
  await follow(page, { text: "/(a)(0)/", alphabet: "01" });
  assert.match(await text("#problems"), /but the search is not/);
  await follow(page, { text: "/(?x)\n  a+  # letters\n  b\n/", words: "aab" });
  assert.deepEqual(await texts("#verdicts strong"), ["✓ accepted"]);
  await follow(page, { text: String.raw`/\d+/g` });
  assert.match(await text("#problems"), /flags go inside/);
});

test("the steps name the dead state, and the keys work in the diagram", async () => {
  await follow(page, { text: "ab+ba", walk: "steps", at: "99" });
  assert.match(await text("#account"), new RegExp(`without the dead state, q\\d, the DFA has ${await text("#size-min")}`));
  const last = await text("#place");
  await page.focus("#picture");
  await press("ArrowLeft");
  assert.notEqual(await text("#place"), last);
  await press("Escape");
  assert.equal(await count("#build:not([hidden])"), 1);
});

test("a sketch comes first, and then the tidy picture that is saved", async () => {
  await follow(page, { text: "a" });
  await page.evaluate(() => {
    globalThis.drawn = [];
    globalThis.watcher = new MutationObserver((changes) => {
      globalThis.drawn.push(...changes.map(({ addedNodes }) => addedNodes[0].querySelector("path").getAttribute("d")));
    });
    globalThis.watcher.observe(document.querySelector("#picture"), { childList: true });
  });
  await type("#text", "(0+1)*0110");
  const drawn = await page.evaluate(() => (globalThis.watcher.disconnect(), globalThis.drawn));
  const file = await saved("svg");
  assert.deepEqual(drawn.map((path) => file.includes(path)), [false, true]);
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
    assert.equal(await count("img, b, main script, [onerror]"), 0);
  }
  assert.ok((await text("#picture")).includes(markup));
  assert.ok((await text("#table")).includes(markup));
  const tags = await page.evaluate((svg) => [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("*")].map((each) => each.tagName), await saved("svg"));
  assert.deepEqual(tags.filter((tag) => !/^(svg|rect|g|circle|path|polygon|text|tspan)$/.test(tag)), []);
});

test("it zooms, fits a phone, and follows a dark theme", async () => {
  await page.setViewport({ width: 360, height: 740 });
  await follow(page, { text: "/(?<key>[a-z]+)=(?<value>[0-9]+)/", words: "a".repeat(200), haystack: "a=1".repeat(99), stage: "nfa", walk: "steps", at: "99" });
  assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= 360);
  const width = () => page.$eval("#picture svg", (svg) => svg.getBoundingClientRect().width);
  await click("#zoom-fit");
  const fitted = await width();
  assert.ok(fitted < 360);
  await page.focus("#picture");
  await press("+");
  assert.ok((await width()) > fitted * 1.2);
  assert.equal(await page.$eval("#picture circle", (circle) => getComputedStyle(circle).stroke), "rgb(230, 233, 239)");
});

test("on a phone, the lit state is scrolled into view", async () => {
  const isInView = () =>
    page.$eval("#picture .lit, #picture circle[fill]", (circle) => {
      const { left, right, top, bottom } = circle.getBoundingClientRect();
      return left >= 0 && right <= innerWidth && top >= 0 && bottom <= innerHeight;
    });
  await page.setViewport({ width: 360, height: 640 });
  await follow(page, { text: "a^{15}", words: "a^{15}" });
  await click("#verdicts button");
  assert.ok(await isInView());
  await press("Tab");
  await press("End");
  assert.ok(await isInView());
  await follow(page, { text: "a^{15}", stage: "dfa", walk: "steps", at: "16" });
  assert.ok(await isInView());
});
