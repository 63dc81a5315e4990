// Keeps the forms, the address and the result in step. All that is computed comes from the engine, as HTML.
/* global Address, Live, Progress, Runner */
"use strict";

/** Work that ends sooner than this shows no progress bar, so that stepping does not flicker. */
const QUIET_MILLISECONDS = 200;

const question = byId("question", HTMLFormElement);
const result = byId("result", HTMLElement);
const working = byId("working", HTMLElement);
const progress = byId("progress", HTMLProgressElement);
const slider = byId("rung", HTMLInputElement);
const runner = new Runner({
  finished: showResult,
  progressed: (done, total) => Object.assign(progress, { max: total, value: done }),
  failed: (reason) => showNotice(`The page has a fault and could not finish: ${reason}`),
});

let state = Address.read(location.hash);
let quietTimer = 0;
/**
 * The form whose result is on its way. An answer that only came in a link is not the student's progress.
 * @type {HTMLFormElement | undefined}
 */
let submitted;

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) {
    throw new Error(`index.html has no #${id}`);
  }
  return element;
}

/** @param {string} selector */
function all(selector) {
  return /** @type {HTMLElement[]} */ ([...document.querySelectorAll(selector)]);
}

/** Shows the state that the address holds. */
function load() {
  const before = state;
  state = Address.read(location.hash);
  showControls();
  showLinks();
  if (before.view !== state.view) {
    result.replaceChildren();
    scrollTo(0, 0);
  }
  if (state.view === "start") {
    showOpening();
  }
  result.setAttribute("aria-busy", "true");
  progress.removeAttribute("value");
  clearTimeout(quietTimer);
  quietTimer = setTimeout(() => (working.hidden = false), QUIET_MILLISECONDS);
  runner.run(state);
}

/**
 * @param {State} changes
 * @param {boolean} [remembered] whether the browser's Back button should return to the present state
 */
function change(changes, remembered = true) {
  const hash = Address.write(Address.changed(state, changes));
  if (remembered && hash !== Address.write(state)) {
    history.pushState(null, "", hash);
  } else {
    history.replaceState(null, "", hash);
  }
  load();
}

async function showOpening() {
  const scroll = () => all("[data-figure]").find((figure) => figure.dataset.figure === state.figure)?.scrollIntoView();
  scroll();
  await Live.start();
  // The figures above it have grown in the meantime.
  scroll();
}

function showControls() {
  for (const part of all("[data-views]")) {
    const inView = part.dataset.views?.split(" ").includes(state.view);
    part.hidden = !inView || (part.dataset.method ?? state.method) !== state.method;
  }
  for (const field of question.querySelectorAll("input, select")) {
    if (field instanceof HTMLInputElement && field.type === "checkbox") {
      field.checked = field.name in state;
    } else if (field instanceof HTMLInputElement || field instanceof HTMLSelectElement) {
      field.value = state[field.name] ?? "";
    }
  }
}

/** Gives each link that changes a part of the state its whole address, so that it can be copied like any other. */
function showLinks() {
  for (const link of all("[data-change]")) {
    const changes = Address.parts(link.dataset.change ?? "");
    const current = Object.entries(changes).every(([name, value]) => state[name] === value);
    link.setAttribute("href", Address.write(Address.changed(state, changes)));
    link.setAttribute("aria-current", String(current));
  }
  const view = document.querySelector("nav [aria-current=true]")?.textContent;
  document.title = `${view ?? "No such view"} · The Baillie-PSW test`;
}

/** @param {string} html built by the engine, which escapes all text */
function showResult(html) {
  const focused = result.contains(document.activeElement) ? document.activeElement : null;
  const opened = all("#result details[open]").map((details) => details.id);
  result.innerHTML = html;
  for (const slot of all("[data-slot]")) {
    const template = document.getElementById(slot.dataset.slot ?? "");
    slot.append(template instanceof HTMLTemplateElement ? template.content.cloneNode(true) : "");
  }
  opened.forEach((id) => document.getElementById(id)?.setAttribute("open", ""));
  if (focused) {
    refocus(focused);
  }
  if (submitted && "answer" in state) {
    all("#result [data-exercise]").forEach((exercise) => Progress.record(exercise, state.answer));
  }
  Progress.show();
  showLinks();
  finish();
}

/**
 * Puts the keyboard back where it was before the result was replaced.
 * @param {Element} gone
 */
function refocus(gone) {
  const again = (gone.id && document.getElementById(gone.id)) || result;
  again.focus({ preventScroll: again !== result });
  if (gone instanceof HTMLInputElement && again instanceof HTMLInputElement) {
    again.setSelectionRange(gone.selectionStart, gone.selectionEnd);
  }
}

