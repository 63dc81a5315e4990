// Runs the compiled Java in a worker, so that the page stays alive and long work can be stopped.
/* global loadEngine */
/* exported Runner */
"use strict";

/**
 * @typedef {object} Listener
 * @property {(html: string) => void} finished
 * @property {(done: number, total: number) => void} progressed
 * @property {(reason: string) => void} failed
 */

class Runner {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {State | undefined} */
  #running;
  /** @type {State | undefined} */
  #waiting;
  #listener;
  /** @type {string | undefined} */
  static #script;

  /** @param {Listener} listener */
  constructor(listener) {
    this.#listener = listener;
  }

  /** Starts a worker that holds the engine. */
  static newWorker() {
    Runner.#script ??= URL.createObjectURL(
      new Blob([`(${Runner.#serve()})((${loadEngine})({}))`], { type: "text/javascript" }));
    return new Worker(Runner.#script);
  }

  /** Returns the worker's program. It travels as text, so it may use nothing from this file. */
  static #serve() {
    return (/** @type {Engine} */ engine) => {
      self.onmessage = ({ data }) => {
        const html = data.embedded ? engine.embed(Object.entries(data.embedded).flat())
          : engine.render(Object.entries(data.state).flat(), (done, total) => self.postMessage({ done, total }));
        self.postMessage({ html });
      };
    };
  }

  /**
   * Renders the state, and drops any earlier work. Another rung of the same ladder waits its turn instead, since the
   * worker is about to have the whole climb.
   * @param {State} state
   */
  run(state) {
    const withoutRung = (/** @type {State} */ some) => JSON.stringify({ ...some, rung: "" });
    if (this.#running && withoutRung(this.#running) === withoutRung(state)) {
      this.#waiting = state;
      return;
    }
    this.stop();
    this.#running = state;
    this.#worker ??= this.#start();
    this.#worker.postMessage({ state });
  }

  /** Ends any work at once. */
  stop() {
    if (this.#running) {
      this.#worker?.terminate();
      this.#worker = undefined;
    }
    this.#running = undefined;
    this.#waiting = undefined;
  }

  #start() {
    const worker = Runner.newWorker();
    worker.onmessage = ({ data }) => {
      if (worker === this.#worker) {
        this.#receive(data);
      }
    };
    worker.onerror = (event) => {
      this.stop();
      this.#listener.failed(event.message ?? "the browser did not start the worker");
    };
    return worker;
  }

  /** @param {{html: string} | {done: number, total: number}} message */
  #receive(message) {
    if (!("html" in message)) {
      this.#listener.progressed(message.done, message.total);
      return;
    }
    const next = this.#waiting;
    this.#running = undefined;
    if (next) {
      this.run(next);
    } else {
      this.#listener.finished(message.html);
    }
  }
}
