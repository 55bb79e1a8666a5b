import type { Block, Blocks } from "./block.js";
import { unsupported } from "./faults.js";
import type { Reading } from "./reading.js";
import {
  type Class,
  DEFAULT,
  type DefaultBlock,
  type Descriptor,
  type Type,
  type TypeLike,
} from "./type.js";
import type { Writing } from "./writing.js";

export type CompiledReader = (reading: Reading, decoder: unknown, depth: number) => unknown;
export type CompiledWriter = (
  writing: Writing,
  encoder: unknown,
  value: unknown,
  depth: number,
) => void;

/** Makes what a plan keeps under the same names: a function, or null if the visitor route must do. */
export interface Compiler {
  compiledRead(plan: Plan): CompiledReader | null;
  compiledWrite(plan: Plan): CompiledWriter | null;
}

/** What the core must be told about types and the format, since it names none itself. */
export interface Environment {
  /** The format's name, for messages. */
  readonly name: string;
  readonly humanReadable: boolean;
  readonly selfDescribing?: boolean;
  readonly blocks?: readonly Block[];
  readonly compiler?: Compiler;
  /** What takes the place of a type's default block in this format, if anything does. */
  readonly defaultFor?: (type: Descriptor) => DefaultBlock | undefined;
  /** The type of a value that is given none. */
  readonly untyped: Type;
  /** Turns a class into the descriptor that it stands for, and refuses what is not a type. */
  describe(type: TypeLike): Descriptor;
  /** Writes an instance of a class that has no type. */
  writeInstance(value: unknown, Class: Class, writing: Writing): void;
  /** The type of a built-in class such as `Date`. */
  builtinFor(Class: Class): Type | undefined;
}

/** How many values a type handles on the visitor route before compiling it pays. */
export const tuning = { hot: 400 };

/** A block that is known to match. */
export type MatchedBlock = Omit<Block, "is">;

/** What the blocks of a call make of one type. */
export interface Resolution {
  /** The type as the user knows it, which is what blocks are given. */
  readonly declared: Descriptor;
  /** The type after attribute blocks. */
  readonly type: Descriptor;
  /** The blocks that write it, in order of priority. */
  readonly serializers: readonly MatchedBlock[];
  /** The blocks that read it, in order of priority. */
  readonly deserializers: readonly MatchedBlock[];
}

/** Shows a format how types resolve. Calls with the same blocks get the same resolver. */
export interface Resolver {
  /** Resolves a type or a class. */
  of(type: TypeLike): Resolution;
}

/** How one type is written and read under one list of blocks. */
export class Plan implements Resolution {
  /** The blocks that match, in order of priority. */
  readonly blocks: MatchedBlock[];
  readonly serializers: MatchedBlock[];
  readonly deserializers: MatchedBlock[];
  readonly type: Descriptor;
  readonly standard: DefaultBlock;
  readHeat = 0;
  writeHeat = 0;
  compiledRead: CompiledReader | null | undefined = undefined;
  compiledWrite: CompiledWriter | null | undefined = undefined;

  constructor(
    readonly plans: Plans,
    readonly declared: Descriptor,
  ) {
    const lineage: Descriptor[] = [];
    for (let type: Type | undefined = declared; type; type = type[DEFAULT].origin) {
      lineage.push(type as Descriptor);
    }
    const matches = (block: Block): boolean => lineage.some((type) => block.is(type));
    this.blocks = declared[DEFAULT].hidden
      ? []
      : [
          ...new Set([
            ...plans.blocks.filter(matches),
            ...lineage.flatMap((type) => type[DEFAULT].own ?? []),
            ...(plans.environment.blocks ?? []).filter(matches),
          ]),
        ];
    this.serializers = this.blocks.filter((block) => block.serialize);
    this.deserializers = this.blocks.filter((block) => block.deserialize);
    // Applied from the weakest up, so that each attribute is settled by the first block to name it.
    this.type = this.blocks.reduceRight<Type>(
      (type, { attributes }) => (attributes && type[DEFAULT].withAttributes?.(attributes)) || type,
      declared,
    ) as Descriptor;
    this.standard = plans.environment.defaultFor?.(this.type) ?? this.type[DEFAULT];
  }
}

/** The plans of one format under one list of caller's blocks, cached by identity. */
export class Plans implements Resolver {
  /** Whether no block writes any part of plain data. Untyped writing finds out. */
  isPlain: boolean | undefined = undefined;
  readonly #byType = new WeakMap<TypeLike, Plan>();
  #byNextBlock: WeakMap<Block, Plans> | undefined;

  constructor(
    readonly environment: Environment,
    readonly blocks: readonly Block[] = [],
  ) {}

  /** The plans with these blocks appended. A new array of the same blocks finds the same plans. */
  with(blocks: Blocks | undefined): Plans {
    if (!blocks) return this;
    if (Array.isArray(blocks))
      return blocks.reduce((plans: Plans, block) => plans.with(block), this);
    const block = blocks as Block;
    this.#byNextBlock ??= new WeakMap();
    let plans = this.#byNextBlock.get(block);
    if (!plans) {
      if (typeof block.is !== "function")
        throw unsupported("expected a block, which has an is method");
      plans = new Plans(this.environment, [...this.blocks, block]);
      this.#byNextBlock.set(block, plans);
    }
    return plans;
  }

  of(type: TypeLike): Plan {
    return this.#byType.get(type) ?? this.#create(type);
  }

  #create(type: TypeLike): Plan {
    const descriptor = this.environment.describe(type);
    const plan = this.#byType.get(descriptor) ?? new Plan(this, descriptor);
    this.#byType.set(descriptor, plan).set(type, plan);
    return plan;
  }
}
