// The answers that the page has accepted. They are kept in the browser's storage, or without it until the page closes.
/* exported Progress */
"use strict";

const Progress = (() => {
  /** Under this and an exercise's name stands its answer. Another format would take another version, and leave these. */
  const PREFIX = "bpsw.solved.v1.";
  /** @type {Map<string, string>} */
  const unstored = new Map();

  /** @param {string} id */
  function answerTo(id) {
    try {
      return unstored.get(id) ?? localStorage.getItem(PREFIX + id);
    } catch {
      return null;
    }
  }

  /**
   * Keeps the answer of an exercise on show, if the engine has accepted it.
   * @param {HTMLElement} exercise
   * @param {string} answer
   */
  function record(exercise, answer) {
    const id = exercise.dataset.exercise;
    if (id && exercise.querySelector(".judgement .passed")) {
      try {
        localStorage.setItem(PREFIX + id, answer);
      } catch {
        unstored.set(id, answer);
      }
    }
  }

  function forget() {
    unstored.clear();
    try {
      Object.keys(localStorage).filter((key) => key.startsWith(PREFIX)).forEach((key) => localStorage.removeItem(key));
    } catch {
      // There is no storage, so nothing was stored.
    }
    show();
  }

  /** Ticks each solved exercise. Beside a field for the answer, the tick also gives the answer that was accepted. */
  function show() {
    for (const tick of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-solved]"))) {
      const answer = answerTo(tick.dataset.solved ?? "");
      tick.hidden = answer === null;
      tick.textContent = answer !== null && tick.closest("form") ? `✓ solved with ${answer}` : "✓ solved";
    }
  }

  addEventListener("storage", show);
  addEventListener("pageshow", show);
  return { record, forget, show };
})();
