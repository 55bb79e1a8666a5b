import type { Reading } from "../../core/engine/reading.js";
import { REFUSED } from "../../core/engine/refusals.js";
import { faultsOf, toGettyError, within } from "../../core/error.js";
import { missingField } from "../../core/faults.js";
import { LENIENT } from "../../core/leniency.js";
import type { Plans } from "../../core/plan.js";
import { takesEmptyText } from "../wire-of.js";
import type { Member } from "./layout.js";

// Formats whose scalars are all text blur the line between an empty field and an absent one.

/** Whether a field that holds empty text counts as absent. */
export function isAbsentIfEmpty(member: Member, plans: Plans): boolean {
  const takes = takesEmptyText(member.present, plans);
  return takes === undefined ? member.optional || member.hasDefault : !takes;
}

/** The value of a required field that the input lacks, if the format has one, and otherwise `REFUSED`. */
export function readAbsent({ name, type }: Member, reading: Reading): unknown {
  const standIn = reading.input.whenAbsent?.(type);
  if (!standIn) return REFUSED;
  reading.noteLenient(LENIENT.spelling);
  try {
    return reading.readInstead(type, standIn);
  } catch (thrown) {
    const error = toGettyError(thrown);
    if (faultsOf(error).some(({ code }) => code === "MissingField")) throw missingField(name);
    // The place is that of the struct, since the stand-in is no part of the input.
    for (const fault of faultsOf(error)) fault.offset = undefined;
    throw within(error, name);
  }
}
