import type { ReadContext } from "../core/emitter.js";
import {
  holdRefused,
  isAtScalar,
  isFull,
  passOn,
  REFUSED,
  refuse,
  visitOrRefuse,
} from "../core/engine/refusals.js";
import type { CompiledReader, Plan } from "../core/plan.js";
import type { Unit } from "./linker.js";
import { type HandOver, Readers, type Scope } from "./readers.js";

/**
 * Generates the readers for `errors: "all"`, which give `REFUSED` for a wrong value and go on. Where
 * an emitter is not ready for that, they use the usual reader, which throws.
 */
export class Collectors extends Readers {
  readonly #roots = new WeakMap<Plan, CompiledReader | null>();

  constructor(readonly usual: Readers) {
    super(usual.snippets);
  }

  /** The function that reads a top-level value, through its blocks. */
  rootOf(plan: Plan): CompiledReader | null {
    if (!this.#roots.has(plan)) this.#roots.set(plan, this.callerOf(plan));
    return this.#roots.get(plan)!;
  }

  protected override adopt(): void {
    // The visitor route never calls a collector.
  }

  protected override generateDefault(
    plan: Plan,
    unit: Unit<CompiledReader>,
  ): CompiledReader | null {
    return isUsual(plan) ? null : super.generateDefault(plan, unit);
  }

  override value(plan: Plan, scope: Scope): string {
    return isUsual(plan) ? this.usual.value(plan, scope) : super.value(plan, scope);
  }

  /** The visitor route is slower when it collects, so it does that only where no valid container is. */
  protected override handOver(handOver: HandOver, scope: Scope): string {
    const { plan, depth, start } = handOver;
    const { opening } = plan.defaultBlock;
    const usual = super.handOver(handOver, scope);
    if (plan.deserializers.length || !opening) return usual;
    const { ref } = scope;
    const held = start ? `, token, ${start}` : "";
    const collecting = `${ref(visitOrRefuse)}(reading, ${ref(plan, "plan")}, ${depth}${held})`;
    if (!start && !opening.tokens.some((token) => token === "seq" || token === "map"))
      return collecting;
    const isScalar = `${ref(isAtScalar)}(reading, "${opening.want}", ${start && "token"})`;
    return `(${isScalar} ? ${collecting} : ${usual})`;
  }

  protected override context(plan: Plan, scope: Scope): ReadContext {
    const { ref } = scope;
    const { plans } = plan;
    const isRefused = () => `scalar === ${ref(REFUSED, "refused")}`;
    const leave = () => `return ${ref(passOn)}(reading, faults);`;
    const hold = (step: string) => `
      faults = ${ref(holdRefused)}(reading, faults, ${step});
      if (${ref(isFull)}(reading)) ${leave()}`;
    return {
      ...super.context(plan, scope),
      isCollecting: true,
      read: (type) => this.usual.value(plans.of(type), scope),
      readInner: (type, result) =>
        this.inner(plans.of(type), scope, result && `${isRefused()} ? scalar : ${result}`),
      readEntry: (type, store) => `
        scalar = ${this.value(plans.of(type), scope)};
        if (${isRefused()}) {${hold("step")}
        } else ${store("scalar")};`,
      addFault: (fault) => `{
        ${ref(refuse)}(reading, [${fault}], start);${hold("undefined")}
      }`,
      endEntries: () => `if (faults) ${leave()}`,
      refuse: (faults) => `${ref(refuse)}(reading, ${faults}, valueStart)`,
    };
  }

  protected override get prelude(): string {
    return `let faults;\n${super.prelude}`;
  }
}

/** Whether the type has a function of its own that cannot go on after a fault. */
function isUsual({ defaultBlock: { reader } }: Plan): boolean {
  return Boolean(reader && !reader.collects);
}
