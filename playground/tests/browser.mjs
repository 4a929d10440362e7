// Opens the built page from disk in headless Chromium.

import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

export const PAGE = new URL("../target/playground.html", import.meta.url);

export function launch() {
  const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

export function settled(page) {
  return page.waitForSelector("body[data-work=done]", { state: "attached" });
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
