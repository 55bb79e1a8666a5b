import { isInstance } from "./builtins.js";
import { type Properties, setOwn } from "./properties.js";

/** What went wrong. `Custom` means that user code threw; the error's `cause` has what it threw. */
export type ErrorCode =
  | "Syntax"
  | "UnexpectedEnd"
  | "Encoding"
  | "InvalidType"
  | "InvalidValue"
  | "InvalidLength"
  | "Overflow"
  | "MissingField"
  | "UnknownField"
  | "DuplicateField"
  | "UnknownVariant"
  | "NoMatchingVariant"
  | "Cycle"
  | "LimitExceeded"
  | "SignatureMismatch"
  | "Unsupported"
  | "Custom";

/** One step of a path: a key or an index. */
export type PathKey = string | number;

/** The optional parts of a {@link GettyError}. */
export interface ErrorDetails {
  /** The decoder position of the fault. By default, the start of the value being read. */
  readonly offset?: number | undefined;
  /** What to do about it; the message ends with this. */
  readonly hint?: string | undefined;
  /** The error behind this one. */
  readonly cause?: unknown;
}

/** One fault of a call, with its place. The fields mean what those of a {@link GettyError} do. */
export interface Issue {
  /** The kind of fault. */
  readonly code: ErrorCode;
  /** Wire keys and indexes when reading; property names and indexes when writing. */
  readonly path: readonly PathKey[];
  /** The message without its place and hint. */
  readonly reason: string;
  /** What to do about the fault, where there is advice to give. */
  readonly hint: string | undefined;
  /** The reason, the place and the hint. */
  readonly message: string;
  /** Where in the input, from 0: an index into a string, or a count of bytes. */
  readonly offset: number | undefined;
  /** The line of text input, from 1. */
  readonly line: number | undefined;
  /** The column of text input, from 1, in UTF-16 code units. */
  readonly column: number | undefined;
  /** For `MissingField`, whose path ends at the struct: the field's name. It is not enumerable. */
  readonly field?: string;
}

/** An issue on its way out of a call, while its place is added. An error is its own first one. */
export interface Fault
  extends Pick<
    GettyError,
    "code" | "reason" | "hint" | "cause" | "path" | "offset" | "line" | "column"
  > {
  /** The error that it was thrown as, if it was thrown and is not that error itself. */
  readonly source?: GettyError;
  readonly [MISSING_NAME]?: string | undefined;
}

// Installed copies of this package share these keys, so that they know each other's errors.
const IS_GETTY_ERROR = Symbol.for("getty-ts.error");
/** Set on an error that has left a call. Its place is final, and belongs to that call's input. */
const IS_FINISHED = Symbol.for("getty-ts.finished");
const MISSING_NAME: unique symbol = Symbol.for("getty-ts.missing");
/** The key of the faults that an error carries after its own. */
export const LATER: unique symbol = Symbol.for("getty-ts.later");

/**
 * The one error that bad data throws. Blocks and formats throw it with a code and a reason; the
 * path and position are added on its way out.
 */
export class GettyError extends Error {
  /** Always `"GettyError"`. */
  declare name: string;
  /** The kind of fault. */
  declare code: ErrorCode;
  /** The message without its place and hint. */
  declare reason: string;
  /** What to do about the fault, where there is advice to give. */
  declare hint: string | undefined;
  /** Wire keys and indexes when reading; property names and indexes when writing. */
  path: PathKey[] = [];
  /** Where in the input, from 0: an index into a string, or a count of bytes. */
  declare offset: number | undefined;
  /** The line of text input, from 1. */
  declare line?: number;
  /** The column of text input, from 1, in UTF-16 code units. */
  declare column?: number;
  /** The faults that were found, of which the first is this error. There is one, unless `errors` is `"all"`. */
  declare issues: readonly Issue[];
  /** @internal */
  declare [LATER]?: Fault[] | undefined;

