import { ExtendedReading } from "../core/extended/reading.js";
import { ExtendedWriting } from "../core/extended/writing.js";
import type { Options } from "../core/options.js";
import { ExtendedOutput } from "../io/extended-output.js";
import { plansFor } from "../types/environment.js";
import { withPositionalDefaults } from "../types/positional.js";
import { allEntryPoints } from "./all-entry-points.js";
import { Driver } from "./driver.js";
import type { EntryPoints } from "./entry-points.js";
import type { Format } from "./format.js";

/** Gives a format its whole family of entry points, with blocks, paths, positions and limits. */
export function defineFormat<Slice extends string | Uint8Array = string, FormatOptions = unknown>(
  format: Format<Slice, FormatOptions>,
): EntryPoints<Slice, Options & FormatOptions> {
  const plans = plansFor(withPositionalDefaults(format));
  const driver = new Driver(format, plans, ExtendedReading, ExtendedWriting, ExtendedOutput);
  return allEntryPoints(driver);
}
