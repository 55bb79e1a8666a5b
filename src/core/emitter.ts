import type { Hint, Token, Want } from "./format.js";
import type { Plans } from "./plan.js";
import type { ReadSnippets, Ref, WriteSnippets } from "./snippets.js";
import type { Descriptor } from "./type.js";

interface Context {
  readonly plans: Plans;
  readonly ref: Ref;
  /** Gives the name of a constant that is made once, from an expression. */
  declare(label: string, expression: string): string;
  /** Names a type that the visitor route will handle for this one, so that `"eager"` compiles it too. */
  mention(type: Descriptor): void;
  /** Has `"eager"` run this too, for code that another format generates. */
  whenEager(action: () => void): void;
}

/** What to make of one token. Both expressions see its value as `scalar`. */
export interface TokenCase {
  readonly token: Token;
  readonly test?: string;
  readonly result: string;
}

/**
 * What a type has to generate its reader with. Beside what snippets see, the code has `reading`,
 * `depth`, and for the place of an error `step` (the key whose value is being read) and `valueStart`.
 */
export interface ReadContext extends Context {
  readonly snippets: ReadSnippets;
  /**
   * Set in the code for `errors: "all"`. There a type's result may be `REFUSED`, and so may each
   * expression below that is said to give it. Such an expression must be used for nothing else.
   */
  readonly isCollecting: boolean;
  /** An expression that gives this type's result by the visitor route. Nothing may have been consumed. */
  readonly otherwise: string;
  /** An expression that passes over a value inside the container. */
  readonly skip: string;
  /** An expression that reads a value of another type, and throws at a fault. */
  read(type: Descriptor): string;
  /** An expression that gives this type's result: a value of another type, or `result` with that as `scalar`. */
  readInner(type: Descriptor, result?: string): string;
  /** The same, with no `result`, for a type that may not exist yet or may lead back to this one. */
  readLater(type: () => Descriptor): string;
  /** An expression that gives this type's result from a token, or else by the visitor route. */
  readToken(read: string, ...cases: TokenCase[]): string;
  /** An expression that gives this type's result if the value at `valueStart` has these `Fault`s. */
  refuse(faults: string): string;
  /** Statements that read the entry at `step`, and run the expression that `store` makes of its value. */
  readEntry(type: Descriptor, store: (value: string) => string): string;
  /** A statement for a `Fault` of the container itself, after which reading can go on. */
  addFault(fault: string): string;
  /** Statements that follow the last `readEntry` and `addFault`, and return if there was a fault. */
  endEntries(): string;
}

/**
 * What a type has to generate its writer with. The code has `writing`, `encoder`, `value`, `depth`,
 * and for the path of an error `step`: the property that is being written.
 */
export interface WriteContext extends Context {
  readonly snippets: WriteSnippets;
  /** An expression that writes this type's value on the visitor route. Nothing may have been written. */
  readonly otherwise: string;
  /** Declares a variable of the function, and gives its name. */
  variable(label: string): string;
  /** An expression that writes a variable as another type. */
  write(type: Descriptor, variable: string): string;
  /** The same for a type that may not exist yet, or may lead back to this one. It refuses a cycle. */
  writeLater(type: () => Descriptor, variable: string): string;
}

/** How a generated function is made. */
export interface FunctionEmitter<C> {
  /**
   * Whether the value is a container, so that what it holds lies one level deeper. The function
   * then leaves a value at the depth limit to the visitor route.
   */
  readonly isContainer: boolean | ((plans: Plans) => boolean);
  /** Set on a reader that is also generated for `errors: "all"`. Without it, the usual one is called. */
  readonly collects?: boolean;
  /** The function's statements, or undefined if it cannot be compiled for this format or these blocks. */
  body(context: C): string | undefined;
}

/**
 * A type's part in generated code: a function of its own, or an expression in that of the type
 * around it. A type with neither takes the visitor route.
 */
export interface Emitter {
  readonly reader?: FunctionEmitter<ReadContext> | undefined;
  readonly writer?: FunctionEmitter<WriteContext> | undefined;
  emitRead?(context: ReadContext): string;
  emitWrite?(context: WriteContext, variable: string): string;
}

export function isContainer({ isContainer }: FunctionEmitter<never>, plans: Plans): boolean {
  return typeof isContainer === "boolean" ? isContainer : isContainer(plans);
}

/** The emitters of a type that takes the visitor route, where it uses these types. */
export function visitorUsing(types: () => readonly Descriptor[]): Emitter {
  const emit = ({ mention, otherwise }: ReadContext | WriteContext): string => {
    types().forEach(mention);
    return otherwise;
  };
  return { emitRead: emit, emitWrite: emit };
}

/** The call that asks the decoder for a token. */
export function tokenOf({ ref }: ReadContext, want: Want, hint?: Hint): string {
  return `decoder.read("${want}"${hint === undefined ? "" : `, ${ref(hint, "hint")}`})`;
}

/** A statement that opens a container, or returns what the visitor route makes of anything else. */
export function openOrHandOver(
  context: ReadContext,
  want: "seq" | "map" | "struct" | "union",
  hint?: number | readonly string[],
): string {
  const { snippets, otherwise, plans } = context;
  // Where the format does not describe itself, it has no token for a container of known length.
  if (!plans.environment.selfDescribing && hint !== undefined)
    return `length = ${typeof hint === "number" ? hint : want === "union" ? 1 : hint.length};`;
  const read = tokenOf(context, want, hint);
  return `if (!(${snippets.open(want === "seq" ? want : "map", read)})) return ${otherwise};`;
}
