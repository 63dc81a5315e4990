// Accessibility by axe-core, and the layout from a phone to a projector.
/* global axe */
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import axeCore from "axe-core";
import { open, PAGE, SCREENS, settled, useTab } from "./browser.mjs";

const tab = useTab();
const VIEWS = ["view=start", "n=5777", "n=15", "n=2047&p=2&q=2", "n=12x", "view=ladder&n=323&rung=12",
  "view=compare&n=5777", "view=theorem1", "view=pictures&m=35", "view=exercises", "exercise=cassini&answer=Q"];
const LONG_NUMBERS = ["n=2^127-1&digits=all", "view=ladder&n=2^127-1&rung=99", "view=compare&n=2^127-1"];
const MANUAL = ["manual/docs/course.html", "manual/docs/glossary.html", "manual/docs/course/3-ladder.html",
  "manual/proofs/bpsw/proofs/Rungs.java.html"];
const RULES = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

async function show(place) {
  await tab.page.goto(new URL(place.startsWith("manual/") ? place : `#${place}`, PAGE).href);
  await settled(tab.page);
}

async function violations(tags) {
  if (!await tab.page.evaluate(() => "axe" in window)) {
    await tab.page.evaluate(axeCore.source);
  }
  // Fetching the style sheets, as axe does by default, is against the page's security policy.
  // KaTeX's thousands of spans are slow to check, and screen readers get its MathML in their place.
  const found = await tab.page.evaluate(
    (runOnly) => axe.run({ exclude: ".katex-html" }, { runOnly, preload: false, resultTypes: ["violations"] }), tags);
  return found.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}

for (const [screen, colorScheme] of [["laptop", "light"], ["phone", "dark"]]) {
  test(`axe finds nothing on a ${screen} in ${colorScheme} colours`, async () => {
    await tab.page.setViewportSize(SCREENS[screen]);
    await tab.page.emulateMedia({ colorScheme });
    for (const place of [...VIEWS, ...MANUAL]) {
      await show(place);
      assert.deepEqual(await violations(VIEWS.includes(place) ? [...RULES, "best-practice"] : RULES), [], place);
    }
  });
}

test("the check does notice a field with no label", async () => {
  await open(tab.page, "n=7");
  await tab.page.evaluate(() => document.getElementById("result").append(document.createElement("input")));
  assert.match((await violations(RULES)).join(), /^label: /);
});

test("nothing is wider than a small phone", async () => {
  await tab.page.setViewportSize({ width: 320, height: 568 });
  const lessons = readdirSync(new URL("manual/docs/course/", PAGE)).map((name) => `manual/docs/course/${name}`);
  for (const place of new Set([...VIEWS, ...LONG_NUMBERS, ...MANUAL, ...lessons])) {
    await show(place);
    assert.equal(await tab.page.evaluate(() => document.documentElement.scrollWidth), 320, place);
  }
});

test("on a projector, the text is larger and a result needs no scrolling", async () => {
  await tab.page.setViewportSize(SCREENS.projector);
  for (const place of ["n=5777", "view=ladder&n=323&rung=10", "view=compare&n=5777", "view=theorem1"]) {
    await show(place);
    const { y, height } = await tab.page.locator("#result").boundingBox();
    assert.ok(y + height <= SCREENS.projector.height, `${place} ends at ${y + height}`);
  }
  assert.ok(await tab.page.evaluate(() => parseFloat(getComputedStyle(document.body).fontSize)) >= 20);
});
