import type { Block, Blocks } from "./block.js";
import { checkBlock } from "./check-attributes.js";
import type { DefaultBlock, Opening } from "./default-block.js";
import type { Reading } from "./engine/reading.js";
import type { Writing } from "./engine/writing.js";
import { unsupported } from "./faults.js";
import type { Options } from "./options.js";
import { refusePromise } from "./synchronous.js";
import { type Class, DEFAULT, type Descriptor, type Type, type TypeLike } from "./type.js";

export type CompiledReader = (reading: Reading, decoder: unknown, depth: number) => unknown;
export type CompiledWriter = (
  writing: Writing,
  encoder: unknown,
  value: unknown,
  depth: number,
) => void;

/** Generates the functions of one direction. */
interface Generator<F> {
  /** The function of a plan's default block, unless the visitor route must do. */
  functionOf(plan: Plan): F | null | undefined;
  /** Generates all that a plan may need, at any depth. */
  complete(plan: Plan): void;
}

export interface Compiler {
  readonly readers: Generator<CompiledReader>;
  readonly collectors: Pick<Generator<CompiledReader>, "complete"> & {
    rootOf(plan: Plan): CompiledReader | null;
  };
  readonly writers: Generator<CompiledWriter>;
}

/** What the core must be told about types and the format, since it names none itself. */
export interface Environment {
  /** The format's name, for messages. */
  readonly name: string;
  readonly humanReadable: boolean;
  readonly selfDescribing: boolean;
  /** See `Format.scalarsAreText`. */
  readonly scalarsAreText?: boolean;
  /** Whether the format has dates of its own, so that text is not how it writes one. */
  readonly hasDates?: boolean;
  /** What it writes in a form of its own and not as a string: "decimal", and Temporal's classes. */
  readonly nativeTypes?: readonly string[];
  /** False if it never writes a variant as its name alone. */
  readonly hasBareNames?: boolean;
  /** The names of the format's own options. */
  readonly optionNames?: readonly string[];
  /** See `Format.defaults`. */
  readonly defaults?: Options;
  readonly blocks?: readonly Block[];
  readonly compiler?: Compiler;
  /** The type of a value that is given none. */
  readonly untyped: Type;
  /** Turns a class into the descriptor that it stands for, and refuses what is not a type. */
  describe(type: TypeLike): Descriptor;
  /** Writes an instance of a class that has no type. */
  writeInstance(value: unknown, Class: Class, writing: Writing): void;
  /** The type of a built-in class such as `Date`. */
  builtinFor(Class: Class): Descriptor | undefined;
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
  readonly defaultBlock: DefaultBlock;
  /** Whether `compileAll` has run. */
  isCompiledInFull = false;
  #readHeat = 0;
  #collectHeat = 0;
  #writeHeat = 0;
  #reader: CompiledReader | null | undefined = undefined;
  #collector: CompiledReader | null | undefined = undefined;
  #writer: CompiledWriter | null | undefined = undefined;
  #opening: Opening | null | undefined = undefined;
  #writtenOpening: Opening | null | undefined = undefined;

  constructor(
    readonly plans: Plans,
    readonly declared: Descriptor,
  ) {
    const lineage: Descriptor[] = [];
    for (let type: Type | undefined = declared; type; type = type[DEFAULT].origin) {
      lineage.push(type as Descriptor);
    }
    const matches = (block: Block): boolean =>
      lineage.some((type) => refusePromise(block.is(type), "a block's is"));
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
    const guard = this.hasBlocks ? declared[DEFAULT].guard : undefined;
    if (guard) for (const half of [this.serializers, this.deserializers]) half.unshift(guard.block);
    this.defaultBlock = guard?.unchecked ?? this.type[DEFAULT];
  }

  /** False once a class that had no type has got one. Blocks are then asked about that type instead. */
  get isCurrent(): boolean {
    return !this.defaultBlock.hidden;
  }

  get hasBlocks(): boolean {
    return this.serializers.length + this.deserializers.length > 0;
  }

  /** How the input of this type starts, where that is known. */
  get opening(): Opening | undefined {
    if (this.#opening === undefined) {
      // A wrapper that leads back to itself has none.
      this.#opening = null;
      if (this.deserializers.length) return undefined;
      const { opening, wireType } = this.defaultBlock;
      const inner = wireType?.(this.plans.environment);
      const wrapped = inner && this.plans.of(inner).opening;
      this.#opening = wrapped ? { ...wrapped, takesAll: false } : (opening ?? null);
    }
    return this.#opening ?? undefined;
  }

  /**
   * The type that its blocks say they write: this one if they leave it to the default block, and
   * undefined if one does not say.
   */
  writtenAs(): Plan | undefined {
    for (const block of this.serializers) {
      const wire = block.wire && this.plans.of(block.wire(this.declared));
      if (wire !== this) return wire;
    }
    return this;
  }

