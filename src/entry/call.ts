import { compilerFor } from "../compile/compiler.js";
import type { Blocks } from "../core/block.js";
import { type Outcome, type Rehearsal, readAll, writeAll } from "../core/engine/all-faults.js";
import { joinFaults, takeFaults } from "../core/engine/held-faults.js";
import { Reading } from "../core/engine/reading.js";
import { Writing } from "../core/engine/writing.js";
import { finishError } from "../core/error.js";
import type { Decoder, Encoder } from "../core/format.js";
import { type Options, type Settings, settingsFrom } from "../core/options.js";
import type { Plan, Plans } from "../core/plan.js";
import type { Snippets } from "../core/snippets.js";
import type { TypeLike } from "../core/type.js";
import { type FormatTraits, plansFor } from "../types/environment.js";

const plansByFormat = new WeakMap<FormatTraits, Plans>();

/** The plans of a format. All of its entry points and streams share them, and their generated code. */
export function plansOf(format: FormatTraits & { readonly snippets?: Snippets }): Plans {
  if (!plansByFormat.has(format))
    plansByFormat.set(format, plansFor({ ...format, compiler: compilerFor(format.snippets) }));
  return plansByFormat.get(format)!;
}

/** Runs `action`, and gives whatever it throws the form in which errors leave a call. */
export function finishing<T>(action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    throw finishError(thrown);
  }
}

/** Gives a function that sets up the calls of a format. One with only a type is set up once. */
export function callsOf<O>(
  formatPlans: Plans,
): (type: TypeLike, options: (Options & O) | undefined, blocks?: Blocks) => Call<O> {
  const plainCalls = new WeakMap<TypeLike, Call<O>>();
  return (type, options, blocks) => {
    // The type of a class can be assigned at any moment.
    if (options || blocks || typeof type !== "object")
      return new Call(formatPlans, type, options, blocks);
    let call = plainCalls.get(type);
    if (!call) {
      call = new Call<O>(formatPlans, type, undefined);
      plainCalls.set(type, call);
    }
    return call;
  };
}

/**
 * One call of an entry point, a stream or a tool: its options checked and its type resolved. Each
 * top-level value gets an engine of its own, so nothing is carried from one item to the next.
 */
export class Call<O = unknown> {
  readonly settings: Settings<O>;
  readonly plans: Plans;
  readonly plan: Plan;

  /** `blocks` come before those of the options. */
  constructor(
    formatPlans: Plans,
    readonly type: TypeLike,
    options: (Options & O) | undefined,
    blocks?: Blocks,
  ) {
    try {
      const { optionNames, defaults } = formatPlans.environment;
      this.settings = settingsFrom<O>(options, optionNames, defaults);
      this.plans = formatPlans.with(blocks).with(this.settings.blocks);
      this.plan = this.plans.of(type);
      if (options?.compile === "eager") this.plan.compileAll(this.settings);
    } catch (thrown) {
      throw finishError(thrown);
    }
  }

  /** Reads the decoder's next value, which `depth` containers enclose. */
  read(decoder: Decoder, depth = 0, plan: Plan = this.plan): unknown {
    if (this.settings.errors !== "all")
      return new Reading(this.plans, this.settings, decoder).readFirst(plan, depth);
    const outcome = readAll(plan, this.settings, decoder, depth);
    if (outcome.faults) throw joinFaults(outcome.faults);
    return outcome.value;
  }

  /** Reads a whole value, and gives its faults instead of throwing them. */
  attempt(decoder: Decoder): Outcome {
    if (this.settings.errors === "all") return readAll(this.plan, this.settings, decoder, 0);
    try {
      return { value: this.read(decoder) };
    } catch (thrown) {
      return { faults: takeFaults(thrown) };
    }
  }

  /** Writes one value, which `depth` containers enclose. `rehearse` serves `errors: "all"`. */
  write(
    value: unknown,
    encoder: Encoder,
    depth = 0,
    plan: Plan = this.plan,
    rehearse?: Rehearsal,
  ): void {
    if (this.settings.errors === "all")
      writeAll(value, plan, this.settings, encoder, depth, rehearse);
    else new Writing(this.plans, this.settings, encoder).writeAt(value, plan, depth);
  }
}
