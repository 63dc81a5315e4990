// The address, bad input, long work and the keyboard.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { test } from "node:test";
import { open, PAGE, settled, texts, useTab } from "./browser.mjs";

const tab = useTab();
const text = async (selector) => (await texts(tab.page, selector)).join(" | ");
const focused = () => tab.page.evaluate(() => document.activeElement.id || document.activeElement.textContent);

async function type(number) {
  await tab.page.getByLabel("Number n, up to 1024 bits").fill(number);
  await tab.page.keyboard.press("Enter");
  await settled(tab.page);
}

async function tabTo(name) {
  for (let presses = 0; await focused() !== name; presses++) {
    assert.ok(presses < 80, `Tab never reaches ${name}`);
    await tab.page.keyboard.press("Tab");
  }
}

test("numbers are read as the command line reads them", async () => {
  await open(tab.page, "n=2^32+1");
  assert.equal(await text(".banner h2"), "4294967297 is composite");
  for (const spelling of ["0x391", " 11 × 83 ", "9e2 + 13", "2¹⁰−111"]) {
    await type(spelling);
    assert.equal(await text(".banner h2"), "913 is composite");
  }
});

test("the address brings back what was on show, and Back returns to what was before", async () => {
  await open(tab.page, "view=ladder&n=323&method=R&seed=7");
  await type("2^32 + 1");
  await tab.page.getByRole("slider").fill("20");
  await settled(tab.page);
  const shown = await text("#result");
  assert.match(shown, /Bit 19 is 0/);
  await tab.page.reload();
  await settled(tab.page);
  assert.equal(await text("#result"), shown);
  assert.equal(await tab.page.getByLabel("Number n, up to 1024 bits").inputValue(), "2^32 + 1");
  await tab.page.goBack();
  await settled(tab.page);
  assert.match(await text(".banner"), /n \+ 1 = 324/);
});

test("bad input names its cause, and marks its field", async () => {
  for (const [address, field, cause] of [
    ["n=", "n", /Type a number for n/],
    ["n=12x", "n", /character 3/],
    ["n=100%", "n", /character 4/],
    ["n=1,000", "n", /comma/],
    ["n=2^1024", "n", /1025 bits.*at most 1024/],
    ["n=3^600000", "n", /far too large.*at most 1024/],
    ["n=7&p=1", "q", /Type a number for Q/],
    ["n=7&p=2^2000&q=1", "p", /at most 1024/],
    ["n=11&p=1&q=-1", "q", /\(D\/n\) is 1\./],
    ["method=A&p=1&q=2", "method", /both a method and P or Q/],
    ["method=Z", "method", /must be one of/],
    ["method=R&seed=2^63", "seed", /64 bits/],
    ["view=ladder&n=10", "n", /odd n/],
    ["view=ladder&n=15", "n", /factor 5/],
    ["view=theorem1&k=2^32", "k", /from 0 to 512/],
    ["view=pictures&m=401", "m", /from 3 to 399/],
    ["view=ladder&n=323&rung=13", null, /from 1 to 12/],
    ["view=nowhere", null, /no view named/],
    ["exercise=none", null, /no exercise named/],
    ["figure=none", null, /no figure named/],
    ["N=323", null, /part named “N”/],
    ["v=2&n=323", null, /later version/],
  ]) {
    await open(tab.page, address);
    assert.match(await text("#result .problem"), cause, address);
    assert.equal(await text("#announcement"), await text("#result .problem"));
    const marked = await tab.page.locator("[aria-invalid=true]").evaluateAll((all) => all.map((input) => input.name));
    assert.deepEqual(marked, field ? [field] : [], address);
  }
});

test("Run leaves a bad address behind", async () => {
  await open(tab.page, "view=ladder&n=323&rung=13&colour=red");
  await type("323");
  assert.equal(await text("#rung-label"), "Rung 1 of 12");
});

test("after Enter the arrow keys climb the ladder, unless the number was refused", async () => {
  await open(tab.page, "view=ladder");
  await type("323");
  await tab.page.keyboard.press("ArrowRight");
  await settled(tab.page);
  assert.equal(await text("#rung-label"), "Rung 2 of 12");
  await type("32x");
  assert.equal(await tab.page.evaluate(() => document.activeElement.name), "n");
});

test("typed text stays text", async () => {
  const markup = `"><i id="typed">&amp;'</i>`;
  for (const part of ["n=", "view=", "method=", "exercise=", "figure=", "n=7&q=1&p=", "exercise=cassini&answer=", ""]) {
    await open(tab.page, part + encodeURIComponent(markup));
    assert.equal(await tab.page.locator("i, #typed").count(), 0);
    assert.equal(await tab.page.locator("#result .problem").count(), 1);
  }
  assert.ok((await text("#result .problem")).includes(markup));
  await open(tab.page, `exercise=cassini&answer=${encodeURIComponent(markup)}`);
  assert.equal(await tab.page.locator("#answer-cassini").inputValue(), markup);
});

test("long work shows its progress, can be stopped, and gives way to a new question", async () => {
  // The opening's figures have a worker of their own, which must not be taken for the one that is stopped.
  await tab.page.goto("about:blank");
  const startLongWork = async () => {
    await open(tab.page, "view=pictures&m=3");
    await tab.page.goto(`${PAGE}#view=pictures&m=397`);
    await tab.page.locator("#working:not([hidden]) progress[value]").waitFor();
    return tab.page.workers().at(-1);
  };
  for (const stop of [() => tab.page.getByRole("button", { name: "Stop" }).click(),
    () => tab.page.keyboard.press("Escape")]) {
    const worker = await startLongWork();
    await Promise.all([new Promise((resolve) => worker.once("close", resolve)), stop()]);
    assert.match(await text("#result"), /^Stopped/);
  }
  await startLongWork();
  await open(tab.page, "n=97");
  assert.equal(await text(".banner h2"), "97 is prime");
});

test("the ladder and an exercise can be worked by keyboard alone", async () => {
  await open(tab.page, "n=323");
  await tabTo("Ladder");
  await tab.page.keyboard.press("Enter");
  await settled(tab.page);
  await tabTo("forward");
  for (const key of ["Enter", "Space", "ArrowRight", "ArrowRight", "ArrowLeft"]) {
    await tab.page.keyboard.press(key);
  }
  await settled(tab.page);
  assert.match(await text("#announcement"), /k goes from 2 to 4/);
  assert.equal(await focused(), "forward");

  await open(tab.page, "exercise=halving");
  await tabTo("Hint 1");
  await tab.page.keyboard.press("Enter");
  await tabTo("answer-halving");
  for (const [keys, judgement] of [["t", /^Counterexample/], ["+1", /^Proved/]]) {
    await tab.page.keyboard.type(keys);
    await tab.page.keyboard.press("Enter");
    await settled(tab.page);
    assert.match(await text("#announcement"), judgement);
  }
  assert.equal(await text("#result details[open] summary"), "Hint 1");
});

test("it also works from a folder of a web server", async (context) => {
  const types = { html: "text/html", css: "text/css", js: "text/javascript" };
  const server = createServer(async (request, response) => {
    const name = request.url.replace("/class/notes/", "");
    response.setHeader("Content-Type", types[name.split(".").at(-1)]).end(await readFile(new URL(name, PAGE)));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const page = await tab.browser.newPage();
  context.after(() => page.close().then(() => server.close()));
  await page.goto(`http://127.0.0.1:${server.address().port}/class/notes/index.html#n=323`);
  await settled(page);
  assert.deepEqual(await texts(page, ".banner h2"), ["323 is composite"]);
});
