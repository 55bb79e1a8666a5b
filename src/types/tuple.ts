import type { Visitor } from "../core/deserializer.js";
import { openOrHandOver, type ReadContext, type WriteContext } from "../core/emitter.js";
import type { Access } from "../core/engine/access.js";
import type { Reading } from "../core/engine/reading.js";
import type { Writing } from "../core/engine/writing.js";
import { faultsOf, toGettyError } from "../core/error.js";
import { invalidLength, tooFew, tooMany } from "../core/faults.js";
import { LENIENT } from "../core/leniency.js";
import { refuseNearMisses } from "../core/near-miss.js";
import type { Phantom, Wire } from "../core/static-wire.js";
import {
  copyType,
  type Descriptor,
  defineType,
  type Infer,
  type Type,
  type TypeLike,
} from "../core/type.js";
import { array } from "./array.js";
import { describe } from "./describe.js";
import { isOptional } from "./optional.js";
import { checkArray, elementWriter, mayBeArray, SEQ_OPENING } from "./sequence.js";

/** The descriptor of `t.tuple`. */
export interface TupleType<T = unknown[], Elements = unknown[]> extends Type<T> {
  readonly kind: "tuple";
  /** Carries the wire type for inference. It does not exist at run time. */
  readonly "~wire"?: Phantom<{ -readonly [K in keyof Elements]: Wire<Elements[K]> }>;
  /** The type at each position. */
  readonly elements: readonly Descriptor[];
  /** How many elements the input must have. Those after them are optional. */
  readonly minLength: number;
  /** The type of any further elements, if there may be some. */
  readonly rest: Descriptor | undefined;
}

declare module "../core/type.js" {
  interface Kinds {
    /** See {@link TupleType}. */
    tuple: TupleType;
  }
}

type Shape = Pick<TupleType, "elements" | "minLength" | "rest">;

function checkLength(
  value: unknown,
  { elements, minLength, rest }: Shape,
  expecting: string,
): unknown[] {
  const isExact = !rest && minLength === elements.length;
  const values = checkArray(value, isExact ? minLength : undefined, expecting);
  if (values.length < minLength || (!rest && values.length > elements.length)) {
    const range = rest ? `at least ${minLength}` : `${minLength} to ${elements.length}`;
    throw invalidLength(`expected ${range} elements, found ${values.length}`);
  }
  return values;
}

function elementsVisitor(
  { elements, minLength, rest }: Shape,
  reading: Reading,
  expecting: string,
): Visitor<unknown[]> {
  return {
    expecting,
    visitSeq(seq: Access) {
      const next = (element: Descriptor): unknown => {
        try {
          return seq.nextElement(element);
        } catch (thrown) {
          return seq.recover(thrown);
        }
      };
      const values = elements.map((element, i) => {
        if (i < minLength || seq.hasNext()) return next(element);
        reading.noteLenient(LENIENT.spelling);
        return undefined;
      });
      while (rest && seq.hasNext()) values.push(next(rest));
      return values;
    },
  };
}

/** Where only the type says what comes, the rest is one more element: a sequence with its count. */
function positionalHalves({ elements }: Shape, rest: Descriptor) {
  const Rest = copyType(array(rest), {}, { hidden: true });
  const Whole = copyType(tuple([...elements, Rest]), {}, { hidden: true });
  const { length } = elements;
  /** Gives a fault in the rest the index that it has in the tuple. */
  const withFlatPaths = <T>(action: () => T): T => {
    try {
      return action();
    } catch (thrown) {
      const error = toGettyError(thrown);
      for (const { path } of faultsOf(error))
        if (path[0] === length && path.length > 1) path.splice(0, 2, length + (path[1] as number));
      throw error;
    }
  };
  return {
    Whole,
    write(values: unknown[], writing: Writing): void {
      const parts = [...elements.map((_, i) => values[i]), values.slice(length)];
      withFlatPaths(() => writing.serialize(parts, Whole));
    },
    read(reading: Reading): unknown[] {
      const values: unknown[] = withFlatPaths(() => reading.deserialize(Whole));
      return [...values.slice(0, length), ...(values[length] as unknown[])];
    },
  };
}

