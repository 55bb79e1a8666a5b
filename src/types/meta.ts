import type { Meta } from "../core/annotations.js";
import { quote } from "../core/error.js";
import { misdeclared } from "../core/misdeclared.js";
import { suggest } from "../core/near-miss.js";
import { isObject } from "../core/properties.js";
import type { Described } from "../core/static-wire.js";
import { copyType, type Infer, type Type, type TypeLike } from "../core/type.js";
import { describe } from "./describe.js";

const SORTS = { title: "string", description: "string", examples: "array", deprecated: "boolean" };

/** The properties of `given` that have a value. One that is not `known` is refused. */
export function knownEntries(given: object, known: string[], what: string): [string, unknown][] {
  if (!isObject(given)) throw misdeclared(`${what} takes a type and an object`);
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name] of entries) {
    if (!known.includes(name))
      throw misdeclared(`${what} has no option ${quote(name)}`, suggest(name, known));
  }
  return entries;
}

/** `type` with words for people, which `type.meta` and JSON Schema show. It reads and writes alike. */
export function withMeta<S extends TypeLike>(
  type: S,
  meta: Meta<NoInfer<Infer<S>>>,
): S extends Type ? S : Described<S> extends Type ? Described<S> : Type<Infer<S>>;
export function withMeta(type: TypeLike, meta: Meta): Type {
  const origin = describe(type);
  const entries = knownEntries(meta, Object.keys(SORTS), "t.describe");
  for (const [name, value] of entries) {
    const sort = SORTS[name as keyof Meta];
    if ((Array.isArray(value) ? "array" : typeof value) !== sort)
      throw misdeclared(`${name} must be ${sort === "array" ? "an" : "a"} ${sort}`);
  }
  const examples = meta.examples && { examples: Object.freeze([...meta.examples]) };
  const merged = { ...origin.meta, ...Object.fromEntries(entries), ...examples };
  return copyType(origin, { meta: Object.freeze(merged) });
}
