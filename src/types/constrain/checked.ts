import type { DefaultBlock } from "../../core/default-block.js";
import { joinFaults } from "../../core/engine/held-faults.js";
import { writeChecked } from "../../core/engine/merger.js";
import type { Writing } from "../../core/engine/writing.js";
import { type Fault, newFault } from "../../core/error.js";
import { mismatch } from "../../core/faults.js";
import type { Settings } from "../../core/options.js";
import type { Ref } from "../../core/snippets.js";
import { DEFAULT, type Descriptor } from "../../core/type.js";
import type { Rule } from "./rule.js";
import type { Subject } from "./subject.js";

type Caller = { readonly settings: Settings };

/** The fault for the first rule that a value breaks, or under `errors: "all"` for each. */
function faultsFor(value: unknown, rules: readonly Rule[], settings: Settings): Fault[] {
  const most = settings.errors === "all" ? settings.maxIssues! : 1;
  const faults: Fault[] = [];
  let isTooLong = false;
  for (const { test, code, reason, mayBeSlow, limitsSize } of rules) {
    if (faults.length >= most) break;
    if ((mayBeSlow && isTooLong) || test(value as never)) continue;
    if (limitsSize) isTooLong = true;
    // A `message` stands for several rules, and is given once.
    if (!faults.some((fault) => fault.reason === reason)) faults.push(newFault(code, reason));
  }
  return faults;
}

/** The parts of a default block that make it test `rules` on what `base` has read or written. */
export function checkedBlock(
  base: Descriptor,
  subject: Subject,
  rules: readonly Rule[],
): Partial<DefaultBlock> {
  const { opening } = base[DEFAULT];
  const passes = (value: unknown): boolean => rules.every((rule) => rule.test(value as never));
  const check = (value: unknown, { settings }: Caller): unknown => {
    if (!passes(value)) throw joinFaults(faultsFor(value, rules, settings));
    return value;
  };
  const checkUntyped = (value: unknown, caller: Caller): unknown => {
    if (!subject.isValue(value)) throw mismatch(subject.expecting, value);
    return check(value, caller);
  };
  const holds = (variable: string, ref: Ref): string =>
    rules
      .map(({ emit, test }) => emit?.(variable, ref) ?? `${ref(test)}(${variable})`)
      .join(" && ") || "true";
  return {
    // These run only if no block matches this type, in which case none matches `base` either.
    serialize: (value, writing) => writeChecked(writing, value, base, () => check(value, writing)),
    deserialize: (reading) => check(reading.deserialize(base), reading),
    reader: undefined,
    writer: undefined,
    emitRead({ ref, readInner, refuse }) {
      const faults = `${ref(faultsFor)}(scalar, ${ref(rules, "rules")}, reading.settings)`;
      return readInner(base, `${holds("scalar", ref)} ? scalar : ${refuse(faults)}`);
    },
    emitWrite: ({ ref, write }, value) =>
      `${write(base, value)}, ${holds(value, ref)} || ${ref(check)}(${value}, writing)`,
    ...(opening && { opening: { ...opening, takesAll: false } }),
    // A value that breaks a rule is left to a trial, which says what is wrong with it.
    takesAtSight: (value, plans) =>
      plans.of(base).takesAtSight(value) && (passes(value) || undefined),
    refusesEmptyText: subject.empty !== undefined && !passes(subject.empty),
    guard: {
      check: checkUntyped,
      unchecked: base[DEFAULT],
      block: {
        serialize: (value, writing, type) =>
          writeChecked(writing as Writing, value, type, () => checkUntyped(value, writing), true),
        deserialize: (reading, type) => checkUntyped(reading.deserializeDefault(type), reading),
        wire: (type) => type,
      },
    },
  };
}
