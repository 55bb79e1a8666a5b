/** A string or a number as source text. */
export const literal: (value: string | number) => string = JSON.stringify;

let serial = 0;
let isForbidden = false;

/** One generated function, and the values that it refers to. */
export class Unit {
  readonly #constants: unknown[] = [];

  /** The name under which generated code sees a value. */
  readonly ref = (value: unknown): string => {
    const index = this.#constants.indexOf(value);
    return `c${index < 0 ? this.#constants.push(value) - 1 : index}`;
  };

  /** Runs `source`, which returns the function. Null where the runtime forbids generated code. */
  link<F>(source: string): F | null {
    if (isForbidden) return null;
    const names = this.#constants.map((_, i) => `c${i}=c[${i}]`);
    try {
      // The serial number keeps the engine from sharing type feedback between equal sources.
      return new Function("c", `"use strict";const ${names};\n${source}//${serial++}`)(
        this.#constants,
      );
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof RangeError) throw error;
      isForbidden = true;
      return null;
    }
  }
}
