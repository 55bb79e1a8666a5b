import type { Visitor } from "../../core/deserializer.js";
import { type Access, type FieldKey, nameAt, notAName } from "../../core/engine/access.js";
import { nameOfKey } from "../../core/engine/field-number.js";
import { type HeldFaults, joinFaults, takeFaults } from "../../core/engine/held-faults.js";
import type { Reading } from "../../core/engine/reading.js";
import { REFUSED } from "../../core/engine/refusals.js";
import { dataFault, type Fault, newFault, quote, startingAt } from "../../core/error.js";
import { missingField } from "../../core/faults.js";
import { LENIENT } from "../../core/leniency.js";
import { suggest } from "../../core/near-miss.js";
import { type Properties, setOwn } from "../../core/properties.js";
import { DEFAULT, type Descriptor } from "../../core/type.js";
import { acceptsNull } from "../describe.js";
import { isAbsentIfEmpty, readAbsent } from "./absence.js";
import { defaultOf } from "./defaults.js";
import type { Layout, Member } from "./layout.js";

/** Stands for a field that has no value, since `undefined` can be one. */
export const ABSENT = Symbol();

export const ignoresUnknown = (layout: Layout, reading: Reading): boolean =>
  (layout.options.unknownFields ?? reading.settings.unknownFields) === "ignore";

/** The fault for a key that the struct does not declare, unless such keys are to be ignored. */
export function unknownField(
  layout: Layout,
  reading: Reading,
  name: FieldKey,
  offset: number,
  known: Iterable<FieldKey>,
): Fault | undefined {
  if (ignoresUnknown(layout, reading) || layout.skipped.includes(nameOfKey(name))) {
    reading.noteLenient(LENIENT.data);
    return undefined;
  }
  const isAmongNumbers =
    typeof name === "number" && [...known].some((other) => /^-?\d+$/.test(`${other}`));
  if (typeof name !== "string" && !isAmongNumbers)
    return takeFaults(startingAt(notAName(), offset))[0];
  const hint = `${suggest(`${name}`, known) ?? ""} To skip it, set unknownFields: "ignore"`.trim();
  return { ...newFault("UnknownField", `unknown field ${quote(name)}`), offset, hint };
}

export function refuseUnknown(...unknown: Parameters<typeof unknownField>): void {
  const fault = unknownField(...unknown);
  if (fault) throw joinFaults([fault]);
}

/** The index of the member that a key names, -1 if that is not read, or undefined for none. */
export function fieldFor(layout: Layout, reading: Reading, key: FieldKey): number | undefined {
  const index = typeof key === "number" ? layout.byNumber.get(key) : layout.byName.get(key!);
  if (index === undefined) return undefined;
  const member = layout.members[index]!;
  if (key !== member.wireKey && !(key === member.name && reading.input.readKey))
    reading.noteLenient(LENIENT.spelling);
  return member.read ? index : -1;
}

/** For a field that was met before: whether its new value counts. */
export function replacesField({ settings }: Reading, key: FieldKey, offset: number): boolean {
  if (settings.duplicateFields === "error")
    throw dataFault("DuplicateField", `duplicate field ${quote(key)}`, { offset });
  return settings.duplicateFields === "last";
}

/** The value of a field that the input lacks, or `REFUSED` if it has none. */
export function missingOrRefused(member: Member, reading: Reading): unknown {
  if (member.hasDefault) {
    const value = defaultOf(member, reading.plans);
    return value === undefined && member.optional ? ABSENT : value;
  }
  if (member.optional) return ABSENT;
  const { whenMissing } = member.type[DEFAULT];
  if (whenMissing !== undefined) return whenMissing;
  if (reading.settings.omitNulls && acceptsNull(member.type)) return null;
  if (member.type.kind === "literal" && reading.impliedKey === member.key) return member.type.value;
  return readAbsent(member, reading);
}

/** The value of a field that the input lacks. */
export function missingValue(member: Member, reading: Reading): unknown {
  const value = missingOrRefused(member, reading);
  if (value === REFUSED) throw missingField(member.name);
  return value;
}

function valueIfMissing(member: Member, reading: Reading, faults: HeldFaults | undefined): unknown {
  return faults
    ? faults.attempt(() => missingValue(member, reading))
    : missingValue(member, reading);
}

/** The values by member index, and the faults that were found in reading them. */
export type FieldValues = unknown[] & { faults?: HeldFaults | undefined };

/** Makes the result from the values, or throws their faults and those of the missing fields. */
export function assemble(layout: Layout, values: FieldValues, reading: Reading): unknown {
  const faults = values.faults ?? reading.collect();
  const result = assembleUnlessFaulty(layout, values, reading, faults);
  faults?.end();
  return result;
}

/** The same, but with `faults` it adds to those, and makes nothing if there are any. */
export function assembleUnlessFaulty(
  { members, construction, preset }: Layout,
  values: unknown[],
  reading: Reading,
  faults: HeldFaults | undefined,
): unknown {
  const object: Properties = { ...preset };
  for (let i = 0; i < members.length; i++) {
    const member = members[i]!;
    const value = values[i] === ABSENT ? valueIfMissing(member, reading, faults) : values[i];
    if (value !== ABSENT && member.isProperty) setOwn(object, member.key, value);
  }
  if (faults && !faults.isEmpty) return undefined;
  return construction ? construction.create(object) : object;
}

/**
 * Reads the values by member index. With `rest`, the type of the values of unknown keys, an object
 * of those comes after them if there are any.
 */
export function fieldsVisitor(layout: Layout, rest?: Descriptor): Visitor<FieldValues> {
  const { members } = layout;
  const blank = members.map((): unknown => ABSENT);
  return {
    expecting: layout.expecting,
    visitMap(map: Access) {
      const { reading } = map;
      const values: FieldValues = blank.slice();
      while (map.hasNext()) {
        try {
          const key = map.nextFieldKey();
          const index = fieldFor(layout, reading, key);
          if (index === undefined && rest) {
            const name = nameAt(key, map.keyPosition);
            values[members.length] ??= {};
            const others = values[members.length] as Properties;
            if (!Object.hasOwn(others, name) || map.replacesKey())
              setOwn(others, name, map.nextValue(rest));
            continue;
          }
          if (index === undefined)
            refuseUnknown(layout, reading, key, map.keyPosition, layout.names);
          const member = index === undefined || index < 0 ? undefined : members[index]!;
          const counts =
            member &&
            !(
              reading.settings.nullAsMissing &&
              map.isRefusedNull(member.present, member.optional || member.hasDefault)
            ) &&
            (values[index!] === ABSENT || replacesField(reading, key, map.keyPosition)) &&
            !(
              reading.input.isEmpty?.() &&
              isAbsentIfEmpty(member, reading.plans) &&
              map.countAsMissing()
            );
          if (counts) {
            // A field with a wrong value is not missing as well.
            values[index!] = undefined;
            values[index!] = map.nextValue(member.present);
          } else map.skipValue();
        } catch (thrown) {
          map.recover(thrown);
        }
      }
      if (map.faults) values.faults = map.takeFaults();
      return values;
    },
  };
}
