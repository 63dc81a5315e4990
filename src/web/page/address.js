// The page's state, as it is written after the # of its address. docs/page.md lists the parts.
/* exported Address */
"use strict";

/** @typedef {Record<string, string>} State */

const Address = (() => {
  /** @type {State} */
  const DEFAULTS = { view: "test", n: "2047", method: "A*", seed: "1", rung: "1", k: "1", m: "65" };

  /**
   * Unlike URLSearchParams, this keeps a plus sign, so that #n=2^32+1 means what it says.
   * @param {string} text
   * @returns {State}
   */
  function parts(text) {
    return Object.fromEntries(text.split("&").filter(Boolean).map((part) => {
      const [name, ...value] = part.split("=");
      return [decoded(name), decoded(value.join("="))];
    }));
  }

  /**
   * Text with a stray % is kept as it is, and the engine then says what is wrong with it.
   * @param {string} text
   */
  function decoded(text) {
    try {
      return decodeURIComponent(text);
    } catch {
      return text;
    }
  }

  /**
   * Returns what holds where the address is silent.
   * @param {State} given
   * @returns {State}
   */
  function implied(given) {
    return {
      ...DEFAULTS,
      ...((Object.keys(given).length === 0 || "figure" in given) && { view: "start" }),
      ...("exercise" in given && { view: "exercises" }),
      ...(("p" in given || "q" in given) && { method: "pair" }),
    };
  }

  /**
   * @param {string} hash
   * @returns {State}
   */
  function read(hash) {
    const given = parts(hash.replace(/^#/, ""));
    const state = { ...implied(given), ...given };
    // The command line also takes a method in lower case, and "star" for "*".
    return state.method === "pair" ? state : { ...state, method: state.method.toUpperCase().replace("STAR", "*") };
  }

  /**
   * Leaves out what is implied, except n: a link should show its number.
   * @param {State} state
   */
  function write(state) {
    const silent = implied(state);
    const showsN = !["start", "pictures", "exercises"].includes(state.view);
    return "#" + Object.entries(state)
      .filter(([name, value]) => value !== silent[name] || (name === "n" && showsN))
      .map(([name, value]) => `${encodeURIComponent(name)}=${encodeURIComponent(value).replaceAll("%5E", "^")}`)
      .join("&");
  }

  /**
   * Returns the state with some parts changed, and without those that no longer make sense.
   * @param {State} state
   * @param {State} changes
   * @returns {State}
   */
  function changed(state, changes) {
    const next = { ...state, ...changes };
    if (["view", "n", "method", "p", "q", "seed"].some((name) => next[name] !== state[name])) {
      next.rung = DEFAULTS.rung;
    }
    const kept = [
      ...Object.keys(DEFAULTS),
      ...(next.method === "pair" ? ["p", "q"] : []),
      ...(next.digits ? ["digits"] : []),
      ...("view" in changes ? [] : ["exercise", "answer"]),
    ];
    return Object.fromEntries(Object.entries(next).filter(([name]) => kept.includes(name)));
  }

  return { parts, read, write, changed };
})();
