import type { WriteEntryPoints } from "./entry-points.js";

/** The same writers with an `indent` unless the caller gives another. */
export function prettyEntryPoints<O extends { readonly indent?: number | string | undefined }>(
  plain: WriteEntryPoints<string, O>,
  indent: number,
): WriteEntryPoints<string, O> {
  const pretty = (options: O | undefined): O => ({
    ...(options as O),
    indent: options?.indent ?? indent,
  });
  return {
    toSlice: (value, type, options) => plain.toSlice(value, type, pretty(options)),
    toSliceWith: (value, blocks, type, options) =>
      plain.toSliceWith(value, blocks, type, pretty(options)),
    toWriter: (value, writer, type, options) =>
      plain.toWriter(value, writer, type, pretty(options)),
    toWriterWith: (value, writer, blocks, type, options) =>
      plain.toWriterWith(value, writer, blocks, type, pretty(options)),
  };
}
