import type { Blocks } from "../core/block.js";
import { finishError, toGettyError } from "../core/error.js";
import type { Decoder } from "../core/format.js";
import { type Options, settingsFrom } from "../core/options.js";
import type { Plans } from "../core/plan.js";
import type { Reading } from "../core/reading.js";
import type { TypeLike } from "../core/type.js";
import type { Writing } from "../core/writing.js";
import type { Output } from "../io/extended-output.js";
import type { OutputBuffer } from "../io/output.js";
import { Source } from "../io/source.js";
import type { Format } from "./format.js";

/** Anything that takes output piece by piece, such as a Node stream. */
export interface Writer<Slice = string> {
  /** Takes the next chunk, which is the writer's to keep. */
  write(chunk: Slice): unknown;
}

/** Runs whole calls of one format. Each call has state of its own, so calls are re-entrant. */
export class Driver<Slice extends string | Uint8Array, O> {
  /** The classes are the extended ones, unless the format needs no more than JSON does. */
  constructor(
    readonly format: Format<Slice, O>,
    readonly plans: Plans,
    readonly reading: typeof Reading,
    readonly writing: typeof Writing,
    readonly output: typeof OutputBuffer,
  ) {}

  read(
    type: TypeLike,
    input: unknown,
    options: (Options & O) | undefined,
    blocks?: Blocks,
  ): unknown {
    const source = new Source();
    let decoder: Decoder | undefined;
    try {
      const settings = settingsFrom<O>(options);
      const plans = this.plans.with(blocks).with(settings.blocks);
      const plan = plans.of(type);
      source.load(input, this.format.humanReadable, settings.maxBytes);
      // A large input repays compiling within the one call.
      if (plan.compiledRead === undefined) plan.readHeat += source.slice.length >> 6;
      decoder = this.format.createDecoder(source.slice as Slice, settings, type, plans);
      const value = new this.reading(plans, settings, decoder).takeOver(plan, 0);
      decoder.finish?.();
      return value;
    } catch (thrown) {
      const error = toGettyError(thrown);
      const { offset } = error;
      source.locate(
        error,
        offset !== undefined && decoder?.indexOf ? decoder.indexOf(offset) : offset,
      );
      throw finishError(error);
    } finally {
      decoder?.release?.();
    }
  }

  write(
    value: unknown,
    type: TypeLike | undefined,
    options: (Options & O) | undefined,
    blocks?: Blocks,
    output: OutputBuffer = new this.output(this.format.humanReadable),
  ): unknown {
    try {
      const settings = settingsFrom<O>(options);
      const plans = this.plans.with(blocks).with(settings.blocks);
      const root = type ?? plans.environment.untyped;
      const encoder = this.format.createEncoder(
        output as OutputBuffer & Output,
        settings,
        root,
        plans,
      );
      new this.writing(plans, settings, encoder).serialize(value, root);
      encoder.finish?.();
      return output.finish();
    } catch (thrown) {
      throw finishError(toGettyError(thrown));
    } finally {
      output.release();
    }
  }
}
