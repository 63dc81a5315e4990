// What each view shows, against the paper's own numbers and the sources.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { open, ROOT, settled, texts, useTab } from "./browser.mjs";

const tab = useTab();
const read = (path) => readFileSync(new URL(path, ROOT), "utf8");
const paperRows = (table) => JSON.parse(read(`vectors/paper/${table}.json`)).rows.map((row) => row.values);
const text = async (selector) => (await texts(tab.page, selector)).join(" | ");
const marks = async (selector) => (await texts(tab.page, `${selector} .badge`)).map((badge) => badge[0]).join("");

async function click(role, name) {
  await tab.page.getByRole(role, { name, exact: typeof name === "string" }).click();
  await settled(tab.page);
}

test("each famous number passes the step that it is famous for", async () => {
  await open(tab.page, "method=B");
  for (const [n, step] of [["2047", 1], ["5777", 3], ["913", 4]]) {
    await click("link", new RegExp(`^${n} fools step ${step}`));
    assert.equal(await text(".banner h2"), `${n} is composite`);
    const passed = await marks(".steps");
    assert.deepEqual([1, 3, 4].filter((number) => passed[number - 1] === "✓"), [step]);
  }
  await click("link", /is prime/);
  assert.equal(await text(".banner h2"), "2305843009213693951 is prime");
  assert.equal(await marks(".steps"), "✓✓✓✓✓");
});

test("341 and 323 have the values of the paper's worked examples", async () => {
  await open(tab.page, "n=341");
  assert.equal(await text(".steps > :nth-child(1) :is(li, .aside)"),
    "2^85 ≡ 32 ≢ 1 | 2^85 ≡ 32 ≢ −1 | 2^170 ≡ 1 ≢ −1 | The plain Fermat test is fooled, since 2^n−1 ≡ 1.");
  await open(tab.page, "n=323");
  assert.equal(await text(".steps > :nth-child(3) :is(li, .aside)"),
    "U(81) ≡ 247 ≢ 0 | V(81) ≡ 306 ≢ 0 | V(162) ≡ 211 ≢ 0 | The plain Lucas test is fooled, since U(n+1) ≡ 0.");
  assert.equal(await text(".steps > :nth-child(4) li"), "V(324) ≡ 135 ≢ 2Q");
});

test("each number of Table 2 passes step 4 and fails step 3, with the paper's P and Q", async () => {
  await open(tab.page, "view=test");
  await tab.page.getByText("More that fool step 4").click();
  for (const { n, p, q } of paperRows("table2")) {
    await click("link", n);
    assert.match(await marks(".steps"), /^✗✓✗✓/);
    assert.match(await text(".chosen"), new RegExp(`P = ${p}, Q = ${q}$`));
  }
});

test("numbers that never reach a Lucas step say why", async () => {
  for (const [n, reason] of [["-7", /−7 is not prime/], ["1", /below 2/], ["2", /2 is prime/], ["10", /even/],
    ["1093^2", /fails step 2.*1093\^2 is a square.*not run/], ["(2^64+13)^2", /18446744073709551629\^2 is a square/],
    ["15", /shares the factor 5/]]) {
    await open(tab.page, `n=${n}`);
    assert.match(await text("#result"), reason);
  }
});

test("a pass above 2^64 is only probable, and long numbers can be shown whole", async () => {
  await open(tab.page, "n=2^127-1");
  assert.equal(await text(".banner h2"), "17014…\u206005727 is a probable prime");
  await click("checkbox", "Show every digit");
  assert.equal(await text(".banner h2"), `${2n ** 127n - 1n} is a probable prime`);
});

test("the method, and P and Q, can be changed", async () => {
  await open(tab.page, "n=5777");
  for (const method of ["A", "pair"]) {
    await tab.page.getByLabel("Choose P and Q by").selectOption(method);
    await settled(tab.page);
    assert.equal(await text(".chosen"), "D = 5, P = 1, Q = −1");
  }
  assert.match(tab.page.url(), /p=1&q=-1/);
  // Section 8 gives this pair for 341, and section 5 this number for Method B.
  await open(tab.page, "n=341&p=27&q=47");
  assert.match(await marks(".steps"), /^✗•.✓/);
  await open(tab.page, "n=64469&method=b");
  assert.match(await marks(".steps"), /^.✓✗✓/);
  await open(tab.page, "n=2047&p=2&q=2");
  assert.equal(await text(".banner h2"), "2047 passes every step, yet it is composite");
});

