import { unsupported } from "../../core/faults.js";
import type { Infer, TypeLike } from "../../core/type.js";
import type { Field, FieldOptions } from "./descriptor.js";
import { flattening } from "./flatten.js";

/** A field of a struct with attributes. One declaration serves both directions. */
export function field<S extends TypeLike>(
  type: S,
  attributes: FieldOptions<
    NoInfer<S extends { kind: "optional" } ? Exclude<Infer<S>, undefined> : Infer<S>>
  > = {},
): Field<S> {
  const { flatten, rename, aliases } = attributes;
  if (flatten && (rename !== undefined || aliases))
    throw unsupported("a flattened field has no name to rename or alias");
  return Object.freeze({
    kind: "field",
    type,
    attributes: Object.freeze({ ...attributes }),
    flattening: flatten ? flattening : undefined,
  });
}
