import { openOrHandOver, type ReadContext } from "../../core/emitter.js";
import { REFUSED } from "../../core/engine/refusals.js";
import { missingFault } from "../../core/faults.js";
import { LENIENT } from "../../core/leniency.js";
import { setOwn } from "../../core/properties.js";
import { literal } from "../../core/snippets.js";
import { entryReader } from "../record.js";
import { isAbsentIfEmpty } from "./absence.js";
import type { Layout, Member } from "./layout.js";
import {
  ABSENT,
  fieldFor,
  missingOrRefused,
  missingValue,
  replacesField,
  unknownField,
} from "./read.js";

/** How many fields share one integer of "seen" bits. */
const BITS = 30;

/** The variable and the mask of the bit that says whether a field was seen. */
const seenBit = (index: number): [word: string, mask: number] => [
  `seen${(index / BITS) | 0}`,
  1 << (index % BITS),
];

/** Where generated code has the value of one member. */
export interface Slot {
  /** The test of whether the input had it. */
  readonly isPresent: string;
  readonly value: string;
}

export const slotOf = (index: number): Slot => ({
  isPresent: `(${seenBit(index).join(" & ")})`,
  value: `field${index}`,
});

/** Expects this field next, and falls through to the one after. After a look-up `step` is set. */
function fieldCase(context: ReadContext, member: Member, index: number): string {
  const { snippets, ref, readEntry, plans } = context;
  const [word, mask] = seenBit(index);
  const entry = readEntry(member.present, (value) => `field${index} = ${value}`);
  const take = `${entry}\nstep = undefined;\n${word} |= ${mask};`;
  const pass = `reading.noteLenient(${LENIENT.spelling});\n${context.skip};\nstep = undefined;`;
  const mayPass = plans.environment.scalarsAreText && isAbsentIfEmpty(member, plans);
  const hasKey = member.wireKey === member.name ? snippets.key(member.name, ref) : "false";
  return `
    case ${index}:
      if (step !== undefined || (!(${word} & ${mask}) && ${hasKey} && (step = ${literal(member.name)}, true))) {
        ${mayPass ? `if (decoder.isEmpty?.()) {\n${pass}\n} else {\n${take}\n}` : take}
        index++;
        ${snippets.beforeKey}
      }${member.optional || member.hasDefault ? "" : " else break;"}`;
}

/** Statements that refuse `key`, which the struct does not declare, unless it is to be ignored. */
function unknownCheck({ ref, addFault }: ReadContext, layout: Layout): string {
  return `
    const fault = ${ref(unknownField)}(${ref(layout, "layout")}, reading, key, keyStart, ${ref(layout.names, "names")});
    if (fault) ${addFault("fault")}`;
}

/**
 * Statements that read a map's fields into their slots. They expect the declared order, and look
 * up any other key. With `rest`, the type of the values of unknown keys, they collect those in `rest`.
 */
export function fieldsReader(context: ReadContext, layout: Layout, rest?: Member["type"]): string {
  const { snippets, ref } = context;
  const { members } = layout;
  const words = [...new Set(members.map((_, i) => seenBit(i)[0]))];
  const variables = [...words.map((word) => `${word} = 0`), ...members.map((_, i) => `field${i}`)];
  const cases = members.map((member, i) => (member.read ? fieldCase(context, member, i) : ""));
  const seen = words.reduce((others, word, i) => `found >= ${i * BITS} ? ${word} : ${others}`, "0");
  const skip = `step = key ?? index;\n${context.skip};\nstep = undefined;`;
  const unknown = rest
    ? `hasRest = true;\n${entryReader(context, "rest", rest)}`
    : `${unknownCheck(context, layout)}\n${skip}`;
  return `
    ${openOrHandOver(context, "struct", rest ? undefined : layout.names)}
    let ${["expected = 0", ...variables, ...(rest ? ["rest = {}, hasRest = false"] : [])].join(", ")};
    ${snippets.beforeKey}
    for (;;) {
      switch (expected) {${cases.join("")}
      }
      ${snippets.keyOrBreak}
      const found = ${ref(fieldFor)}(${ref(layout, "layout")}, reading, key);
      if (found === undefined) {
        ${unknown}
      } else if (found >= 0 && (!((${seen}) >> (found % ${BITS}) & 1) || ${ref(replacesField)}(reading, key, keyStart))) {
        expected = found;
        step = key;
        continue;
      } else {
        ${skip}
      }
      index++;
      expected = -1;
      ${snippets.beforeKey}
    }`;
}