  /** How the output of this type starts, where that is known. */
  get writtenOpening(): Opening | null {
    if (this.#writtenOpening === undefined) {
      const wire = this.writtenAs();
      const isPlain = wire === this || wire?.writtenAs() === wire;
      this.#writtenOpening = (isPlain && wire?.defaultBlock.opening) || null;
    }
    return this.#writtenOpening;
  }

  /** Whether this type can write the value: yes, no, or undefined if only a trial can tell. */
  takesAtSight(value: unknown): boolean | undefined {
    return this.serializers.length
      ? undefined
      : this.defaultBlock.takesAtSight?.(value, this.plans);
  }

  /** The generated reader, or null if there can be none. */
  reader(): CompiledReader | null {
    if (this.#reader === undefined)
      this.#reader = this.plans.environment.compiler?.readers.functionOf(this) ?? null;
    return this.#reader;
  }

  /** The generated reader, if it has been made and no block comes before it. */
  get readyReader(): CompiledReader | null | undefined {
    return this.deserializers.length ? undefined : this.#reader;
  }

  /** The generated reader of a top-level value under `errors: "all"`, or null if there can be none. */
  #makeCollector(): CompiledReader | null {
    const { compiler, selfDescribing } = this.plans.environment;
    // Other formats cannot pass a wrong value.
    this.#collector ??= (selfDescribing && compiler?.collectors.rootOf(this)) || null;
    return this.#collector;
  }

  /** The generated writer, or null if there can be none. */
  writer(): CompiledWriter | null {
    if (this.#writer === undefined)
      this.#writer = this.plans.environment.compiler?.writers.functionOf(this) ?? null;
    return this.#writer;
  }

  /** Generates the functions of this type and of all inside it, in both directions. */
  compileAll({ errors }: Options): void {
    const { compiler } = this.plans.environment;
    this.isCompiledInFull = true;
    compiler?.readers.complete(this);
    compiler?.writers.complete(this);
    if (errors === "all" && this.#makeCollector()) compiler!.collectors.complete(this);
  }

  /** Counts input that is about to be read. A large one repays compiling within the one call. */
  expectInput(size: number): void {
    if (this.#reader === undefined) this.#readHeat += size >> 6;
    if (this.#collector === undefined) this.#collectHeat += size >> 6;
  }

  /** Counts one more value read, and gives the generated reader once the type is hot. */
  readerIfHot(): CompiledReader | null {
    if (this.#reader !== undefined) return this.#reader;
    return ++this.#readHeat > tuning.hot ? this.reader() : null;
  }

  /** Counts one more top-level value read under `errors: "all"`, and gives its reader once the type is hot. */
  collectorIfHot(): CompiledReader | null {
    if (this.#collector !== undefined) return this.#collector;
    return ++this.#collectHeat > tuning.hot ? this.#makeCollector() : null;
  }

  /** Counts one more value written, and gives the generated writer once the type is hot. */
  writerIfHot(value: unknown): CompiledWriter | null {
    if (this.#writer !== undefined) return this.#writer;
    this.#writeHeat += Array.isArray(value) ? 1 + (value.length >> 2) : 1;
    return this.#writeHeat > tuning.hot ? this.writer() : null;
  }
}

/** The plans of one format under one list of caller's blocks, cached by identity. */
export class Plans implements Resolver {
  /** Whether no block writes any part of plain data. Untyped writing finds out. */
  isPlain: boolean | undefined = undefined;
  /** The blocks that can give a plain object a type, in order of priority. */
  readonly claimants: readonly Block[];
  readonly #byType = new WeakMap<TypeLike, Plan>();
  #byNextBlock: WeakMap<Block, Plans> | undefined;

  constructor(
    readonly environment: Environment,
    readonly blocks: readonly Block[] = [],
  ) {
    this.claimants = [...blocks, ...(environment.blocks ?? [])].filter((block) => block.typeOf);
  }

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
      checkBlock(block);
      plans = new Plans(this.environment, [...this.blocks, block]);
      this.#byNextBlock.set(block, plans);
    }
    return plans;
  }

  of(type: TypeLike): Plan {
    const known = typeof type === "object" && this.#byType.get(type);
    if (known) return known;
    // A class is described each time, because its type can be assigned at any moment.
    const descriptor = this.environment.describe(type);
    return this.#byType.get(descriptor) ?? this.#create(descriptor);
  }

  #create(descriptor: Descriptor): Plan {
    const plan = new Plan(this, descriptor);
    this.#byType.set(descriptor, plan);
    return plan;
  }
}