function tupleReader(context: ReadContext, { elements, minLength, rest }: Shape): string {
  const { snippets, ref, readEntry, endEntries } = context;
  const reads = elements.map((element, i) => {
    const whenMissing =
      i < minLength
        ? `throw ${ref(tooFew)}(index);`
        : `{\n${endEntries()}\nreading.noteLenient(${LENIENT.spelling * (elements.length - i)});\nreturn [${elements.map((_, j) => (j < i ? `element${j}` : "undefined")).join(", ")}];\n}`;
    return `
      if (!(${snippets.hasElement})) ${whenMissing}
      step = index;
      let element${i};
      ${readEntry(element, (value) => `element${i} = ${value}`)}
      step = undefined;
      index++;`;
  });
  const further = rest
    ? `for (; ${snippets.hasElement}; index++) {
        step = index;
        ${readEntry(rest, (value) => `elements.push(${value})`)}
        step = undefined;
      }`
    : `if (${snippets.hasElement}) throw ${ref(tooMany)}(index);`;
  return `
    ${openOrHandOver(context, "seq", rest ? undefined : elements.length)}
    ${reads.join("")}
    const elements = [${elements.map((_, i) => `element${i}`).join(", ")}];
    ${further}
    ${endEntries()}
    return elements;`;
}

function tupleWriter(context: WriteContext, { elements, rest }: Shape): string {
  const { snippets, otherwise } = context;
  const shape = rest ? "seq" : "tuple";
  return `
    if (!Array.isArray(value) || value.length ${rest ? "<" : "!=="} ${elements.length}) return ${otherwise};
    const length = value.length;
    ${snippets.begin(shape, "length")}
    ${elements.map((element) => elementWriter(context, element)).join("\n")}
    ${rest ? `while (index < length) ${elementWriter(context, rest)}` : ""}
    step = undefined;
    ${snippets.end(shape)}`;
}

/**
 * An array with one type for each position. Optional ones at the end may be missing in the input.
 * With `rest`, any number of elements of that type follow.
 */
// One signature that also takes an index, or `lists.map(t.tuple)` would lose its types.
export function tuple<
  const S extends readonly TypeLike[],
  O extends { readonly rest?: TypeLike } | number = number,
>(
  types: S,
  options?: O,
): "rest" extends keyof O
  ? TupleType<
      [...{ -readonly [K in keyof S]: Infer<S[K]> }, ...Infer<NonNullable<O["rest" & keyof O]>>[]],
      [...S, ...NonNullable<O["rest" & keyof O]>[]]
    >
  : TupleType<{ -readonly [K in keyof S]: Infer<S[K]> }, S>;
export function tuple(
  types: readonly TypeLike[],
  options: { readonly rest?: TypeLike } = {},
): TupleType {
  refuseNearMisses(options, ["rest"]);
  const elements = Object.freeze(types.map((type) => describe(type)));
  const minLength = elements.findLastIndex((element) => !isOptional(element)) + 1;
  const rest = options.rest && describe(options.rest);
  const shape = { elements, minLength, rest };
  const { length } = elements;
  const expecting = rest ? "an array" : `an array of ${length}`;
  const positional = rest && positionalHalves(shape, rest);
  const compiles = ({ plans, mention }: ReadContext | WriteContext): boolean => {
    if (!positional || plans.environment.selfDescribing) return true;
    mention(positional.Whole);
    return false;
  };
  return defineType(
    { kind: "tuple", ...shape },
    {
      serialize(value, writing) {
        const values = checkLength(value, shape, expecting);
        if (positional && !writing.selfDescribing) return positional.write(values, writing);
        const count = Math.max(length, values.length);
        const seq = rest ? writing.serializeSeq(count) : writing.serializeTuple(count);
        for (let i = 0; i < count; i++) seq.serializeElement(values[i], elements[i] ?? rest);
        seq.end();
      },
      deserialize(reading) {
        if (positional && !reading.selfDescribing) return positional.read(reading);
        const visitor = elementsVisitor(shape, reading, expecting);
        return rest ? reading.deserializeSeq(visitor) : reading.deserializeTuple(visitor, length);
      },
      opening: SEQ_OPENING,
      takesAtSight: mayBeArray,
      reader: {
        isContainer: true,
        collects: true,
        body: (context) => (compiles(context) ? tupleReader(context, shape) : undefined),
      },
      writer: {
        isContainer: true,
        body: (context) => (compiles(context) ? tupleWriter(context, shape) : undefined),
      },
    },
  );
}