/** @param {string} text */
function showNotice(text) {
  const notice = Object.assign(document.createElement("p"), { className: "problem", textContent: text });
  notice.dataset.summary = "";
  result.replaceChildren(notice);
  finish();
}

function finish() {
  clearTimeout(quietTimer);
  if (working.contains(document.activeElement)) {
    result.focus();
  }
  working.hidden = true;
  result.removeAttribute("aria-busy");
  byId("announcement", HTMLElement).textContent = result.querySelector("[data-summary]")?.textContent ?? "";
  byId("digits", HTMLElement).hidden = !("digits" in state || /\d…|more …/.test(result.textContent ?? ""));
  markWrongField();
  showStepper();
  // The arrow keys would otherwise only move the cursor in the field.
  if (submitted === question && state.view === "ladder" && !slider.disabled) {
    byId("forward", HTMLElement).focus();
  }
  submitted = undefined;
}

function markWrongField() {
  const wrong = all("#result .problem")[0]?.dataset.field;
  for (const field of all(".app :is(input, select)[name]")) {
    field.setAttribute("aria-invalid", String(field.getAttribute("name") === wrong));
  }
}

function showStepper() {
  const rungs = all("[data-rungs]")[0]?.dataset.rungs;
  slider.disabled = !rungs;
  slider.max = rungs ?? "1";
  slider.value = state.rung;
  byId("rung-label", HTMLElement).textContent = rungs ? `Rung ${slider.value} of ${rungs}` : "Rung";
  // A button that is really disabled would lose the keyboard's focus.
  byId("back", HTMLElement).setAttribute("aria-disabled", String(slider.value === slider.min));
  byId("forward", HTMLElement).setAttribute("aria-disabled", String(slider.value === slider.max));
}

/** @param {number} rungs */
function step(rungs) {
  if (!slider.disabled) {
    slider.stepUp(rungs);
    change({ rung: slider.value }, false);
  }
}

function stopWork() {
  runner.stop();
  showNotice("Stopped before the work was done.");
}

/** @param {HTMLFormElement} form */
function submit(form) {
  const typed = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  if (form !== question) {
    change(typed);
    return;
  }
  // Someone who turns to typing P and Q starts from the pair on show, which is known to suit n.
  const turnsToTyping = typed.method === "pair" && state.method !== "pair";
  const pair = turnsToTyping ? Address.parts(all("[data-pair]")[0]?.dataset.pair ?? "") : {};
  change({ digits: "", rung: slider.disabled ? "1" : state.rung, ...typed, ...pair });
}

/** @param {KeyboardEvent} event */
function press(event) {
  const typing = event.target instanceof Element && event.target.matches("input, select, .scrolls");
  const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (event.key === "Escape" && !working.hidden) {
    stopWork();
  } else if (state.view === "ladder" && !typing && !modified && ["ArrowLeft", "ArrowRight"].includes(event.key)) {
    event.preventDefault();
    step(event.key === "ArrowLeft" ? -1 : 1);
  }
}

/**
 * Opens the five steps for the mark nearest to a click on a picture of pairs.
 * @param {MouseEvent} event
 */
function pickPair(event) {
  const picture = event.target instanceof Element && event.target.closest("svg.map");
  if (!(picture instanceof SVGSVGElement)) {
    return;
  }
  const click = new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.getScreenCTM()?.inverse());
  const marks = [...(picture.querySelector(".passing")?.getAttribute("d") ?? "").matchAll(/M(\d+) (\d+)/g)]
    .map(([, x, y]) => ({ x, y, distance: Math.hypot(Number(x) + 0.5 - click.x, Number(y) + 0.5 - click.y) }));
  const [nearest] = marks.sort((a, b) => a.distance - b.distance);
  if (nearest) {
    const n = picture.dataset.n ?? "";
    change({ view: "test", n, method: "pair", p: nearest.x, q: String((Number(n) - 1) / 2 - Number(nearest.y)) });
  }
}

addEventListener("hashchange", () => {
  submitted = undefined;
  load();
});
addEventListener("keydown", press);
addEventListener("submit", (event) => {
  event.preventDefault();
  submitted = /** @type {HTMLFormElement} */ (event.target);
  submit(submitted);
});
question.addEventListener("change", ({ target }) => {
  if (target instanceof Element && target.matches("select, [type=checkbox]")) {
    submit(question);
  }
});
result.addEventListener("click", pickPair);
result.addEventListener("click", ({ target }) => target instanceof Element && target.id === "forget" && Progress.forget());
slider.addEventListener("input", () => step(0));
byId("back", HTMLElement).addEventListener("click", () => step(-1));
byId("forward", HTMLElement).addEventListener("click", () => step(1));
byId("stop", HTMLElement).addEventListener("click", stopWork);
load();
