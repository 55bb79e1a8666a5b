import type { Mark } from "../core/deserializer.js";
import type { FunctionEmitter, ReadContext } from "../core/emitter.js";
import { joinFaults } from "../core/engine/held-faults.js";
import { locateFaults, markAt } from "../core/engine/locate.js";
import { writeChecked } from "../core/engine/merger.js";
import type { Reading } from "../core/engine/reading.js";
import { type Fault, newFault, type PathKey } from "../core/error.js";
import { noteThrownByTest } from "../core/failed-tests.js";
import { misdeclared } from "../core/misdeclared.js";
import { refuseNearMisses } from "../core/near-miss.js";
import type { Phantom, Wire } from "../core/static-wire.js";
import { refuseAsync, refusePromise } from "../core/synchronous.js";
import { type Descriptor, defineType, type Infer, type Type, type TypeLike } from "../core/type.js";
import { describe } from "./describe.js";
import { wirePath } from "./wire-path.js";

/** The descriptor of `t.refine`. */
export interface RefineType<T = unknown, Inner = unknown> extends Type<T> {
  readonly kind: "refine";
  /** Carries the wire type for inference. It does not exist at run time. */
  readonly "~wire"?: Phantom<Wire<Inner>>;
  /** Carries the inner type for inference. It does not exist at run time. */
  readonly "~inner"?: Inner;
  /** The type whose values are tested. */
  readonly inner: Descriptor;
  /** What the error says when the test fails. */
  readonly message: string;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link RefineType}. */
    refine: RefineType;
  }
}

/** Like `NoInfer`, which would stay around a union and keep `Extract` from splitting it. */
type Uninferred<T> = [T][T extends unknown ? 0 : never];

/** The options of `t.refine`. */
export interface RefineOptions {
  /** The property names and indexes that lead to the field which a failed test is about. */
  readonly path?: readonly PathKey[] | undefined;
}

function checkedPath(options: RefineOptions): PathKey[] {
  refuseNearMisses(options, ["path"]);
  const { path = [] } = options;
  if (
    Array.isArray(path) &&
    path.every((step) => typeof step === "string" || Number.isInteger(step))
  )
    return [...path];
  throw misdeclared("the path of t.refine is a list of property names and indexes");
}

/** The values of `type` that pass `test`, in both directions. A type guard narrows the result. */
export function refine<S extends TypeLike, T extends Infer<S> = Infer<S>>(
  type: S,
  test: ((value: Infer<S>) => value is T) | ((value: Infer<S>) => boolean),
  message: string,
  options: RefineOptions = {},
): RefineType<Uninferred<T>, S> {
  const inner = describe(type);
  refuseAsync(test, "the test of t.refine");
  const path = checkedPath(options);
  const passes = (value: unknown): boolean => {
    try {
      return refusePromise(test(value as Infer<S>), "the test of t.refine");
    } catch (thrown) {
      throw noteThrownByTest(thrown);
    }
  };
  const faultsAt = (at: PathKey[]): Fault[] => [
    { ...newFault("InvalidValue", message), path: [...at] },
  ];
  const check = (value: unknown): unknown => {
    if (!passes(value)) throw joinFaults(faultsAt(path));
    return value;
  };
  /** The fault is at a field, whose place is found by going back. */
  const faultsInside = (reading: Reading, start: Mark): Fault[] => {
    const faults = faultsAt(wirePath(inner, path, reading.plans));
    return locateFaults(reading, start, faults, reading.settings.duplicateFields !== "first");
  };
  const readWithPath = (reading: Reading): unknown => {
    const start = reading.mark();
    const value = reading.deserialize(inner);
    if (!passes(value)) throw joinFaults(faultsInside(reading, start));
    return value;
  };
  const emitCheck = ({ ref, readInner, refuse }: ReadContext, faults: string): string =>
    readInner(inner, `${ref(passes)}(scalar) ? scalar : ${refuse(faults)}`);
  const readerWithPath: FunctionEmitter<ReadContext> = {
    isContainer: false,
    collects: true,
    body(context) {
      const { ref } = context;
      const faults = `${ref(faultsInside)}(reading, ${ref(markAt)}(reading, mark, depth))`;
      return `const mark = decoder.mark();\nreturn ${emitCheck(context, faults)};`;
    },
  };
  return defineType(
    { kind: "refine", inner, message },
    {
      serialize: (value, writing) => writeChecked(writing, value, inner, check),
      wireType: () => inner,
      valueType: () => inner,
      takesAtSight: (value, plans) => plans.of(inner).takesAtSight(value) !== false && undefined,
      emitWrite: ({ ref, write, snippets, otherwise }, value) =>
        snippets.isTentative ? otherwise : `${write(inner, value)}, ${ref(check)}(${value})`,
      ...(path.length
        ? { deserialize: readWithPath, reader: readerWithPath }
        : {
            deserialize: (reading) => check(reading.deserialize(inner)),
            emitRead: (context) => emitCheck(context, `${context.ref(faultsAt)}([])`),
          }),
    },
  );
}
