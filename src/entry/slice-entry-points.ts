import type { GettyError } from "../core/error.js";
import type { Options } from "../core/options.js";
import type { Driver } from "./driver.js";
import type { EntryPoints } from "./entry-points.js";

export type SliceName =
  "toSlice" | "toSliceWith" | "toBytes" | "fromSlice" | "fromSliceWith" | "tryFromSlice";

/** The entry points for whole slices. They stand apart so that a bundle can leave out the rest. */
export function sliceEntryPoints<Slice extends string | Uint8Array, O>(
  driver: Driver<Slice, O>,
): Pick<EntryPoints<Slice, Options & O>, SliceName> {
  const { humanReadable } = driver.format;
  return {
    toSlice: (value, type, options) =>
      driver.write(value, type, options, undefined, new driver.output(humanReadable)) as Slice,
    toSliceWith: (value, blocks, type, options) =>
      driver.write(value, type, options, blocks, new driver.output(humanReadable)) as Slice,
    toBytes: (value, type, options) =>
      driver.write(value, type, options, undefined, new driver.output()) as never,
    fromSlice: (type, input, options) => driver.read(type, input, options) as never,
    fromSliceWith: (type, input, blocks, options) =>
      driver.read(type, input, options, blocks) as never,
    tryFromSlice(type, input, options) {
      try {
        return { ok: true, value: driver.read(type, input, options) as never };
      } catch (error) {
        return { ok: false, error: error as GettyError };
      }
    },
  };
}
