import type { Environment } from "../core/plan.js";
import { Plans } from "../core/plan.js";
import { builtinFor, untyped, writeInstance } from "./any/untyped.js";
import { describe } from "./describe.js";

/** What a format says about itself. */
export type FormatTraits = Pick<
  Environment,
  "name" | "humanReadable" | "selfDescribing" | "blocks" | "compiler" | "defaultFor"
>;

/** The plans of a format under no caller's blocks, with the defaults for untyped values and classes. */
export function plansFor(format: FormatTraits): Plans {
  return new Plans({ ...format, untyped, describe, writeInstance, builtinFor });
}
