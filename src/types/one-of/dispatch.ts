import type { Access } from "../../core/engine/access.js";
import type { Reading } from "../../core/engine/reading.js";
import type { Token } from "../../core/format.js";
import type { Plans } from "../../core/plan.js";
import type { Sort } from "../../core/snippets.js";
import type { Descriptor } from "../../core/type.js";
import { acceptsNull } from "../describe.js";
import { isStruct } from "../struct/build.js";
import type { Layout } from "../struct/layout.js";
import { ignoresUnknown } from "../struct/read.js";

const TOKENS: Record<Sort, Token[]> = {
  null: ["null"],
  bool: ["bool"],
  number: ["int", "float"],
  string: ["string"],
  seq: ["seq"],
  map: ["map"],
};

export const SORTS = Object.keys(TOKENS) as Sort[];

/** Sets of alternatives and of keys are bits of one integer. */
const MOST_BITS = 30;

/** What one key tells about a set of alternatives. */
interface KeyRule {
  /** The structs that have no such field. */
  unknownTo: number;
  /** Its bit among the keys that some struct requires. */
  bit: number;
  /** The structs in which it is a string literal, and for each such string those that have it. */
  literalIn: number;
  readonly literals: Map<unknown, number>;
}

/** The struct that a type reads, if nothing but its own fields decides which keys it takes. */
function layoutBehind(type: Descriptor, plans: Plans): Layout | undefined {
  const plan = plans.of(type);
  const inner = plan.defaultBlock.wireType?.(plans.environment);
  if (!plan.opening) return undefined;
  if (inner) return layoutBehind(inner, plans);
  const layout = isStruct(plan.type) ? plan.type.layout : undefined;
  return layout?.flattening || layout?.byNumber.size ? undefined : layout;
}

/** Finds the one alternative that can match without trying any, which spares the cost of errors. */
export class Dispatch {
  /** For each sort of value, the alternatives that may take it, or just the one that is sure to win. */
  readonly bySort = {} as Record<Sort, number[]>;
  readonly #structs: [alternative: number, layout: Layout, requiredKeys: number][] = [];
  readonly #rules = new Map<unknown, KeyRule>();
  #requiredCount = 0;
  readonly #mapTakers: number;

  constructor(alternatives: readonly Descriptor[], plans: Plans) {
    const openings = alternatives.map((type) => plans.of(type).opening);
    for (const sort of SORTS) {
      const hasAny = (tokens: readonly Token[] = []) =>
        TOKENS[sort].some((token) => tokens.includes(token));
      const exact = [...openings.keys()].filter((i) => !openings[i] || hasAny(openings[i].tokens));
      const all = [...openings.keys()].filter(
        (i) => exact.includes(i) || hasAny(openings[i]!.lenientTokens),
      );
      this.bySort[sort] = openings[exact[0]!]?.takesAll ? exact.slice(0, 1) : all;
    }
    const takers = alternatives.length > MOST_BITS ? [] : this.bySort.map;
    this.#mapTakers = takers.reduce((bits, i) => bits | (1 << i), 0);
    for (const i of takers) {
      const layout = layoutBehind(alternatives[i]!, plans);
      if (layout) this.#structs.push([1 << i, layout, this.#addRules(1 << i, layout, plans)]);
    }
    for (const [key, rule] of this.#rules) {
      for (const [alternative, { names, skipped }] of this.#structs)
        if (![...names, ...skipped].includes(key as string)) rule.unknownTo |= alternative;
    }
  }

  /** Gives the bits of the keys that the struct requires. */
  #addRules(alternative: number, layout: Layout, plans: Plans): number {
    const ruleFor = (name: string): KeyRule => {
      if (!this.#rules.has(name))
        this.#rules.set(name, { unknownTo: 0, bit: 0, literalIn: 0, literals: new Map() });
      return this.#rules.get(name)!;
    };
    for (const name of [...layout.names, ...layout.skipped]) ruleFor(name);
    let required = 0;
    for (const { name, read, optional, hasDefault, type, present, attributes } of layout.members) {
      if (!read) continue;
      const rule = ruleFor(name);
      const { defaultBlock, deserializers } = plans.of(present);
      if (defaultBlock.onlyText !== undefined && !deserializers.length) {
        rule.literalIn |= alternative;
        rule.literals.set(
          defaultBlock.onlyText,
          (rule.literals.get(defaultBlock.onlyText) ?? 0) | alternative,
        );
      }
      if (optional || hasDefault || attributes.aliases?.length || acceptsNull(type)) continue;
      if (!rule.bit && this.#requiredCount < MOST_BITS) rule.bit = 1 << this.#requiredCount++;
      required |= rule.bit;
    }
    return required;
  }

  /** The only alternative that the keys of the map that is due leave possible, or -1. */
  byKeys(reading: Reading): number {
    const { duplicateFields, nullAsMissing } = reading.settings;
    // Inside another choice the engine's own way is needed, since it remembers the outcome.
    // So it is under `errors: "all"`, where going on after a fault would count as getting further.
    if (
      !this.#structs.length ||
      reading.isAttempting ||
      reading.isCollecting ||
      duplicateFields === "first" ||
      nullAsMissing
    )
      return -1;
    const start = reading.mark();
    try {
      const possible = this.#narrow(reading.open("map") as Access, reading);
      return possible & (possible - 1) ? -1 : 31 - Math.clz32(possible);
    } catch {
      // An attempt meets the same fault, and reports it.
      return -1;
    } finally {
      reading.rewind(start);
    }
  }

  #narrow(map: Access, reading: Reading): number {
    let strict = 0;
    for (const [alternative, layout] of this.#structs)
      if (!ignoresUnknown(layout, reading)) strict |= alternative;
    let possible = this.#mapTakers;
    let seen = 0;
    while (map.hasNext()) {
      const rule = this.#rules.get(map.nextFieldKey());
      possible &= ~(rule ? rule.unknownTo & strict : strict);
      seen |= rule?.bit ?? 0;
      if (!(possible & (possible - 1))) return possible;
      if (rule && rule.literalIn & possible && reading.input.peekSort!() === "string") {
        map.withValue(() => reading.open("string"));
        possible &= ~rule.literalIn | (rule.literals.get(reading.input.value) ?? 0);
        if (!(possible & (possible - 1))) return possible;
      } else map.skipValue(true);
    }
    for (const [alternative, , required] of this.#structs)
      if (required & ~seen) possible &= ~alternative;
    return possible;
  }
}