test("the ladder climbs the paper's example for 323, and comes back down", async () => {
  const paper = ["0 0 2 1", "1 1 5 5", "2 5 15 25", "4 75 175 302", "5 275 302 218", "10 39 5 43", "20 195 262 234",
    "40 56 23 169", "80 319 191 137", "81 247 306 39", "162 0 211 229", "324 0 135 115"];
  const rung = async () => (await texts(tab.page, "tr[aria-current] td:nth-child(2), .worked strong")).join(" ")
    .replace(/(.*) (\d+)$/, "$2 $1");
  await open(tab.page, "view=ladder&n=323");
  for (const expected of paper) {
    assert.equal(await rung(), expected);
    await tab.page.keyboard.press("ArrowRight");
    await settled(tab.page);
  }
  assert.equal(await text("#rung-label"), "Rung 12 of 12");
  await click("button", "← Back");
  assert.equal(await rung(), paper[10]);
  assert.equal(await text(".worked"),
    "U(162) ≡ 247·306 = 75582 ≡ 0 | V(162) ≡ 306^2 − 2·39 = 93558 ≡ 211 | Q^162 ≡ 39^2 = 1521 ≡ 229");
});

test("the ladder starts with no move, and ends with what the marked cells decide", async () => {
  await open(tab.page, "view=ladder&n=323");
  assert.equal(await text(".banner h2"), "The ladder starts at k = 0");
  await open(tab.page, "view=ladder&n=323&rung=12");
  assert.equal(await text("td.read"), "step 3 247 | step 3 306 | step 3 211 | step 5 229 | step 4 135");
  assert.match(await text("#announcement"), /323 is composite.*fails step 3/);
  await open(tab.page, "view=ladder&n=5777&method=A&rung=19");
  assert.match(await text("#announcement"), /let 5777 pass steps 3, 4 and 5/);
  await open(tab.page, "view=ladder&n=11&p=1&q=-1&rung=6");
  assert.match(await text("#announcement"), /decides nothing/);
  assert.equal(await text("td.read"), "");
});

