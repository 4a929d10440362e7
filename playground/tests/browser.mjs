// Opens the built page from disk in a headless browser: Chromium, or Firefox if $BROWSER says so.

import { execFileSync } from "node:child_process";
import { launch as launchBrowser } from "puppeteer-core";

export const PAGE = new URL("../target/playground.html", import.meta.url);
export const isFirefox = process.env.BROWSER === "firefox";

export function launch() {
  const names = isFirefox ? "firefox-esr || command -v firefox" : "chromium";
  const given = isFirefox ? process.env.FIREFOX : process.env.CHROMIUM;
  const executablePath = given ?? execFileSync("sh", ["-c", `command -v ${names}`], { encoding: "utf8" }).trim();
  const args = isFirefox ? [] : ["--disable-gpu", "--disable-quic", "--no-sandbox"];
  // The page must follow a dark theme, and Firefox can be given one only as it starts.
  const extraPrefsFirefox = { "layout.css.prefers-color-scheme.content-override": 0 };
  const defaultViewport = { width: 1280, height: 900 };
  return launchBrowser({ browser: isFirefox ? "firefox" : "chrome", executablePath, args, extraPrefsFirefox, defaultViewport, timeout: 120_000 });
}

export function settled(page) {
  return page.waitForSelector("body[data-work=done]");
}

function put(field, text) {
  field.focus();
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

/** Puts `value` into a field, as a paste would. */
export function paste(page, selector, value) {
  return page.$eval(selector, put, value);
}

/** Follows a link to the page with these fields, and waits for all its work. */
export async function follow(page, fields) {
  const fragment = `#${new URLSearchParams(fields)}`;
  if (page.url() === "about:blank") await page.goto(PAGE.href + fragment);
  else {
    await page.evaluate(async (hash) => {
      history.replaceState(null, "", "#elsewhere");
      const changed = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
      location.hash = hash;
      await changed;
    }, fragment);
  }
  await settled(page);
}
