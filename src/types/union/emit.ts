import { openOrHandOver, type ReadContext, type WriteContext } from "../../core/emitter.js";
import type { FieldKey } from "../../core/engine/access.js";
import type { Reading } from "../../core/engine/reading.js";
import { tooMany } from "../../core/faults.js";
import { LENIENT } from "../../core/leniency.js";
import { literal } from "../../core/snippets.js";
import type { Descriptor } from "../../core/type.js";
import { isKnownNow, valueChain } from "../describe.js";
import type { UnionMember } from "./descriptor.js";
import type { VariantTable } from "./table.js";
import { payloadPath, plainStructOf, type Variant, withPreset } from "./variant.js";

// Generated code for the wire shapes of a union.

/** The variants that can be compiled: all but a class that has no type yet, and may get one. */
function settledMembers({ members }: VariantTable): UnionMember[] {
  return members.filter(
    ({ type }) => !type.class || isKnownNow(type) || isKnownNow(valueChain(type).at(-1)!),
  );
}

/** An expression that makes a variant's value, given how to read a type as its payload. */
export function variantReader(
  { plans }: ReadContext,
  variant: Variant,
  tag: string,
  readPayload: (type: Descriptor) => string,
): string {
  const { form, key, type } = variant;
  const tagged = `[${literal(tag)}]: ${literal(key)}`;
  if (form === "instance") return readPayload(type);
  if (form === "empty") return `(${readPayload(type)}, { ${tagged} })`;
  if (form === "wrapped") return `{ ${tagged}, value: ${readPayload(type)} }`;
  const struct = isKnownNow(type) && plainStructOf(variant, plans);
  return struct
    ? readPayload(withPreset(struct, { [tag]: key }))
    : `{ ${tagged}, ...${readPayload(type)} }`;
}

/** Statements that run the case for the variant in a variable, and otherwise hand it over. */
export function variantSwitch(
  { ref, otherwise }: WriteContext,
  table: VariantTable,
  caseFor: (member: UnionMember) => string | undefined,
  variable = "value",
): string {
  const goesByKey = table.members.every(
    (member) => isKnownNow(member.type) && !table.variant(member).class,
  );
  const cases = settledMembers(table).map((member) => {
    const body = caseFor(member);
    return body ? `case ${literal(member.key)}: {\n${body}\n}` : "";
  });
  const key = goesByKey
    ? `${variable}[${literal(table.tag)}]`
    : `${ref(table, "variants")}.variantOf(${variable})?.key`;
  return `
    if (typeof ${variable} === "object" && ${variable} !== null) {
      switch (${key}) {
        ${cases.join("\n")}
      }
    }
    return ${otherwise};`;
}

/** Statements that look ahead for a tag, and set `variant` to its number if it is as it is written. */
export function tagLookAhead(context: ReadContext, table: VariantTable): string {
  const { snippets, ref } = context;
  const { tag, members } = table;
  const numbers = new Map<unknown, number>(members.map(({ name, number }) => [name, number]));
  const isText = members.every(({ name }) => typeof name === "string");
  const tests = members.map(
    ({ name, number }) => `${snippets.constant?.(name as string, ref)} ? ${number} : `,
  );
  const read = `decoder.read("${isText ? "string" : "any"}")`;
  const byToken = `${read} === "${isText ? "string" : typeof members[0]!.name === "boolean" ? "bool" : "int"}"
    ? ${ref(numbers, "numbers")}.get(decoder.value)
    : undefined`;
  const tagNumber =
    snippets.constant && isText && members.length <= 16
      ? `${tests.join("")}undefined`
      : `(${snippets.sync ?? "0"}, ${byToken})`;
  return `
    const mark = decoder.mark();
    let variant;
    try {
      const mayLook = depth < reading.settings.maxDepth && reading.settings.duplicateFields !== "last";
      if (mayLook && ${snippets.open("map", `decoder.read("struct", ${ref([tag], "hint")})`)}) {
        for (; ; index++) {
          ${snippets.beforeKey}
          if (!(${snippets.key(tag, ref)})) {
            let isOther = ${snippets.otherKey ?? false};
            if (!isOther) {
              ${snippets.keyOrBreak}
              isOther = key !== ${literal(tag)};
            }
            if (isOther) {
              ${snippets.sync ?? ""};
              reading.skipAt(depth + 1, true);
              continue;
            }
          }
          variant = ${tagNumber};
          break;
        }
      }
    } catch {
      // The visitor route meets the same fault, and words it.
    }
    decoder.rewind(mark);
    token = undefined;
    ${snippets.restart ?? ""}`;
}

