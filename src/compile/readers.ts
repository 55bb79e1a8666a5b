import { type Emitter, isContainer, type ReadContext, type TokenCase } from "../core/emitter.js";
import { joinFaults } from "../core/engine/held-faults.js";
import { type Fault, startingAt, within } from "../core/error.js";
import type { CompiledReader, Plan } from "../core/plan.js";
import type { ReadSnippets } from "../core/snippets.js";
import { Linker, type Unit } from "./linker.js";
import { generate, type Names, NO_NAMES } from "./unit.js";

/** The function that is being generated. */
export interface Scope extends Names {
  readonly unit: Unit<CompiledReader>;
  /** The depth of the values that it reads. */
  readonly depth: "depth" | "depth + 1";
  /** The variables that its expressions need. */
  readonly variables: string[];
}

/** A value that generated code leaves to the visitor route. */
export interface HandOver {
  readonly plan: Plan;
  readonly depth: Scope["depth"];
  /** Where the value starts, if its first token may have been read into `token`. */
  readonly start?: "start" | "valueStart";
}

function throwFaults(faults: Fault[]): never {
  throw joinFaults(faults);
}

/** Generates the readers of one format. What they do not expect goes to the visitor route. */
export class Readers extends Linker<CompiledReader> {
  constructor(readonly snippets: ReadSnippets) {
    super();
  }

  protected visitor(plan: Plan): CompiledReader {
    return (reading, _decoder, depth) => reading.readAt(plan, depth);
  }

  protected adopt(plan: Plan): void {
    plan.reader();
  }

  protected generateDefault(plan: Plan, unit: Unit<CompiledReader>): CompiledReader | null {
    const { reader } = plan.defaultBlock;
    if (!reader) {
      // A type that is only an expression needs no function, but those inside it may.
      plan.defaultBlock.emitRead?.(
        this.context(plan, { ...NO_NAMES, unit, depth: "depth", variables: [] }),
      );
      return null;
    }
    const goesDeeper = isContainer(reader, plan.plans);
    return generate((names) => {
      const scope: Scope = {
        ...names,
        unit,
        depth: goesDeeper ? "depth + 1" : "depth",
        variables: [],
      };
      const otherwise = this.#synced(
        this.handOver({ plan, depth: "depth", start: "start" }, scope),
      );
      const body = reader.body({ ...this.context(plan, scope), otherwise });
      const guard = `if (depth >= reading.settings.maxDepth) return ${otherwise};`;
      return body && this.#frame(goesDeeper ? `${guard}\n${body}` : body, scope);
    });
  }

  protected generateCaller(plan: Plan, unit: Unit<CompiledReader>): CompiledReader | null {
    return (
      (!plan.deserializers.length && this.functionOf(plan)) ||
      generate((names) => {
        const scope: Scope = { ...names, unit, depth: "depth", variables: [] };
        return this.#frame(`return ${this.value(plan, scope)};`, scope);
      })
    );
  }

  #frame(body: string, { ref, depth, variables }: Scope): string {
    const position = depth === "depth" ? "valueStart" : "step === undefined ? start : valueStart";
    return `
      return function read(reading, decoder, depth) {
        const start = decoder.position;
        let index = 0, length, key, keyStart, step, valueStart = start, ${["token", "scalar", ...variables].join(", ")};
        ${this.prelude}
        try {
          ${body}
        } catch (error) {
          throw ${ref(within)}(${ref(startingAt)}(error, ${position}), step);
        }
      };`;
  }

  protected get prelude(): string {
    return this.snippets.prelude;
  }

  /** An expression that reads a value on the visitor route. A function's own has passed its blocks. */
  protected handOver({ plan, depth, start }: HandOver, { ref }: Scope): string {
    const method = start === "start" ? "visitAt" : "readAt";
    return `reading.${method}(${ref(plan, "plan")}, ${depth}${start ? `, token, ${start}` : ""})`;
  }

  #synced(expression: string): string {
    const { sync } = this.snippets;
    return sync ? `(${sync}, ${expression})` : expression;
  }

  protected context(plan: Plan, scope: Scope): ReadContext {
    const { ref, unit, depth } = scope;
    const { plans } = plan;
    return {
      plans,
      ref,
      declare: scope.declare,
      snippets: this.snippets,
      isCollecting: false,
      otherwise: this.#synced(this.handOver({ plan, depth }, scope)),
      skip: this.#synced(`reading.skipAt(${depth})`),
      mention: (type) => void unit.mentions.push(plans.of(type)),
      whenEager: (action) => void unit.eagerActions.push(action),
      read: (type) => this.value(plans.of(type), scope),
      readInner: (type, result) => this.inner(plans.of(type), scope, result),
      readEntry: (type, store) => `${store(this.value(plans.of(type), scope))};`,
      addFault: (fault) => `${ref(throwFaults)}([${fault}]);`,
      endEntries: () => "",
      refuse: (faults) => `${ref(throwFaults)}(${faults})`,
      readLater: (type) => this.#linked(() => plans.of(type()), scope),
      readToken: (read, ...cases) => this.#token(plan, scope, read, cases),
    };
  }

  /** An expression that reads one value, through its blocks. */
  value(plan: Plan, scope: Scope): string {
    const context = this.context(plan, scope);
    const [block] = plan.deserializers;
    scope.unit.mentions.push(plan);
    const emitter = (block as Emitter | undefined) ?? plan.defaultBlock;
    if (block || !emitter.reader) return `(${emitter.emitRead?.(context) ?? context.otherwise})`;
    const code = this.functionOf(plan);
    if (code === undefined) return this.#linked(() => plan, scope);
    return code
      ? this.#synced(`${scope.ref(code)}(reading, decoder, ${scope.depth})`)
      : context.otherwise;
  }

  /** An expression that reads a value, and makes `result` of it. A fault of that lies where the value starts. */
  protected inner(plan: Plan, scope: Scope, result: string | undefined): string {
    if (!result) return this.value(plan, scope);
    // The value may move `valueStart` on, as one behind the flag of an optional does.
    const start = `start${scope.variables.length}`;
    scope.variables.push(start);
    return `(
      valueStart = ${start} = decoder.position,
      scalar = ${this.value(plan, scope)},
      valueStart = ${start},
      ${result})`;
  }

  #linked(planOf: () => Plan, { ref, unit, depth }: Scope): string {
    const link = ref(this.link(planOf, unit), "link");
    return this.#synced(
      `(valueStart = decoder.position, ${link}.call(reading, decoder, ${depth}))`,
    );
  }

  #token(plan: Plan, scope: Scope, read: string, cases: TokenCase[]): string {
    const tests = cases.map(
      ({ token, test, result }) =>
        `token === "${token}"${test ? ` && ${test}` : ""} ? ${result} : `,
    );
    return `(
      valueStart = decoder.position,
      token = ${this.#synced(read)},
      scalar = decoder.value,
      ${tests.join("")}${this.handOver({ plan, depth: scope.depth, start: "valueStart" }, scope)})`;
  }
}
