import type { GettyError } from "../core/error.js";
import type { Options } from "../core/options.js";
import type { Driver } from "./driver.js";
import type { EntryPoints } from "./entry-points.js";

// The entry points come in groups, so that a bundle can leave out those that it does not use.

export function plainEntryPoints<Slice extends string | Uint8Array, O>(
  driver: Driver<Slice, O>,
): Pick<EntryPoints<Slice, Options & O>, "toSlice" | "fromSlice"> {
  return {
    toSlice: (value, type, options) => driver.write(value, type, options) as Slice,
    fromSlice: (type, input, options) => driver.read(type, input, options) as never,
  };
}

export function variantEntryPoints<Slice extends string | Uint8Array, O>(
  driver: Driver<Slice, O>,
): Pick<
  EntryPoints<Slice, Options & O>,
  "toSliceWith" | "toBytes" | "fromSliceWith" | "tryFromSlice"
> {
  return {
    toSliceWith: (value, blocks, type, options) =>
      driver.write(value, type, options, blocks) as Slice,
    toBytes: (value, type, options) =>
      driver.write(value, type, options, undefined, new driver.output(false)) as never,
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
