import { type Emitter, literal } from "../../core/emitter.js";
import { ABSENT } from "./read.js";

/** A constructor, unlike later assignments, gets all of its properties stored in the object itself. */
export const emitObject: NonNullable<Emitter["emitObject"]> = ({ ref }, members) => {
  const values = members.map((_, i) => `v${i}`);
  const stores = members.map(
    ({ key, optional }, i) =>
      `${optional ? `if (v${i}!==${ref(ABSENT)}) ` : ""}this[${literal(key)}]=v${i};`,
  );
  return [
    `new Object(${values})`,
    `function Object(${values}) { ${stores.join(" ")} }\nObject.prototype=${ref(Object.prototype)};\n`,
  ];
};