/** The reader of a union whose tag is in the map. `typeOf` gives the type of a variant with its tag. */
export function taggedReader(
  context: ReadContext,
  table: VariantTable,
  typeOf: (member: UnionMember) => Descriptor,
): string {
  const cases = settledMembers(table).map((member) => {
    const value = isKnownNow(member.type)
      ? context.readInner(typeOf(member))
      : context.readLater(() => typeOf(member));
    return `case ${member.number}: return ${value};`;
  });
  return `${tagLookAhead(context, table)}
    switch (variant) {
      ${cases.join("\n")}
    }
    return ${context.otherwise};`;
}

export function taggedWriter(
  context: WriteContext,
  table: VariantTable,
  typeOf: (member: UnionMember) => Descriptor,
): string {
  return variantSwitch(context, table, (member) => {
    const written = isKnownNow(member.type)
      ? context.write(typeOf(member), "value")
      : context.writeLater(() => typeOf(member), "value");
    return `return ${written};`;
  });
}

/** What the reader of an externally tagged union shares with the visitor route. */
interface ExternalParts {
  readonly names: readonly string[];
  /** The type of an empty variant's payload. */
  readonly Empty: Descriptor;
  noVariant(): Error;
  /** The variant for a key, or else an error. */
  memberFor(key: FieldKey, keyStart: number, reading: Reading): UnionMember;
}

export function externalReader(
  context: ReadContext,
  table: VariantTable,
  parts: ExternalParts,
): string | undefined {
  const { snippets, ref, read, plans } = context;
  if (settledMembers(table).length < table.members.length) return undefined;
  const cases = table.members.map((member) => {
    const variant = table.variant(member);
    const isEmpty = variant.form === "empty";
    const value = variantReader(context, variant, table.tag, (type) =>
      read(isEmpty ? parts.Empty : type),
    );
    const isLenient = isEmpty && table.options.bareVariants;
    return `
      case ${member.number}:
        result = ${value};
        ${isLenient ? `reading.noteLenient(${LENIENT.kind});` : ""}
        break;`;
  });
  const readKey = plans.environment.selfDescribing
    ? `if (!(${snippets.hasEntry})) throw ${ref(parts.noVariant)}();\n${snippets.readKey}`
    : `keyStart = start;\ndecoder.read("enum", ${ref(table.width, "width")});\nkey = Number(decoder.value);`;
  return `
    ${openOrHandOver(context, "union", parts.names)}
    ${readKey}
    const { number } = ${ref(parts.memberFor)}(key, keyStart, reading);
    let result;
    step = key;
    switch (number) {${cases.join("")}
    }
    step = undefined;
    index++;
    if (${snippets.hasEntry}) throw ${ref(tooMany)}(1);
    return result;`;
}

export function externalWriter(context: WriteContext, table: VariantTable): string {
  const { snippets, ref, write, plans, otherwise } = context;
  const cases = variantSwitch(context, table, (member) => {
    const variant = table.variant(member);
    // Formats differ in how they spell an empty variant, which the engine sees to.
    if (variant.form === "empty") return undefined;
    const payload = write(variant.type, "payload");
    const step = `step = ${ref(payloadPath(variant), "path")};`;
    const [begin, entry, shape] = plans.environment.selfDescribing
      ? ["", snippets.field(`${variant.name}`, payload, ref), "variant" as const]
      : [
          `encoder.writeInt(${variant.number}, ${ref(table.width, "width")});`,
          `${payload};`,
          "struct" as const,
        ];
    return `
      const payload = ${variant.form === "wrapped" ? "value.value" : "value"};
      ${begin}
      ${snippets.begin(shape, "1")}
      ${step}
      ${entry}
      step = undefined;
      index++;
      ${snippets.end(shape)}
      return;`;
  });
  return `if (writing.settings.sortKeys) return ${otherwise};\n${cases}`;
}
