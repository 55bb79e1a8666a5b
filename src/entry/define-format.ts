import { finishError, type GettyError } from "../core/error.js";
import type { Options } from "../core/options.js";
import { settingsFrom } from "../core/options.js";
import { ChunkList, chunksOf, streamOf } from "../io/chunks.js";
import { Driver } from "./driver.js";
import type { EntryPoints } from "./entry-points.js";
import type { Format } from "./format.js";

/** Gives a format its whole family of entry points, with blocks, paths, positions and limits. */
export function defineFormat<Slice extends string | Uint8Array = string, FormatOptions = unknown>(
  format: Format<Slice, FormatOptions>,
): EntryPoints<Slice, Options & FormatOptions> {
  const driver = new Driver(format);
  const slice = format.humanReadable ? "text" : "bytes";
  const listFor = (options: Options | undefined): ChunkList =>
    new ChunkList(settingsFrom(options).maxBytes);
  const add = (list: ChunkList, chunk: unknown): void => {
    try {
      list.add(chunk);
    } catch (error) {
      throw finishError(error as GettyError);
    }
  };
  const api: EntryPoints<Slice, Options & FormatOptions> = {
    toSlice: (value, type, options) =>
      driver.write(value, type, options, undefined, slice) as Slice,
    toSliceWith: (value, blocks, type, options) =>
      driver.write(value, type, options, blocks, slice) as Slice,
    toBytes: (value, type, options) =>
      driver.write(value, type, options, undefined, "bytes") as never,
    toWriter: (value, writer, type, options) => api.toWriterWith(value, writer, [], type, options),
    toWriterWith: (value, writer, blocks, type, options) =>
      driver.write(value, type, options, blocks, writer),
    fromSlice: (type, input, options) => driver.read(type, input, options) as never,
    fromSliceWith: (type, input, blocks, options) =>
      driver.read(type, input, options, blocks) as never,
    tryFromSlice(type, input, options) {
      try {
        return { ok: true, value: api.fromSlice(type, input, options) };
      } catch (error) {
        return { ok: false, error: error as GettyError };
      }
    },
    fromReader: (type, chunks, options) => api.fromReaderWith(type, chunks, [], options),
    fromReaderWith(type, chunks, blocks, options) {
      const list = listFor(options);
      for (const chunk of streamOf(chunks) as Iterable<unknown>) add(list, chunk);
      return driver.read(type, list.join(), options, blocks) as never;
    },
    async fromStream(type, source, options) {
      const list = listFor(options);
      for await (const chunk of chunksOf(source)) add(list, chunk);
      return driver.read(type, list.join(), options) as never;
    },
    codec: (type, options) => ({
      toSlice: (value) => api.toSlice(value, type, options),
      toBytes: (value) => api.toBytes(value, type, options),
      toWriter: (value, writer) => api.toWriter(value, writer, type, options),
      fromSlice: (input) => api.fromSlice(type, input, options),
      tryFromSlice: (input) => api.tryFromSlice(type, input, options),
      fromReader: (chunks) => api.fromReader(type, chunks, options),
      fromStream: (source) => api.fromStream(type, source, options),
    }),
  };
  return api;
}
