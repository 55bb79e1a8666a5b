import type { Plans, Resolution, Resolver } from "../core/plan.js";
import { DEFAULT, type Descriptor, type TypeLike } from "../core/type.js";
import { valueChain } from "./describe.js";

/**
 * The type that a format really meets for `type`: what is behind its blocks, its class, `t.lazy`,
 * `t.refine` and `t.convert`, with the attributes that blocks give it. It is undefined behind a
 * block that has no `wire`. `resolver` is the one that a format's encoder or decoder is made with.
 */
export function wireOf(
  type: TypeLike,
  resolver: Resolver,
  direction: "read" | "write" = "read",
): Descriptor | undefined {
  const seen = new Set<Resolution>();
  for (let resolved = resolver.of(type); !seen.has(resolved); ) {
    seen.add(resolved);
    let next: TypeLike | undefined;
    for (const { wire } of direction === "read" ? resolved.deserializers : resolved.serializers) {
      next = wire?.(resolved.declared);
      if (!next) return undefined;
      // A block that names its own type leaves the wire to the next one.
      if (resolver.of(next) !== resolved) break;
      next = undefined;
    }
    if (!next && resolved.type.kind !== "embedded")
      next = resolved.type[DEFAULT].wireType?.((resolver as Plans).environment);
    if (!next) return resolved.type;
    resolved = resolver.of(next);
  }
  return undefined;
}

function takesEmpty(type: Descriptor, resolver: Resolver, seen: Descriptor[]): boolean | undefined {
  if (seen.includes(type)) return false;
  const wire = wireOf(type, resolver);
  if (!wire || wire.kind === "custom") return undefined;
  if (wire.kind === "literal") return wire.value === "" || wire.value === null;
  if (wire.kind === "enum")
    return wire.members.some(({ name, aliases }) => name === "" || aliases.includes(""));
  if (wire.kind === "string" || wire.kind === "bytes") {
    const layers = [...valueChain(type), wire];
    return layers.some((layer) => layer[DEFAULT].refusesEmptyText) ? undefined : true;
  }
  if (wire.kind !== "oneOf") return TAKERS.includes(wire.kind);
  const answers = wire.alternatives.map((other) => takesEmpty(other, resolver, [...seen, type]));
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}

/** The kinds that always take empty text. */
const TAKERS = ["any", "ignored", "null", "void", "nullable", "optional"];

/**
 * Whether empty text is a value of the type, as it is of a string and of a type that takes null.
 * It is undefined if only a block knows, or if a constraint refuses it. It should then count as
 * absent where the value may be, and be read elsewhere.
 */
export function takesEmptyText(type: TypeLike, resolver: Resolver): boolean | undefined {
  return takesEmpty(resolver.of(type).declared, resolver, []);
}
