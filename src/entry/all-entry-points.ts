import { finishError, type GettyError } from "../core/error.js";
import { type Options, settingsFrom } from "../core/options.js";
import { ChunkList, chunksOf, streamOf } from "../io/chunks.js";
import { ExtendedOutput } from "../io/extended-output.js";
import type { Driver, Writer } from "./driver.js";
import type { EntryPoints } from "./entry-points.js";
import { plainEntryPoints, variantEntryPoints } from "./slice-entry-points.js";

/** Runs a step that lies outside any call of the driver, and completes its error. */
function finishing<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw finishError(error as GettyError);
  }
}

const listFor = (options: Options | undefined): ChunkList =>
  new ChunkList(finishing(() => settingsFrom(options)).maxBytes);

/** Runs `write` with a sink that feeds `writer`, whose own error leaves the call unchanged. */
function feeding<Slice>(
  writer: Writer<Slice>,
  isText: boolean,
  write: (sink: (chunk: Uint8Array) => void) => void,
): void {
  const decoder = isText && new TextDecoder("utf-8", { ignoreBOM: true });
  const errors: unknown[] = [];
  try {
    write((chunk) => {
      try {
        if (!errors.length)
          writer.write(
            (decoder ? decoder.decode(chunk, { stream: true }) : chunk.slice()) as Slice,
          );
      } catch (error) {
        errors.push(error);
      }
      if (errors.length) throw new Error("the writer failed");
    });
  } catch (error) {
    throw errors.length ? errors[0] : error;
  }
}

/** All the entry points. It adds those for writers, readers and streams, and `codec`. */
export function allEntryPoints<Slice extends string | Uint8Array, O>(
  driver: Driver<Slice, O>,
): EntryPoints<Slice, Options & O> {
  const api: EntryPoints<Slice, Options & O> = {
    ...plainEntryPoints(driver),
    ...variantEntryPoints(driver),
    toWriter: (value, writer, type, options) => api.toWriterWith(value, writer, [], type, options),
    toWriterWith: (value, writer, blocks, type, options) =>
      feeding(writer, driver.format.humanReadable, (sink) =>
        driver.write(value, type, options, blocks, new ExtendedOutput(false, sink)),
      ),
    fromReader: (type, chunks, options) => api.fromReaderWith(type, chunks, [], options),
    fromReaderWith(type, chunks, blocks, options) {
      const list = listFor(options);
      for (const chunk of streamOf(chunks) as Iterable<unknown>) finishing(() => list.add(chunk));
      return api.fromSliceWith(type, list.join() as Slice, blocks, options);
    },
    async fromStream(type, source, options) {
      const list = listFor(options);
      for await (const chunk of chunksOf(source)) finishing(() => list.add(chunk));
      return api.fromSlice(type, list.join() as Slice, options);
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
