// The test vectors, through the JavaScript that TeaVM made, in the browser.
/* global loadEngine */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { open, ROOT, useTab } from "./browser.mjs";

const FOLDER = new URL("vectors/lines-v1/", ROOT);
const PAGE_LIMIT = 1024n;
const tab = useTab();

function cases(suite, bits) {
  const lines = (kind) => readFileSync(new URL(`${suite}.${kind}`, FOLDER), "utf8").trimEnd().split("\n");
  const replies = lines("replies");
  const fits = (word) => !/^-?\d+$/.test(word) || BigInt(word.replace("-", "")) >> bits === 0n;
  return lines("requests").map((line, i) => ({ words: line.split(" "), reply: replies[i] }))
    .filter(({ words }) => words.every(fits));
}

// The page has no theory commands, and does not search for primes.
const ABSENT = /^(theory-|next\.|previous\.)/;
const suites = readdirSync(FOLDER).filter((name) => name.endsWith(".requests") && !ABSENT.test(name))
  .map((name) => name.replace(".requests", ""));

test("the suites are there", () => assert.ok(suites.length >= 12));

for (const suite of suites) {
  const fitting = cases(suite, PAGE_LIMIT);
  test(`${suite}: ${fitting.length} vectors`, async () => {
    assert.ok(fitting.length > 0);
    await open(tab.page, "");
    const answered = await tab.page.evaluate((all) => {
      const engine = loadEngine({});
      return all.map(({ words }) => ({ words, reply: engine.reply(words) }));
    }, fitting);
    assert.deepEqual(answered, fitting);
  });
}

// The replies above come straight from the library. These go the way a student does, through the words on the page.
const SHOWN = [
  ["prime", ".banner h2", /is (prime|a probable prime)$/],
  ["slprp", ".steps > :nth-child(3) .badge", /passed/],
  ["vprp", ".steps > :nth-child(4) .badge", /passed/],
  ["euler-q", ".steps > :nth-child(5) .badge", /passed/],
];
for (const [suite, selector, passed] of SHOWN) {
  test(`the five steps show what the ${suite} vectors say`, async () => {
    const fitting = cases(suite, 64n);
    await open(tab.page, "");
    const shown = await tab.page.evaluate(([all, wanted]) => {
      const engine = loadEngine({});
      return all.map(({ words: [, n, p, q] }) => {
        const choice = p ? ["method", "pair", "p", p, "q", q] : ["method", "A*"];
        const html = engine.render(["view", "test", "n", n, ...choice], () => {});
        return new DOMParser().parseFromString(html, "text/html").querySelector(wanted).textContent;
      });
    }, [fitting, selector]);
    assert.deepEqual(fitting.map(({ words }, i) => ({ words, reply: passed.test(shown[i]) ? "1" : "0" })), fitting);
  });
}
