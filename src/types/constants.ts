import { type Emitter, literal } from "../core/emitter.js";

/** A value as the wire has it and as memory does. */
export type Constant = readonly [wire: string | null, held: unknown];

/** The emitters of a type whose values are these constants. */
export function constantEmitters(constants: readonly Constant[]): Emitter {
  return {
    emitRead: ({ snippets, ref }, otherwise) =>
      constants.map(([wire, held]) => `${snippets.constant(wire, ref)}?${ref(held)}:`).join("") +
      otherwise,
    emitWrite: ({ ref }, x, otherwise) =>
      constants
        .map(([wire, held]) => {
          const call = wire === null ? "writeNull()" : `writeString(${literal(wire)})`;
          return `${x}===${ref(held)}?w.${call}:`;
        })
        .join("") + otherwise,
  };
}
