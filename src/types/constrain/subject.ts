import type { Constraints } from "../../core/annotations.js";
import { isInstance } from "../../core/builtins.js";
import { misdeclared } from "../../core/misdeclared.js";
import { DECIMAL } from "../../core/numerals.js";
import { isObject } from "../../core/properties.js";
import { DEFAULT, type Descriptor } from "../../core/type.js";
import {
  byProperty,
  CHARACTERS,
  lengthRules,
  type Measure,
  properties,
  refuseEmptyLengths,
} from "./length.js";
import { BOUND_NAMES, type OrderedType, rangeRules, refuseEmptyRange } from "./range.js";
import type { Rule } from "./rule.js";
import { textRules } from "./text.js";
import { uniqueRule } from "./unique.js";

/** What can be asked of the values of one type. */
export interface Subject {
  /** The constraints that apply. */
  readonly names: readonly string[];
  /** What messages call a value, and whether one is of that sort. A block may let anything through. */
  readonly expecting: string;
  isValue(value: unknown): boolean;
  /** What empty text reads as, if it is a value of the type. */
  readonly empty?: string | Uint8Array;
  rules(constraints: Constraints): Rule[];
  /** Refuses constraints that together leave no value. */
  refuseEmpty(all: readonly Constraints[]): void;
}

function ordered(type: OrderedType, expecting: string, isValue: Subject["isValue"]): Subject {
  return {
    names: type.kind === "date" ? BOUND_NAMES : [...BOUND_NAMES, "multipleOf"],
    expecting,
    isValue,
    rules: (constraints) => rangeRules(constraints, type),
    refuseEmpty: (all) => refuseEmptyRange(all, type),
  };
}

function sized(
  measure: Measure,
  expecting: string,
  isValue: Subject["isValue"],
  fixed?: number,
): Subject {
  return {
    names: ["minLength", "maxLength"],
    expecting,
    isValue,
    rules: (constraints) => lengthRules(constraints, measure),
    refuseEmpty: (all) => refuseEmptyLengths(all, fixed),
  };
}

/** Lengths come first, so that they limit what the further rules cost. */
function withMore(subject: Subject, names: string[], rules: Subject["rules"]): Subject {
  return {
    ...subject,
    names: [...subject.names, ...names],
    rules: (constraints) => [...subject.rules(constraints), ...rules(constraints)],
  };
}

const isNumber = (value: unknown): boolean =>
  typeof value === "number" || typeof value === "bigint";

export function subjectOf(type: Descriptor): Subject {
  const elements = byProperty("length", "element", "elements");
  switch (type.kind) {
    case "int":
    case "float":
      return ordered(type, "a number", isNumber);
    case "decimal":
      return ordered(
        type,
        "a decimal number in a string",
        (value) => typeof value === "string" && DECIMAL.test(value),
      );
    case "date":
      return ordered(type, "a Date", (value) => isInstance(value, Date));
    case "string": {
      const text = sized(CHARACTERS, "a string", (value) => typeof value === "string");
      return { ...withMore(text, ["pattern", "format"], textRules), empty: "" };
    }
    case "bytes": {
      const isBytes = (value: unknown): boolean => isInstance(value, Uint8Array);
      const bytes = sized(byProperty("length", "byte", "bytes"), "bytes", isBytes);
      return { ...bytes, empty: new Uint8Array() };
    }
    case "typedArray":
      return sized(elements, "a typed array", ArrayBuffer.isView);
    case "array":
      return withMore(
        sized(elements, "an array", Array.isArray, type.length),
        ["unique"],
        ({ unique = false }) => {
          if (typeof unique !== "boolean") throw misdeclared("unique must be a boolean");
          return unique ? [uniqueRule(type.element)] : [];
        },
      );
    case "set":
      return sized(byProperty("size", "element", "elements"), "a Set", (value) =>
        isInstance(value, Set),
      );
    case "map":
      return sized(byProperty("size", "entry", "entries"), "a Map", (value) =>
        isInstance(value, Map),
      );
    case "record": {
      const leavesOut =
        type.value[DEFAULT].leavesOutUndefined || type.key?.[DEFAULT].hasOptionalKeys;
      return sized(properties(Boolean(leavesOut)), "a plain object", isObject);
    }
    default:
      throw misdeclared(
        `no constraint applies to a type of the kind ${type.kind}`,
        "inner" in type ? "put t.constrain around the type inside it" : "use t.refine",
      );
  }
}
