// The proofs trust a contract for BigInteger, and TeaVM brings a BigInteger of its own. This holds it to the browser's.
/* global loadEngine */
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { open, ROOT, useTab } from "./browser.mjs";

const tab = useTab();
const CASES = 1500;
const EDGE_WORDS = [0, 0, 1, 2, 0x7fffffff, 0x80000000, 0xfffffffe, 0xffffffff];

let drawn = 0;
const word = () => createHash("sha256").update(String(drawn++)).digest().readUInt32BE();

/** Carries and borrows go wrong at extreme words, so most words are extreme. */
function natural(mostWords = word() % 8 ? 6 : 66) {
  let value = 0n;
  for (let left = 1 + word() % mostWords; left > 0; left--) {
    value = value << 32n | BigInt(word() % 4 ? EDGE_WORDS[word() % EDGE_WORDS.length] : word());
  }
  return value;
}

const integer = (mostWords) => (word() % 2 ? natural(mostWords) : -natural(mostWords));
const long = () => BigInt.asIntN(64, integer(2));
const shift = () => BigInt(word() % 2 ? 32 * (word() % 8) : word() % 256);
const abs = (x) => (x < 0n ? -x : x);
const sign = (x) => Number(x > 0n) - Number(x < 0n);
const mod = (x, m) => (x % m + m) % m;
const gcd = (x, y) => (y ? gcd(y, x % y) : abs(x));
const bitLength = (x) => (x < 0n ? bitLength(~x) : x && x.toString(2).length);
const modPow = (x, e, m) => (e ? mod(modPow(x * x % m, e >> 1n, m) * (e & 1n ? x : 1n), m) : 1n % m);

/** Returns the operands, and the answer that the function gives for them. */
const by = (reference, ...operands) => [operands, reference(...operands)];

const METHODS = {
  valueOf: () => by((x) => x, long()),
  longValue: () => by((x) => BigInt.asIntN(64, x), integer()),
  longValueExact: () => by((x) => x, long()),
  multiplyHigh: () => by((x, y) => x * y >> 64n, long(), long()),
  min: () => by((x, y) => (x < y ? x : y), BigInt.asIntN(32, integer(1)), BigInt.asIntN(32, integer(1))),
  add: () => by((x, y) => x + y, integer(), integer()),
  subtract: () => by((x, y) => x - y, integer(), integer()),
  multiply: () => by((x, y) => x * y, integer(), integer()),
  square: () => by((x) => x * x, integer()),
  divide: () => by((x, y) => x / y, integer(), integer() || 1n),
  mod: () => by(mod, integer(), natural() + 1n),
  modPow: () => by(modPow, integer(6), natural(2), natural(6) | 1n),
  pow: () => by((x, k) => x ** k, integer(3), BigInt(word() % 9)),
  gcd: (common = natural(2)) => by(gcd, common * integer(6), common * integer(6)),
  sqrt: (root = natural(17)) => [[root * root + [0n, root, 2n * root][word() % 3]], root],
  abs: () => by(abs, integer()),
  negate: () => by((x) => -x, integer()),
  signum: () => by(sign, integer()),
  compareTo: () => by((x, y) => sign(x - y), integer(2), integer(2)),
  equals: () => by((x, y) => x === y, integer(2), integer(2)),
  shiftLeft: () => by((x, k) => x << k, integer(), shift()),
  shiftRight: () => by((x, k) => x >> k, integer(), shift()),
  testBit: () => by((x, k) => (x >> k & 1n) === 1n, integer(), shift()),
  bitLength: () => by(bitLength, integer()),
  getLowestSetBit: () => by((x) => Number(bitLength(x & -x)) - 1, integer()),
};

test("every method of the trusted contract is tried", () => {
  const contract = ["math/BigInteger", "lang/Math"]
    .map((name) => readFileSync(new URL(`spec/java/${name}.jml`, ROOT), "utf8")).join("\n");
  const trusted = [...contract.matchAll(/^ *public .*@\*\/ \w+ (\w+)\(/gm)].map(([, name]) => name);
  assert.ok(trusted.includes("sqrt") && trusted.includes("multiplyHigh"));
  assert.deepEqual(trusted.filter((name) => !Object.hasOwn(METHODS, name)), []);
});

for (const [method, draw] of Object.entries(METHODS)) {
  test(`${method} agrees with BigInt`, async () => {
    const cases = Array.from({ length: CASES }, () => draw())
      .map(([[x, y = 0n, z = 0n], expected]) => [x, y, z, expected].join(" "));
    await open(tab.page, "");
    const wrong = await tab.page.evaluate(([name, lines]) => {
      const engine = loadEngine({});
      return lines.split("\n").map((line) => line.split(" "))
        .map(([x, y, z, expected]) => ({ x, y, z, expected, actual: engine.calculate(name, x, y, z) }))
        .filter(({ expected, actual }) => expected !== actual);
    }, [method, cases.join("\n")]);
    assert.deepEqual(wrong.slice(0, 3), []);
  });
}
