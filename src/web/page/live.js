// Brings to life the figures and the exercises that stand within a text. The engine draws them, as HTML.
/* global Progress, Runner */
/* exported Live */
"use strict";

const Live = (() => {
  /** The engine's links start from this folder. */
  const TOP = /** @type {HTMLScriptElement} */ (document.currentScript).src;
  const places = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".live")]);
  /**
   * The places that wait to be drawn. A slider that moves faster than the engine only draws its latest value.
   * @type {Set<HTMLElement>}
   */
  const waiting = new Set();
  /** @type {Worker | undefined} */
  let worker;
  /** @type {Promise<void> | undefined} */
  let drawing;

  /** @param {HTMLElement} place */
  function request(place) {
    place.setAttribute("aria-busy", "true");
    waiting.add(place);
    drawing ??= drawAll();
    return drawing;
  }

  async function drawAll() {
    for (const place of waiting) {
      waiting.delete(place);
      const form = place.querySelector("form");
      const typed = Object.fromEntries([...(form ? new FormData(form) : [])].map(([name, v]) => [name, String(v)]));
      await ask({ ...place.dataset, ...typed }).then((html) => show(place, html), () => showFault(place));
      Progress.record(place, typed.answer);
      Progress.show();
      if (!waiting.has(place)) {
        place.removeAttribute("aria-busy");
      }
    }
    drawing = undefined;
  }

  /**
   * @param {Record<string, string | undefined>} fields
   * @returns {Promise<string>}
   */
  function ask(fields) {
    const engine = (worker ??= Runner.newWorker());
    return new Promise((resolve, reject) => {
      engine.onmessage = ({ data }) => resolve(data.html);
      engine.onerror = reject;
      engine.postMessage({ embedded: fields });
    });
  }

  /**
   * After the first time the controls stay as they are, so that a slider is not taken from under the hand.
   * @param {HTMLElement} place
   * @param {string} html built by the engine, which escapes all text
   */
  function show(place, html) {
    const fresh = Object.assign(document.createElement("div"), { innerHTML: html });
    fresh.querySelectorAll("a").forEach((link) => (link.href = new URL(link.getAttribute("href") ?? "", TOP).href));
    if (!place.querySelector("form")) {
      fresh.querySelector(".judgement")?.setAttribute("role", "status");
      place.lastElementChild?.replaceWith(fresh);
      showSettings(place);
      return;
    }
    for (const selector of [".drawing", ".verdict", ".judgement"]) {
      const [old, next] = [place, fresh].map((root) => root.querySelector(selector));
      old?.replaceChildren(...(next?.childNodes ?? []));
      old?.setAttribute("class", next?.className ?? old.className);
    }
    place.querySelector("[name=answer]")?.setAttribute("aria-invalid", String(!!place.querySelector(".problem")));
  }

  /** @param {HTMLElement} place */
  function showFault(place) {
    const textContent = "The page has a fault, and could not finish.";
    (place.querySelector(".verdict, .judgement") ?? place.lastElementChild)
      ?.replaceChildren(Object.assign(document.createElement("span"), { className: "problem", textContent }));
  }

  /** @param {HTMLElement} place */
  function showSettings(place) {
    for (const input of /** @type {NodeListOf<HTMLInputElement>} */ (place.querySelectorAll(".knobs input"))) {
      input.closest("label")?.querySelector("b")?.replaceChildren(input.value.replace("-", "−"));
      for (const button of place.querySelectorAll(`button[name=${input.name}]`)) {
        button.setAttribute("aria-pressed", String(button.getAttribute("value") === input.value));
      }
    }
  }

  /**
   * @param {HTMLElement} place
   * @param {Event} event
   */
  function move(place, { type, target }) {
    const button = target instanceof HTMLButtonElement && target.name ? target : undefined;
    const input = place.querySelector(`input[name="${button?.name}"]`);
    if (button && input instanceof HTMLInputElement) {
      input.value = button.value;
    }
    if (button || type === "input") {
      showSettings(place);
      request(place);
    }
  }

  /** Draws whatever is not drawn yet, and resolves when all is. */
  async function start() {
    places.filter((place) => !place.querySelector("form")).forEach(request);
    await drawing;
  }

  for (const place of places) {
    place.addEventListener("submit", (event) => {
      event.preventDefault();
      event.stopPropagation();
      request(place);
    });
    if (place.dataset.figure) {
      ["input", "click"].forEach((type) => place.addEventListener(type, (event) => move(place, event)));
    }
  }
  // In index.html the figures wait until the opening is on show.
  if (!places[0]?.closest("[hidden]")) {
    start();
  }
  return { start };
})();
