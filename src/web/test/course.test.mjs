// The exercises, and the course as it is rendered beside the page.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { newTab, open, openLesson, PAGE, ROOT, settled, texts, useTab } from "./browser.mjs";

const tab = useTab();
const EXERCISES = readFileSync(new URL("src/test/resources/page-answers.txt", ROOT), "utf8").trim().split("\n")
  .filter((line) => !line.startsWith("#")).map((line) => line.split(/ *\| */))
  .map(([id, right, wrong]) => ({ id, solution: right.split("; ")[0], slip: wrong.split("; ")[0] }));

/** Returns the address of every link and picture in the built files, with the file that holds it. */
function builtLinks() {
  return readdirSync(new URL(".", PAGE), { recursive: true }).filter((name) => name.endsWith(".html"))
    .map((name) => new URL(name, PAGE))
    .flatMap((from) => [...readFileSync(from, "utf8").matchAll(/<(?:a|img|link)\b[^>]* (?:href|src)="([^"]*)"/g)]
      .map(([, link]) => ({ from, to: new URL(link.replaceAll("&amp;", "&"), from) })))
    .filter(({ to }) => to.protocol === "file:");
}

test("the list offers every exercise", async () => {
  await open(tab.page, "view=exercises");
  assert.deepEqual(await tab.page.locator(".lessons li > a").evaluateAll((links) => links.map((link) => link.hash)),
    EXERCISES.map(({ id }) => `#exercise=${id}`));
});

test("each solution is proved or called no proof, each slip has a counterexample, and each hole fails", async () => {
  for (const { id, solution, slip } of EXERCISES) {
    const accepted = id === "odd-index" ? /^Holds on all cases tried That is no proof/ : /^Proved/;
    for (const [answer, judgement] of [[solution, accepted],
      [slip, /^Counterexample With .* = /], ["", /in place of the question mark/]]) {
      await open(tab.page, `exercise=${id}&answer=${encodeURIComponent(answer)}`);
      assert.match((await texts(tab.page, "#announcement"))[0], judgement, `${id}: ${answer}`);
    }
  }
});

test("an answer fitted to the small cases is refuted, and a retired exercise still opens", async () => {
  await open(tab.page, "exercise=fourth-term&answer=P^3-2PQ+P(P^2-1)(P^2-4)(P^2-9)");
  assert.match((await texts(tab.page, "#announcement"))[0], /^Counterexample/);
  await open(tab.page, "exercise=square-and-multiply&answer=b^e");
  assert.match((await texts(tab.page, "#result"))[0], /no longer set.*Holds on all cases tried/);
});

async function answer(page, id, text) {
  await page.locator(`#answer-${id}`).fill(text);
  await page.keyboard.press("Enter");
  await settled(page);
  return (await texts(page, `[data-exercise=${id}] .judgement`))[0];
}

const ticked = (page) => page.locator(".tick:visible").evaluateAll((all) => all.map((tick) => tick.dataset.solved));

test("an exercise is done inside its lesson, and only a typed answer that is accepted counts as progress", async () => {
  await openLesson(tab.page, "1-definitions");
  assert.equal(await tab.page.locator("details[open]").count(), 0);
  assert.match(await answer(tab.page, "product-multiple", "s t"), /^Counterexample/);
  assert.match(await answer(tab.page, "fourth-term", "<i>"), /unexpected '<'/);
  assert.match(await answer(tab.page, "fourth-term", "P^3 - 2PQ"), /^Proved/);
  await openLesson(tab.page, "1-definitions");
  assert.deepEqual(await texts(tab.page, ".tick:visible"), ["✓ solved with P^3 - 2PQ"]);
  await open(tab.page, "exercise=cassini&answer=Q^i");
  await open(tab.page, "exercise=halving");
  await answer(tab.page, "halving", "t + 1");
  await open(tab.page, "view=exercises");
  assert.deepEqual(await ticked(tab.page), ["fourth-term", "halving"]);
  await tab.page.getByRole("button", { name: "Forget them" }).click();
  assert.deepEqual(await ticked(tab.page), []);
});

