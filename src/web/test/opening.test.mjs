// The guided opening: its figures against plain arithmetic, published lists and the paper.
import assert from "node:assert/strict";
import { test } from "node:test";
import { open, settled, texts, useTab } from "./browser.mjs";

const tab = useTab();
const NAMES = ["fermat", "fermat-liar", "strong", "strong-liar", "lucas", "ladder", "lucas-liars", "together",
  "strengthened", "unit-q"];
const read = async (figure, selector) => (await texts(tab.page, `[data-figure=${figure}] ${selector}`)).join(" | ");

async function slide(figure, settings) {
  for (const [name, value] of Object.entries(settings)) {
    await tab.page.locator(`[data-figure=${figure}] input[name=${name}]`).fill(String(value));
  }
  await settled(tab.page);
}

async function press(figure, name) {
  await tab.page.locator(`[data-figure=${figure}]`).getByRole("button", { name, exact: true }).click();
  await settled(tab.page);
}

/** Returns the terms from index 0 to last, modulo n, by the recurrence. */
function lucas(start, p, q, n, last) {
  const terms = start.map((term) => term % n);
  while (terms.length <= last) {
    terms.push(((p * terms.at(-1) - q * terms.at(-2)) % n + n) % n);
  }
  return terms;
}

test("the page opens on the story, and an address leads to each figure", async () => {
  await open(tab.page, "");
  assert.deepEqual(await tab.page.locator("figure:visible").evaluateAll((all) => all.map((f) => f.dataset.figure)), NAMES);
  assert.doesNotMatch(await tab.page.locator("#opening").innerText(), /\$/);
  await tab.page.goto("about:blank");
  await open(tab.page, "figure=together");
  const { y } = await tab.page.locator("[data-figure=together]").boundingBox();
  assert.ok(y >= 0 && y < 50, `the figure is at ${y}`);
});

test("every slider can go to both its ends, and every button can be pressed", async () => {
  for (const slider of await tab.page.locator(".knobs [type=range]:not([name=bound])").all()) {
    const start = await slider.inputValue();
    for (const key of ["Home", "End"]) {
      await slider.press(key);
      await settled(tab.page);
    }
    await slider.fill(start);
  }
  for (const button of await tab.page.locator(".knobs button").all()) {
    await button.dispatchEvent("click");
    await settled(tab.page);
    assert.equal(await button.getAttribute("aria-pressed"), "true");
  }
  assert.equal(await tab.page.locator("#opening .problem").count(), 0);
});

test("the powers of 2 and the chain of squarings are right", async () => {
  await slide("fermat", { n: 15 });
  assert.equal(await read("fermat", ".cells b"), Array.from({ length: 14 }, (_, k) => 2 ** (k + 1) % 15).join(" | "));
  assert.match(await read("fermat", ".verdict"), /leaves 4, and not 1\. So 15 is composite\. Indeed, 15 = 3·5/);
  await press("strong", "341");
  assert.equal(await read("strong", ".chain li"), "2^85 32 | 2^170 1 | 2^340 1");
  assert.match(await read("strong", ".verdict"), /jumps to 1 from 32.*341 is composite/);
  await press("strong-liar", "2047");
  assert.match(await read("strong-liar", ".verdict"), /2047 passes, and yet 2047 = 23·89/);
  await slide("strong-liar", { a: 3 });
  assert.match(await read("strong-liar", ".verdict"), /2047 is composite/);
  await press("strong-liar", "1373653");
  assert.match(await read("strong-liar", ".bases .fooled b"), /^2 \| 3 \| /);
});

test("the liars are those of OEIS A001567 and A217120", async () => {
  for (const [figure, liars] of [["fermat-liar", "341 561 645"], ["lucas-liars", "323 377"]]) {
    const found = [];
    for (let from = 0; from < 1000; from += 100) {
      await slide(figure, { from });
      found.push(...await texts(tab.page, `[data-figure=${figure}] .hundred .fooled`));
    }
    assert.equal(found.join(" "), liars);
  }
  await press("lucas-liars", "5700");
  assert.match(await read("lucas-liars", ".verdict"), /^5777 = 53·109 passes even the strong/);
});

test("the sequence and the ladder follow the recurrence", async () => {
  await slide("lucas", { n: 11, p: 3, q: -2 });
  assert.equal(await read("lucas", ".cells b"), lucas([0, 1], 3, -2, 11, 12).join(" | "));
  assert.match(await read("lucas", ".verdict"), /11 passes, and it is prime/);
  await slide("lucas", { p: 1, q: -1 });
  assert.match(await read("lucas", ".verdict"), /does not suit 11/);
  await press("ladder", "324");
  assert.equal(await read("ladder", "ol ol b"), "1 | 2 | 4 | 5 | 10 | 20 | 40 | 80 | 81 | 162 | 324");
  assert.equal(await read("ladder", ".read"), "×2 324 U 0 V 135");
});

test("the two kinds of liar are as many as in Table 1, and lie in the right piles", async () => {
  await slide("together", { bound: 10000, m: 6 });
  assert.match(await read("together", ".verdict"), /22 composites fool the Fermat test, 9 fool the Lucas test, and none/);
  for (let remainder = 0; remainder < 6; remainder++) {
    const pile = await texts(tab.page, `.piles > :nth-child(${remainder + 1}) li`);
    assert.ok(pile.every((n) => n % 6 === remainder) && (pile.length > 0) === (remainder % 2 === 1), pile.join());
  }
});

test("step 4 catches 5777 and not 913", async () => {
  for (const [n, marks] of [["5777", "✗✓✓✗✗"], ["913", "✗✓✗✓"], ["2047", "✓✓✗✗"], ["5779", "✓✓✓✓✓"]]) {
    await press("strengthened", n);
    assert.ok((await read("strengthened", ".gates b")).replace(/[^✓✗]/g, "").startsWith(marks), n);
  }
});

test("with Q = ±1, steps 4 and 5 catch nothing that passes step 3", async () => {
  await press("unit-q", "323");
  const legendre = (d, prime) => [...Array(prime).keys()].filter((x) => (x * x - d) % prime === 0).length - 1;
  for (const [q, caught] of [[1, "none"], [-1, "none"], [3, "all"]]) {
    const passing = [...Array(323).keys()].filter((p) => {
      const [u, v] = [[0, 1], [2, p]].map((start) => lucas(start, p, q, 323, 162));
      return legendre(p * p - 4 * q, 17) * legendre(p * p - 4 * q, 19) === -1 && [u[81], v[81], v[162]].includes(0);
    });
    await slide("unit-q", { q });
    assert.match(await read("unit-q", ".verdict"), new RegExp(`for ${passing.length} of the 323 .* for ${caught} of`));
  }
});
