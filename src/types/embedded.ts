import type { ReadContext } from "../core/emitter.js";
import { asOne } from "../core/engine/held-faults.js";
import type { Reading } from "../core/engine/reading.js";
import type { Writing } from "../core/engine/writing.js";
import { type Fault, faultsOf, GettyError, missingNameOf, withMissingName } from "../core/error.js";
import { limitExceeded, unsupported } from "../core/faults.js";
import { TRAITS } from "../core/format.js";
import { isMisdeclared } from "../core/misdeclared.js";
import type { Options } from "../core/options.js";
import type { Environment } from "../core/plan.js";
import type { Phantom } from "../core/static-wire.js";
import {
  DEFAULT,
  type Descriptor,
  defineType,
  type Infer,
  type Type,
  type TypeLike,
} from "../core/type.js";
import { bytes } from "./bytes.js";
import { describe } from "./describe.js";
import { string } from "./string.js";

/** The descriptor of `t.embedded`. */
export interface EmbeddedType<T = unknown> extends Type<T> {
  readonly kind: "embedded";
  /** Carries the wire type for inference. It does not exist at run time. */
  readonly "~wire"?: Phantom<string>;
  /** The type of the document. */
  readonly content: Descriptor;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link EmbeddedType}. */
    embedded: EmbeddedType;
  }
}

/** The faults that would say that the outer document is broken, which it is not. */
const MALFORMED = ["Syntax", "UnexpectedEnd", "Encoding", "SignatureMismatch"];

/** The options of the outer call that hold inside. The document counts as a level. */
function inherited({ settings, levelsLeft, isCollecting }: Reading | Writing): Options {
  if (levelsLeft < 1) throw limitExceeded("maxDepth", settings.maxDepth);
  const { context, unknownFields, duplicateFields, duplicateKeys, sortKeys } = settings;
  const { maxDigits, maxBytes, compile } = settings;
  const limits = {
    maxDepth: levelsLeft - 1,
    maxDigits,
    maxBytes,
    ...(isCollecting && ({ errors: "all", maxIssues: settings.maxIssues } as const)),
  };
  return { context, unknownFields, duplicateFields, duplicateKeys, sortKeys, compile, ...limits };
}

/** The inner call's error as one of the outer call, whose path leads on into the document. */
function passedOn(error: unknown, name: string, isReading: boolean): unknown {
  if (!(error instanceof GettyError) || isMisdeclared(error)) return error;
  return asOne(faultsOf(error).map((fault) => asOuter(fault, error, name, isReading)));
}

function asOuter(fault: Fault, error: GettyError, name: string, isReading: boolean): GettyError {
  const { code, reason, hint, cause, path } = fault;
  const outer =
    isReading && MALFORMED.includes(code)
      ? new GettyError("InvalidValue", `the embedded ${name} is not valid: ${reason}`, {
          hint,
          cause: error,
        })
      : new GettyError(code, reason, { hint, cause });
  outer.path = path;
  return withMissingName(outer, missingNameOf(fault));
}

/**
 * A value as a whole document of `format`, inside a string or, if that format is binary, bytes.
 * `options` are for that document; the outer call's blocks do not reach into it.
 */
export function embedded<S extends TypeLike, O extends Options = Options>(
  format: {
    toSlice(value: never, type: never, options?: O): string | Uint8Array;
    fromSlice(type: never, input: never, options?: O): unknown;
  },
  type: S,
  options?: NoInfer<O>,
): EmbeddedType<Infer<S>> {
  const traits = (format?.toSlice as { [TRAITS]?: Environment } | undefined)?.[TRAITS];
  if (!traits || !format.fromSlice)
    throw unsupported("t.embedded expects a format that reads and writes, such as getty-ts/json");
  const content = describe(type);
  const carrier = traits.humanReadable ? string : bytes;
  const own = Object.fromEntries(
    Object.entries(options ?? {}).filter(([, set]) => set !== undefined),
  );

  const call = <R>(outer: Reading | Writing, run: (options: O) => R): R => {
    const all = { ...inherited(outer), ...own };
    try {
      return run(all as O);
    } catch (error) {
      // The inner call knows only the levels that were left to it.
      if ((error as GettyError).reason?.startsWith("maxDepth") && !("maxDepth" in own))
        throw limitExceeded("maxDepth", outer.settings.maxDepth);
      throw passedOn(error, traits.name, "deserialize" in outer);
    }
  };
  const compileInside = ({ whenEager, otherwise }: ReadContext): string => {
    const { codec } = format as { codec?(type: TypeLike, options: Options): unknown };
    if (own.compile !== false) whenEager(() => codec?.(content, { ...own, compile: "eager" }));
    return otherwise;
  };
  const { own: block, origin, takesAtSight } = content[DEFAULT];
  const hasBlocks = Boolean(block || origin || own.blocks);

  return defineType(
    { kind: "embedded", content },
    {
      serialize(value, writing) {
        // A trial of `t.oneOf` discards its output, and must see which properties would be lost.
        if (writing.trial && !(own.blocks || writing.isTextKey || writing.isInlined))
          writing.serialize(value, content);
        else {
          const slice = call(writing, (all) =>
            format.toSlice(value as never, content as never, all),
          );
          writing.serialize(slice, carrier);
        }
      },
      deserialize(reading) {
        const slice = reading.deserialize(carrier);
        return call(reading, (all) => format.fromSlice(content as never, slice as never, all));
      },
      emitRead: compileInside,
      wireType: () => carrier,
      // A block of the carrier may take other tokens.
      opening: { ...carrier[DEFAULT].opening!, expecting: undefined },
      takesAtSight: (value, plans) => (hasBlocks ? undefined : takesAtSight?.(value, plans)),
    },
  );
}