  static {
    // Made when asked for, so that an error costs no more and is logged only once.
    Object.defineProperty(GettyError.prototype, "issues", {
      configurable: true,
      get(this: GettyError) {
        const issues = faultsOf(this).map((fault, i) =>
          issueOf(fault, i ? messageOf(fault) : this.message),
        );
        if (IS_FINISHED in this)
          Reflect.defineProperty(this, "issues", { value: issues, writable: true });
        return issues;
      },
      set(this: Properties, issues: unknown) {
        const own = { value: issues, writable: true, enumerable: true, configurable: true };
        Object.defineProperty(this, "issues", own);
      },
    });
  }

  constructor(code: ErrorCode, reason: string, details: ErrorDetails = {}) {
    super(reason, details);
    setOwn(this as Properties, "name", "GettyError");
    this.code = code;
    this.reason = reason;
    this.hint = details.hint;
    this.offset = details.offset;
    // Bun and Safari put a place in the program's source there.
    if (this.line !== undefined) Object.assign(this, { line: undefined, column: undefined });
  }

  /** @internal */
  get [IS_GETTY_ERROR](): true {
    return true;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method
    if (this !== GettyError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === "object" && value !== null && IS_GETTY_ERROR in value;
  }
}

/**
 * An error with no stack, for a fault in data that `finishError` will see. That gives it one, and
 * taking a stack is most of what an error costs.
 */
export function dataFault(code: ErrorCode, reason: string, details?: ErrorDetails): GettyError {
  const { stackTraceLimit, captureStackTrace } = Error as StackCapture;
  const isPaused = captureStackTrace && stackTraceLimit && Reflect.set(Error, "stackTraceLimit", 0);
  try {
    return new GettyError(code, reason, details);
  } finally {
    if (isPaused) (Error as StackCapture).stackTraceLimit = stackTraceLimit;
  }
}

/** The error itself, and then the faults that it carries. */
export function faultsOf(error: GettyError): Fault[] {
  const later = error[LATER];
  return later ? [error, ...later] : [error];
}

/** A fault that is no error yet, and so costs far less. `missing` names the field of a `MissingField`. */
export function newFault(code: ErrorCode, reason: string, missing?: string): Fault {
  return { code, reason, hint: undefined, path: [], offset: undefined, [MISSING_NAME]: missing };
}

/** The error for a fault that was never thrown, without its place. */
export function errorOf(fault: Fault): GettyError {
  const error = dataFault(fault.code, fault.reason, { hint: fault.hint });
  return fault[MISSING_NAME] === undefined ? error : withMissingName(error, fault[MISSING_NAME]);
}

/** The field that a `MissingField` fault is about. Its reason may cut the name short. */
export const missingNameOf = (fault: Fault): string | undefined =>
  ((fault.source ?? fault) as Fault)[MISSING_NAME];

export const withMissingName = (error: GettyError, name: string | undefined): GettyError =>
  Object.defineProperty(error, MISSING_NAME, { value: name });

function issueOf(fault: Fault, message: string): Issue {
  const { code, path, reason, hint, offset, line, column } = fault;
  const issue = { code, path, reason, hint, message, offset, line, column };
  const field = missingNameOf(fault);
  return field === undefined ? issue : Object.defineProperty(issue, "field", { value: field });
}

/** How engines say that the stack or the memory is used up. A regular expression might not compile then. */
const EXHAUSTED = [
  "call stack",
  "Stack overflow",
  "recursion",
  "Invalid string length",
  "array length",
  "maximum size",
  "allocation failed",
];

/** Turns whatever was thrown into an error that the current call may add its place to. */
export function toGettyError(cause: unknown): GettyError {
  if (cause instanceof GettyError) {
    return IS_FINISHED in cause ? new GettyError(cause.code, cause.message, { cause }) : cause;
  }
  const { name, message }: Partial<Error> = Object(cause);
  return ["RangeError", "InternalError", "SyntaxError"].includes(name!) &&
    EXHAUSTED.some((words) => `${message}`.includes(words))
    ? new GettyError("LimitExceeded", "the value is too deep or large for the runtime", { cause })
    : new GettyError("Custom", isInstance(cause, Error) ? cause.message : "user code threw", {
        cause,
      });
}

/** Whether an error only passes on that of a call which user code made, about data of its own. */
export function isFromNestedCall({ cause }: Fault): boolean {
  if (!(cause instanceof GettyError && IS_FINISHED in cause)) return false;
  // The stack and the memory are shared, so their end is no fault of that data.
  return cause.cause === undefined || isFromNestedCall(cause);
}

/** A key as a step of a path. Keys that are not text or numbers go by their entry's index. */
export function pathKey(key: unknown, index: number): PathKey {
  if (typeof key === "string" || typeof key === "number") return key;
  return typeof key === "bigint" || typeof key === "boolean" ? `${key}` : index;
}

/** Adds a step to the front of the path. Paths are built while unwinding, so success pays nothing. */
export function within(thrown: unknown, step: PathKey | PathKey[] | undefined): GettyError {
  const error = toGettyError(thrown);
  if (step === undefined) return error;
  for (const fault of faultsOf(error))
    fault.path = typeof step === "object" ? [...step, ...fault.path] : [step, ...fault.path];
  return error;
}

/** Gives the error this position unless something deeper gave it one. */
export function startingAt(thrown: unknown, position: number): GettyError {
  const error = toGettyError(thrown);
  for (const fault of faultsOf(error)) fault.offset ??= position;
  return error;
}

/** Quotes a key or a name for a message, cut short. */
export function quote(name: unknown): string {
  return typeof name === "string"
    ? JSON.stringify(name.length > 40 ? `${name.slice(0, 40)}…` : name)
    : String(name).slice(0, 40);
}

/** A path as messages show it: `$.points[1].x`. */
export function pathText(path: readonly PathKey[]): string {
  const steps = path.map((key) =>
    typeof key === "string" && /^[A-Za-z_$][\w$]{0,39}$/.test(key) ? `.${key}` : `[${quote(key)}]`,
  );
  if (steps.length > 24) steps.splice(12, steps.length - 24, "…");
  return `$${steps.join("")}`;
}

function messageOf({ reason, path, line, column, offset, hint }: Fault): string {
  const place = line
    ? ` (line ${line}, column ${column})`
    : offset === undefined
      ? ""
      : ` (offset ${offset})`;
  return `${reason} at ${pathText(path)}${place}${hint ? `: ${hint}` : ""}`;
}

/** Gives whatever was thrown the form in which errors leave a call, with its place in the message. */
export function finishError(thrown: unknown): GettyError {
  const error = toGettyError(thrown);
  error.message = messageOf(error);
  if (LATER in error) Object.defineProperty(error, LATER, { enumerable: false });
  // Where the error was made, the engine's frames crowd out those of the caller.
  captureStack(error, finishError);
  return Object.defineProperty(error, IS_FINISHED, { value: true });
}

/**
 * The error that leaves a call for faults in plain data, if the first was never thrown. It is
 * quicker than `finishError`, since the error takes its stack as it is made.
 */
export function finishedErrorOf([first, ...later]: readonly Fault[]): GettyError {
  const { code, reason, hint, path, [MISSING_NAME]: missing } = first!;
  const error = new GettyError(code, messageOf(first!), { hint });
  error.reason = reason;
  error.path = path;
  if (missing !== undefined) withMissingName(error, missing);
  if (later.length) Object.defineProperty(error, LATER, { value: later, writable: true });
  return Object.defineProperty(error, IS_FINISHED, { value: true });
}

/** Gives a stack to a {@link dataFault} that is thrown outside any call. */
export function withStack(error: GettyError): GettyError {
  captureStack(error, withStack);
  return error;
}

/** Takes the stack below a function. Bun overwrites `line` and `column` as it does that. */
function captureStack(error: GettyError, below: unknown): void {
  const { line, column } = error;
  (Error as StackCapture).captureStackTrace?.(error, below);
  if (error.line !== line || error.column !== column) Object.assign(error, { line, column });
}

interface StackCapture {
  stackTraceLimit?: number;
  captureStackTrace?(error: Error, below: unknown): void;
}
