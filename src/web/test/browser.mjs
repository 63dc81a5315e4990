// Opens the built page from disk in Chromium, with the network off.
import assert from "node:assert/strict";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { after, afterEach, before } from "node:test";
import { chromium } from "playwright-core";

export const ROOT = new URL("../../../", import.meta.url);
export const PAGE = new URL("target/web/index.html", ROOT).href;
export const SCREENS = {
  phone: { width: 360, height: 740 },
  laptop: { width: 1366, height: 768 },
  projector: { width: 1920, height: 1080 },
};

function findChromium() {
  const candidates = (process.env.PATH ?? "").split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? candidates.find((file) => {
    try {
      accessSync(file, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
  if (!found) {
    throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM to its program.");
  }
  return found;
}

export function launch() {
  return chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic",
    "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"] });
}

/** Returns a new tab. Its faults are script errors, breaches of its security policy, and requests off the disk. */
export async function newTab(browser, options = {}) {
  const page = await browser.newPage({ viewport: SCREENS.laptop, offline: true, ...options });
  const faults = [];
  page.setDefaultTimeout(120_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()));
  return { page, faults };
}

/** Waits until the page shows the result for its present address, and all its figures and exercises. */
export async function settled(page) {
  // A change of address reaches the page as an event, which is delivered before the next frame.
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  await page.waitForFunction(() => !document.querySelector("[aria-busy]"));
}

export async function open(page, address) {
  await page.goto(`${PAGE}#${address}`);
  await settled(page);
}

export async function openLesson(page, name) {
  await page.goto(new URL(`manual/docs/course/${name}.html`, PAGE).href);
  await settled(page);
}

/** Returns the text of each match, with every kind of space made plain, and a ^ before each raised part. */
export function texts(page, selector) {
  return page.locator(selector).evaluateAll((elements) => elements.map((element) => {
    const copy = element.cloneNode(true);
    copy.querySelectorAll("sup").forEach((raised) => raised.prepend("^"));
    return copy.textContent.replace(/\s+/g, " ").trim();
  }));
}

/** Gives a file's tests one tab, and fails each test after which the tab has had a fault. */
export function useTab() {
  const tab = {};
  before(async () => {
    tab.browser = await launch();
    Object.assign(tab, await newTab(tab.browser));
  });
  afterEach(() => assert.deepEqual(tab.faults.splice(0), []));
  after(() => tab.browser.close());
  return tab;
}
