/** The methods that bpsw.web.Engine exports. */
interface Engine {
  render(namesAndValues: string[], progress: (done: number, total: number) => void): string;
  embed(namesAndValues: string[]): string;
  reply(words: string[]): string;
  calculate(method: string, x: string, y: string, z: string): string;
}

/** Defined in engine.js, which the build writes. */
declare function loadEngine(exports: object): Engine;
