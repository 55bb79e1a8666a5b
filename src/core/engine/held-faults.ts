import {
  errorOf,
  type Fault,
  faultsOf,
  type GettyError,
  isFromNestedCall,
  LATER,
  toGettyError,
} from "../error.js";

// Under `errors: "all"` a container holds the faults of its entries, goes on to its end, and then
// throws them as one error. So nothing that builds on a value ever gets one with a hole in it, and
// code that catches the error drops all of its faults.

/** How many more faults the open containers of a call may hold between them. */
export interface Budget {
  left: number;
}

const FATAL = ["Syntax", "UnexpectedEnd", "LimitExceeded", "Cycle", "SignatureMismatch"];

/** What is broken input or a wrong program in reading is, in writing, one value that the format lacks. */
const FATAL_IN_READING = [...FATAL, "Encoding", "Unsupported"];

/** Whether nothing after this fault can be checked. */
export function endsCall(fault: Fault, isReading: boolean): boolean {
  return (isReading ? FATAL_IN_READING : FATAL).includes(fault.code) && !isFromNestedCall(fault);
}

/** Takes the faults out of an error, and leaves it as new, since user code may throw it again. */
export function takeFaults(thrown: unknown): Fault[] {
  const error = toGettyError(thrown);
  const { code, reason, hint, cause, path, offset } = error;
  const faults = faultsOf(error);
  faults[0] = { code, reason, hint, cause, path, offset, source: error };
  error.path = [];
  error.offset = undefined;
  if (error[LATER]) error[LATER] = undefined;
  return faults;
}

/** The inverse of `takeFaults`. */
export function joinFaults(faults: readonly Fault[]): GettyError {
  const [first] = faults as [Fault];
  const error = first.source ?? errorOf(first);
  error.path = first.path;
  error.offset = first.offset;
  if (faults.length > 1) error[LATER] = faults.slice(1);
  return error;
}

/** The first of some errors, which then carries the others. */
export const asOne = (errors: readonly GettyError[]): GettyError =>
  joinFaults(errors.flatMap(takeFaults));

/** The faults that one open container holds. */
export class HeldFaults {
  #faults: Fault[] = [];

  constructor(
    readonly budget: Budget,
    readonly isReading: boolean,
  ) {}

  get isEmpty(): boolean {
    return !this.#faults.length;
  }

  /** Holds what was thrown, or throws all that is held if the call has to end. */
  hold(thrown: unknown): void {
    const last = this.#add(thrown);
    if (this.budget.left < 1 || endsCall(last, this.isReading)) throw this.#release();
  }

  /** Runs `action`, and holds what it throws. */
  attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (thrown) {
      this.hold(thrown);
      return undefined;
    }
  }

  /** The error for a container that cannot go on after `thrown`. */
  endingIn(thrown: unknown): unknown {
    if (this.isEmpty) return thrown;
    this.#add(thrown);
    return this.#release();
  }

  /** Puts the faults in order, keeping that of those with the same rank. */
  sortBy(rankOf: (fault: Fault) => number): void {
    const ranks = new Map(this.#faults.map((fault) => [fault, rankOf(fault)]));
    this.#faults.sort((a, b) => ranks.get(a)! - ranks.get(b)!);
  }

  /** Gives up what is held as one error, if anything is. */
  take(): GettyError | undefined {
    return this.isEmpty ? undefined : this.#release();
  }

  /** Throws what is held, if anything is. */
  end(): void {
    if (!this.isEmpty) throw this.#release();
  }

  #add(thrown: unknown): Fault {
    const added = takeFaults(thrown);
    const last = this.#faults.at(-1);
    const [first] = added as [Fault];
    // Skipping a value may run into the very fault that reading it did.
    const isRepeat =
      last?.offset !== undefined &&
      last.offset === first.offset &&
      last.reason === first.reason &&
      `${last.path}`.startsWith(`${first.path}`);
    for (const fault of isRepeat ? added.slice(1) : added) {
      if (this.budget.left < 1) break;
      this.budget.left--;
      this.#faults.push(fault);
    }
    return added.at(-1)!;
  }

  #release(): GettyError {
    const faults = this.#faults;
    this.#faults = [];
    this.budget.left += faults.length;
    return joinFaults(faults);
  }
}