test("the terms of every view lead to headings of the glossary", async () => {
  const glossary = read("target/web/manual/docs/glossary.html");
  const headings = [...read("src/web/java/bpsw/web/view/Terms.java").matchAll(/^ +\{"([^"]+)"/gm)].map(([, id]) => id);
  assert.ok(headings.length > 10);
  assert.deepEqual(headings.filter((id) => !glossary.includes(`id="${id}"`)), []);
  await open(tab.page, "n=5777");
  const linked = await texts(tab.page, "#result a.term");
  for (const term of ["Strong test", "P and Q", "Jacobi symbol", "Method A*", "U(d)", "V(n+1)", "(Q/n)"]) {
    assert.ok(linked.includes(term), term);
  }
  await tab.page.locator("#result").getByRole("link", { name: "Method A*" }).click();
  assert.equal(await tab.page.locator(":target").textContent(), "Method A*");
});

test("an odd numerator gets n added, and a negative factor gets brackets", async () => {
  await open(tab.page, "view=ladder&n=5&p=1&q=-1&rung=4");
  assert.equal(await text(".worked"),
    "U(3) ≡ (1·1 + 3)/2 = 4/2 ≡ 2 | V(3) ≡ (5·1 + 1·3)/2 = 8/2 ≡ 4 | Q^3 ≡ (−1)·1 = −1 ≡ 4");
  await open(tab.page, "view=ladder&n=5&p=1&q=2&rung=4");
  assert.match(await text(".worked"), /^U\(3\) ≡ \(1·1 \+ 2\)\/2 = 3\/2 ≡ \(3 \+ 5\)\/2 ≡ 4 /);
});

test("each identity stands beside its own line of Java and its own lemma", async () => {
  const sources = ["src/main/java/bpsw/core/ReferenceBpsw.java", "proofs/bpsw/proofs/Rungs.java",
    "proofs/bpsw/proofs/Powers.java"].map(read).join("").replace(/\s+(@\s+)?/g, " ");
  for (const [rung, java, conclusions] of [
    [4, ["t.u.multiply(t.v)", "t.v.multiply(t.v)", "t.qk.multiply(t.qk)"],
      ["U(p, q, 2 * k)", "V(p, q, 2 * k)", "pow(a, 2 * k)"]],
    [5, ["p.multiply(t.u)", "d.multiply(t.u)", "q.multiply(t.qk)"],
      ["U(p, q, k + 1)", "V(p, q, k + 1)", "pow(a, k + 1)"]],
  ]) {
    await open(tab.page, `view=ladder&n=323&rung=${rung}`);
    const quoted = await texts(tab.page, ".excerpt pre");
    assert.equal(quoted.length, 6);
    quoted.forEach((quote, i) => {
      assert.ok(sources.includes(quote), quote);
      assert.ok(quote.includes(i % 2 ? `ensures cong(next, ${conclusions[i >> 1]}` : java[i >> 1]), quote);
    });
  }
  await tab.page.getByRole("link", { name: "ReferenceBpsw.incremented" }).first().click();
  assert.match(await tab.page.locator(":target").textContent(), /BigInteger u = halve\(/);
});

test("Methods A and A* agree at step 3 for 5777, and not at step 4", async () => {
  await open(tab.page, "view=compare&n=5777");
  assert.equal(await marks("tbody tr:nth-child(3)"), "✓✓");
  assert.equal(await marks("tbody tr:nth-child(4)"), "✓✗");
  assert.match(await text(".banner"), /With Q = 5, they catch this number/);
  await open(tab.page, "view=compare&n=913");
  assert.equal(await marks("tbody tr:nth-child(4)"), "✗✓");
  assert.match(await text(".banner"), /rare composites that fool step 4 with A\*/);
  await open(tab.page, "view=compare&n=341");
  assert.match(await text(".banner"), /agree on every step.*here it does not/);
});

test("Theorem 1's pair gets each offered composite through, and Method A* does not", async () => {
  await open(tab.page, "view=theorem1&k=0");
  assert.equal(await text("td:nth-child(2) .chosen"), "D = −4095, P = 1, Q = 1024");
  await open(tab.page, "view=theorem1&k=3");
  for (const link of await tab.page.locator(".famous:not([hidden]) a").all()) {
    await link.click();
    await settled(tab.page);
    assert.equal(await text("td:nth-child(2) .chosen"), "D = −64, P = 8, Q = 32");
    assert.equal(await marks("td:nth-child(2)"), "✓•✓✓✓");
    assert.match(await marks("td:nth-child(3)"), /^✓.*✗/);
  }
  await open(tab.page, "view=theorem1&n=3277");
  assert.match(await text(".banner"), /does not apply.*leaves 1/);
  await open(tab.page, "view=theorem1&n=7");
  assert.equal(await text(".banner h2"), "Theorem 1 holds for 7, which is prime");
  assert.equal(await marks("td:nth-child(2)"), "✓•✓✓✓");
});

test("the picture marks the pairs that the recurrence says, and a mark opens its steps", async () => {
  // 35 = 5·7, and a symbol of -1 needs D to be a square modulo just one of them.
  const legendre = (d, prime) => [...Array(prime).keys()].filter((x) => (x * x - d) % prime === 0).length - 1;
  const expected = [];
  for (let p = 0; p < 35; p++) {
    for (let q = 0; q < 35; q++) {
      let [v, next] = [2, p];
      for (let k = 0; k < 36; k++) {
        [v, next] = [next, (p * next - q * v) % 35];
      }
      if (legendre(p * p - 4 * q, 5) * legendre(p * p - 4 * q, 7) === -1 && (v - 2 * q) % 35 === 0) {
        expected.push([p, 17 - (q > 17 ? q - 35 : q)]);
      }
    }
  }
  await open(tab.page, "view=pictures&m=35");
  const picture = tab.page.getByRole("img", { name: /Lucas-V/ });
  assert.equal(await picture.locator(".passing").getAttribute("d"), expected.map(([x, y]) => `M${x} ${y}h1v1h-1z`).join(""));
  const [x, y] = expected.at(-1);
  const { width } = await picture.boundingBox();
  await picture.click({ position: { x: (x + 0.5) * width / 35, y: (y + 0.5) * width / 35 } });
  await settled(tab.page);
  assert.match(await text(".chosen"), new RegExp(`P = ${x}, Q = ${17 - y}$`.replace("-", "−")));
  assert.equal((await marks(".steps"))[3], "✓");
});

test("a picture is as red as its share of passing pairs, even when a cell is smaller than a pixel", async () => {
  await open(tab.page, "view=pictures&m=143");
  const picture = tab.page.getByRole("img", { name: /^Lucas test/ });
  const share = Number((await picture.getAttribute("aria-label")).match(/(\d+) pairs/)[1]) / 143 ** 2;
  await picture.evaluate((svg) => {
    svg.style.cssText = "width: 120px; border: 0; background: #fff; --fail: #000; --line: #fff";
  });
  const inked = await tab.page.evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    const reds = canvas.getImageData(0, 0, image.width, image.height).data.filter((_, i) => i % 4 === 0);
    return 1 - reds.reduce((sum, red) => sum + red, 0) / 255 / reds.length;
  }, (await picture.screenshot()).toString("base64"));
  assert.ok(share > 0.1 && Math.abs(inked - share) < 0.02, `${inked} of the picture for ${share} of the pairs`);
  assert.match(await text(".banner"), /Follow the arrow.*Q = 1 and Q = −1/);
});

test("Table 1 is drawn and listed", async () => {
  await open(tab.page, "view=pictures&m=9");
  assert.match(await text(".banner"), /9 is a square/);
  assert.equal(await text(".counts tbody tr:last-child > *"), "10^15 | 1,801,533 | 419,489 | 2,402,549 | 474,971 | 5");
  assert.equal(await tab.page.locator(".chart polyline").count(), 5);
  const [, lpsp, slpsp] = (await text("#fewer")).match(/we count fewer, (\S+) lpsp and (\S+) slpsp/);
  assert.ok(read("docs/recount.md").includes(`| ${lpsp} | ${slpsp} |`));
});