/** Whether the value has no such property if the input lacks the member. */
const isLeftOut = (member: Member): boolean => member.optional && !member.hasDefault;

/** An expression for the value of a member, which may be `ABSENT` if the member is optional. */
function valueOrMissing({ ref }: ReadContext, member: Member, slot: Slot | undefined): string {
  const missing = isLeftOut(member)
    ? ref(ABSENT, "absent")
    : `${ref(missingValue)}(${ref(member, "member")}, reading)`;
  return slot ? `${slot.isPresent} ? ${slot.value} : ${missing}` : missing;
}

/** An expression that makes a struct's value from the slots of its members. */
export function valueMaker(
  context: ReadContext,
  layout: Layout,
  slots: (Slot | undefined)[],
): string {
  const { ref, declare } = context;
  const { members, construction, preset } = layout;
  const values = members.map((member, i) => valueOrMissing(context, member, slots[i]));
  const presets = Object.entries(preset).map(([key, value]) => [key, ref(value)] as const);
  const bareClass = construction?.createAs && construction.class;
  let object: string;
  if (bareClass || members.some((member) => member.optional || !member.isProperty)) {
    // A constructor, unlike later assignments, gets all of its properties stored in the object itself.
    const assign = (key: string, value: string): string =>
      bareClass && key in (bareClass.prototype as object)
        ? `${ref(setOwn)}(this, ${literal(key)}, ${value});`
        : `this[${literal(key)}] = ${value};`;
    const stores = members.map((member, i) => {
      const store = member.isProperty ? assign(member.key, `value${i}`) : "";
      return store && member.optional
        ? `if (value${i} !== ${ref(ABSENT, "absent")}) ${store}`
        : store;
    });
    const lines = [...presets.map(([key, value]) => assign(key, value)), ...stores];
    const prototype = ref((bareClass || Object).prototype, "prototype");
    const parameters = members.map((_, i) => `value${i}`).join(", ");
    // With no name of its own, debuggers show its objects under that of their class.
    const Maker = declare(
      "Maker",
      `Object.assign(function (${parameters}) {\n${lines.join("\n")}\n}, { prototype: ${prototype} })`,
    );
    object = `new ${Maker}(\n${values.join(",\n")})`;
  } else {
    const entries = [...presets, ...members.map(({ key }, i) => [key, values[i]] as const)];
    object = `{\n${entries.map(([key, value]) => `${literal(key)}: ${value}`).join(",\n")}\n}`;
  }
  return construction && !bareClass
    ? `${ref(construction, "construction")}.create(${object})`
    : object;
}

/** Statements that fill the slot of a member that the input lacks, or hold the fault. */
function missingCheck(
  { ref, addFault }: ReadContext,
  member: Member,
  { isPresent, value }: Slot,
): string {
  const fault = `${ref(missingFault)}(${literal(member.name)})`;
  return `
    if (!${isPresent} && (${value} = ${ref(missingOrRefused)}(${ref(member, "member")}, reading)) === ${ref(REFUSED, "refused")})
      ${addFault(fault)}`;
}

export function structReader(context: ReadContext, layout: Layout): string {
  const statements = [fieldsReader(context, layout)];
  const slots = layout.members.map((member, i): Slot | undefined => {
    const slot = slotOf(i);
    if (!context.isCollecting || isLeftOut(member)) return member.read ? slot : undefined;
    statements.push(missingCheck(context, member, slot));
    return { ...slot, isPresent: "true" };
  });
  statements.push(context.endEntries(), `return ${valueMaker(context, layout, slots)};`);
  return statements.join("\n");
}

/** The reader for a format that stores no names. */
export function positionalReader(context: ReadContext, layout: Layout): string {
  const reads = layout.members.map(({ written, name, type }, i) =>
    written ? `step = ${literal(name)};\nconst field${i} = ${context.read(type)};` : "",
  );
  const slots = layout.members.map(({ written, read, optional }, i): Slot | undefined => {
    const value = `field${i}`;
    return written && read
      ? { isPresent: optional ? `${value} !== undefined` : "true", value }
      : undefined;
  });
  return `${reads.join("\n")}\nstep = undefined;\nreturn ${valueMaker(context, layout, slots)};`;
}