test("progress in the first format is read, and that of another is left alone", async () => {
  await open(tab.page, "n=7");
  await tab.page.evaluate(() => Object.assign(localStorage, { "bpsw.solved.v1.cassini": "Q^i", "bpsw.solved.v2.x": "" }));
  await open(tab.page, "view=exercises");
  assert.deepEqual(await ticked(tab.page), ["cassini"]);
  await tab.page.getByRole("button", { name: "Forget them" }).click();
  assert.deepEqual(await tab.page.evaluate(() => Object.keys(localStorage)), ["bpsw.solved.v2.x"]);
});

test("the exercises work where the browser refuses storage", async (context) => {
  const { page, faults } = await newTab(tab.browser);
  context.after(() => page.close());
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", {
    get() {
      throw new DOMException("refused", "SecurityError");
    },
  }));
  await openLesson(page, "1-definitions");
  assert.match(await answer(page, "fourth-term", "P^3 - 2PQ"), /^Proved/);
  assert.deepEqual([await ticked(page), faults], [["fourth-term"], []]);
});

test("in each lesson the mathematics is typeset, and the figures and exercises are in place", async () => {
  const placed = [];
  for (const file of readdirSync(new URL("docs/course/", ROOT)).filter((name) => /^\d.*\.md$/.test(name))) {
    await openLesson(tab.page, file.replace(".md", ""));
    const prose = await tab.page.locator("main").evaluate((main) => {
      const copy = main.cloneNode(true);
      copy.querySelectorAll("pre, code, .katex, .live").forEach((part) => part.remove());
      return copy.textContent;
    });
    assert.doesNotMatch(prose, /\$|Figure:|<\/?(details|summary)/, file);
    assert.ok(await tab.page.locator(".katex math").count() > 0, file);
    assert.ok(await tab.page.evaluate(async () => (await document.fonts.load("1em KaTeX_Main")).length > 0));
    assert.equal(await tab.page.locator(".live:not(:has(form))").count(), 0, file);
    placed.push(...await tab.page.locator("[data-exercise]").evaluateAll((all) => all.map((e) => e.dataset.exercise)));
  }
  assert.deepEqual(placed.sort(), EXERCISES.map(({ id }) => id).sort());
});

test("each exercise links to its lesson, which links back, and to its solution", async () => {
  const links = builtLinks();
  for (const { id, solution } of EXERCISES) {
    await open(tab.page, `exercise=${id}`);
    const [lesson, solved] = await tab.page.locator("[data-slot] a").evaluateAll((all) => all.map((a) => a.href));
    assert.ok(links.some(({ from, to }) => from.href === lesson && to.hash === `#exercise=${id}`), id);
    const section = readFileSync(new URL(solved), "utf8").split(`id="${id}"`)[1].split(/<h\d/)[0];
    assert.ok(section.includes(`<code>${solution}</code>`), id);
  }
});

test("the course is a click away, and is rendered", async () => {
  await open(tab.page, "view=exercises");
  await tab.page.getByRole("link", { name: "Course", exact: true }).click();
  const title = readFileSync(new URL("docs/course.md", ROOT), "utf8").split("\n")[0].replace("# ", "");
  assert.equal(await tab.page.locator("h1").textContent(), title);
});

test("every link leads to a file, and in the course to a heading that is there", () => {
  const taught = (url) => /\/(index|glossary|page|course|course\/.*)\.html$/.test(url.pathname);
  const broken = builtLinks().filter(({ from, to }) => !existsSync(to) || (taught(from) && to.hash
    && !to.href.startsWith(PAGE) && !readFileSync(to, "utf8").includes(`id="${decodeURIComponent(to.hash.slice(1))}"`)));
  assert.deepEqual(broken.map(({ from, to }) => `${from} -> ${to}`), []);
});

test("every address that the manual hands out opens without a complaint", async () => {
  const hashes = builtLinks().filter(({ from, to }) => from.href !== PAGE && to.href.startsWith(`${PAGE}#`))
    .map(({ to }) => to.hash.slice(1));
  for (const address of new Set(hashes)) {
    await open(tab.page, address);
    assert.deepEqual(await texts(tab.page, ".problem"), [], address);
  }
});
