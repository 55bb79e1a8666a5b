import { GettyError } from "../core/error.js";
import { type Plan, tuning } from "../core/plan.js";

/** A function that generated code calls through a property, since it is made at a later call. */
interface Link<F> {
  call: F;
  /** Makes the function now, and gives the plan that it is for. */
  resolve(): Plan;
}

/** What generating the function of one plan has led to. */
export interface Unit<F> {
  /** Null where the visitor route must do; undefined while it is being generated. */
  code: F | null | undefined;
  readonly mentions: Plan[];
  readonly links: Link<F>[];
  readonly eagerActions: (() => void)[];
}

const newUnit = <F>(): Unit<F> => ({ code: undefined, mentions: [], links: [], eagerActions: [] });

/** A type that makes a new type at each level has no end, so `"eager"` stops after this many. */
const MOST_EAGER_PLANS = 2000;

/** A fault in a declaration is for the visitor route to report, with its place. */
function passOverFault(error: unknown): void {
  if (!(error instanceof GettyError)) throw error;
}

/** Keeps the generated functions of one direction and one set of snippets, and ties them together. */
export abstract class Linker<F extends (...parameters: never[]) => unknown> {
  readonly #units = new WeakMap<Plan, Unit<F>>();
  readonly #completed = new WeakSet<Plan>();

  /** The function of a plan's default block, if it has one. */
  protected abstract generateDefault(plan: Plan, unit: Unit<F>): F | null;

  /** A function that handles a value through its blocks, for any plan. */
  protected abstract generateCaller(plan: Plan, unit: Unit<F>): F | null;

  /** The same on the visitor route. */
  protected abstract visitor(plan: Plan): F;

  /** Has the engine use the function of a plan from now on. */
  protected abstract adopt(plan: Plan): void;

  /** The function of a plan's default block; undefined if that is still being generated. */
  functionOf(plan: Plan): F | null | undefined {
    let unit = this.#units.get(plan);
    if (unit) return unit.code;
    unit = newUnit();
    this.#units.set(plan, unit);
    try {
      unit.code = this.generateDefault(plan, unit);
    } catch (error) {
      passOverFault(error);
    } finally {
      unit.code ??= null;
    }
    return unit.code;
  }

  /** The same through its blocks, for any plan. Null where code cannot be generated. */
  protected callerOf(plan: Plan): F | null {
    try {
      return this.generateCaller(plan, newUnit());
    } catch (error) {
      passOverFault(error);
      return null;
    }
  }

  /** A link that takes the visitor route until it is hot, and then the plan's generated code. */
  link(planOf: () => Plan, unit: Unit<F>): Link<F> {
    let heat = 0;
    let resolved: Plan | undefined;
    const link: Link<F> = {
      call: ((...parameters: never[]) => {
        const plan = planOf();
        if (++heat <= tuning.hot && !this.#units.has(plan))
          return this.visitor(plan)(...parameters);
        link.resolve();
        return link.call(...parameters);
      }) as F,
      resolve: () => {
        if (resolved) return resolved;
        const plan = planOf();
        link.call = this.generateCaller(plan, unit) ?? this.visitor(plan);
        resolved = plan;
        return plan;
      },
    };
    unit.links.push(link);
    return link;
  }

  /** Generates all that a plan may need, at any depth. */
  complete(root: Plan): void {
    if (this.#completed.has(root)) return;
    const queue = new Set([root]);
    let count = 0;
    for (const plan of queue) {
      if (this.#completed.has(plan)) continue;
      if (++count > MOST_EAGER_PLANS) return;
      this.#completed.add(plan);
      this.functionOf(plan);
      this.adopt(plan);
      const { links, mentions, eagerActions } = this.#units.get(plan)!;
      const follow = (find: () => Plan | undefined): void => {
        try {
          queue.add(find() ?? plan);
        } catch (error) {
          passOverFault(error);
        }
      };
      for (const link of links) follow(link.resolve);
      for (const block of plan.blocks)
        follow(() => block.wire && plan.plans.of(block.wire(plan.declared)));
      for (const mentioned of mentions) queue.add(mentioned);
      for (const action of eagerActions) action();
    }
  }
}
