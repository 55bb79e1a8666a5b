import * as t from "getty-ts";
import * as json from "getty-ts/json";
import { expectTypeOf, test } from "vitest";

declare function wireOf<S>(type: S): { wire: t.Wire<S> };

/** Compiles if the wire type of the argument is exactly `W`. */
declare function wire<W>(): <S>(
  type: S,
  ...mismatch: (<X>() => X extends t.Wire<S> ? 1 : 2) extends <X>() => X extends W ? 1 : 2
    ? []
    : [found: t.Wire<S>]
) => void;

const A = t.struct({ a: t.u8 });
const block = { serialize() {} };

test("the check itself can fail", () => {
  // @ts-expect-error
  wire<number>()(t.string);
  // @ts-expect-error
  wire<{ a?: number }>()(A);
});

test("scalars", () => {
  wire<string[]>()(t.array(t.oneOf([t.string, t.date, t.bytes, t.url, t.regexp, t.decimal, Date])));
  wire<string>()(t.embedded(json, A));
  wire<[boolean, null, null, number, number]>()(t.tuple([t.boolean, t.null, t.void, t.u8, t.f32]));
  wire<number | bigint>()(t.u64);
  wire<"a">()(t.literal("a"));
  wire<{ name: string; message: string }>()(t.error);
  wire<number[]>()(t.typedArray(Float32Array));
  wire<(number | bigint)[]>()(t.typedArray(BigInt64Array));
});

test("containers and wrappers", () => {
  wire<string[]>()(t.set(t.date));
  wire<[string, ...string[]]>()(t.tuple([t.date], { rest: t.url }));
  wire<(string | null)[]>()(t.array(t.optional(t.date)));
  wire<string | null>()(t.nullable(t.date));
  wire<Record<string, string>>()(t.record(t.date));
  wire<Record<string, string>>()(t.map(t.u64, t.date));
  wire<{ A?: string; B?: string }>()(
    t.record(t.enum(["a", "b"], { renameAll: "UPPERCASE" }), t.date),
  );
  wire<string>()(t.lazy(() => t.refine(t.date, () => true, "")));
  wire<string>()(t.convert(t.date, { from: Number, to: (time) => new Date(time) }));
});

test("constraints and descriptions change nothing", () => {
  const Day = t.describe(t.constrain(t.date, { min: new Date(0) }), { title: "Day" });
  const Described = t.describe(t.struct({ dueOn: Day }, { renameAll: "snake_case" }), {});
  wire<{ due_on: string }>()(Described);
  wire<{ due_on?: string }>()(t.partial(Described));
});

test("fields", () => {
  wire<{
    user_id: number | bigint;
    login: string;
    "3": boolean;
    seen_at?: string;
    bio?: string | null;
    roles?: string[];
    password?: string;
    note?: string;
    plain: number;
  }>()(
    t.struct(
      {
        userId: t.u64,
        nick: t.field(t.string, { rename: "login", aliases: ["name"] }),
        flag: t.field(t.boolean, { rename: 3 }),
        seenAt: t.optional(t.date),
        bio: t.nullable(t.optional(t.string)),
        roles: t.field(t.array(t.string), { default: () => [] }),
        cached: t.field(t.u8, { skip: true, default: 0 }),
        password: t.field(t.string, { skipSerializing: true }),
        note: t.field(t.string, { skipSerializingIf: (note) => note.length === 0 }),
        plain: t.field(t.u8),
      },
      { renameAll: "snake_case", name: "User" },
    ),
  );
});

test("flattening", () => {
  const flat = <S extends t.TypeLike>(type: S) =>
    t.struct({ myId: t.u8, rest: t.field(type, { flatten: true }) }, { renameAll: "kebab-case" });
  wire<{ "my-id": number; aB: string }>()(flat(t.struct({ aB: t.date })));
  wire<{ "my-id": number; a: number } | { "my-id": number; a?: never }>()(flat(t.optional(A)));
  wire<{ "my-id": number; k: "a"; a: number } | { "my-id": number; k: "b" }>()(
    flat(t.union("k", { a: A, b: t.void })),
  );
  wire<{ "my-id": number; b: null }>()(
    flat(t.union("k", { b: t.void }, { tagging: "external", bareVariants: true })),
  );
  wire<{ "my-id": number; [key: string]: string | number }>()(flat(t.record(t.date)));
  wire<{ "my-id": number; [key: string]: unknown }>()(flat(t.with(A, block)));
});

test("derived structs and classes", () => {
  const User = t.struct({ userId: t.u8, seenAt: t.date }, { renameAll: "snake_case" });
  wire<{ user_id: number }>()(t.pick(User, ["userId"]));
  wire<{ SeenAt: string }>()(t.omit(User, ["userId"], { renameAll: "PascalCase" }));
  wire<{ user_id?: number; seen_at?: string }>()(t.partial(User));
  wire<{ user_id: string; seen_at?: string }>()(t.extend(t.partial(User), { userId: t.url }));

  class Point {
    constructor(readonly xPos: number) {}
  }
  wire<{ x_pos: number }>()(
    t.class(
      Point,
      { xPos: t.f64 },
      { renameAll: "snake_case", create: ({ xPos }) => new Point(xPos) },
    ),
  );
  class Price {
    static readonly [t.TYPE] = t.convert(t.decimal, { from: Number, to: String });
    readonly cents = 0;
  }
  wire<string[]>()(t.array(Price));
  wire<string>()(t.describe(Price, { title: "Price" }));
});

test("enums", () => {
  enum Level {
    VeryLow = 1,
    High = "high",
  }
  wire<"in-progress" | "closed">()(
    t.enum(["inProgress", "done"], { renameAll: "kebab-case", rename: { done: "closed" } }),
  );
  wire<"VeryLow" | "High">()(t.enum(Level));
  wire<"very_low" | "high">()(t.enum(Level, { renameAll: "snake_case" }));
  wire<1 | "high">()(t.enum(Level, { by: "value" }));
});

test("unions", () => {
  const variants = { aB: A, at: t.date, none: t.void };
  wire<{ k: "a_b"; a: number } | { k: "at"; value: string } | { k: false }>()(
    t.union("k", variants, { renameAll: "snake_case", rename: { none: false } }),
  );
  wire<{ aB: { a: number } } | { at: string } | { none: null }>()(
    t.union("k", variants, { tagging: "external" }),
  );
  wire<{ aB: { a: number } } | { at: string } | "none">()(
    t.union("k", variants, { tagging: "external", bareVariants: true }),
  );
  wire<{ k: "aB"; c: { a: number } } | { k: "at"; c: string } | { k?: "none" }>()(
    t.union("k", variants, { tagging: "adjacent", content: "c", default: "none" }),
  );
  wire<{ k: "A"; a: number }>()(
    t.union(
      "k",
      { a: t.lazy(() => t.extend(A, { k: t.literal("a") })) },
      { renameAll: "UPPERCASE" },
    ),
  );
  wire<{ k: "a"; a: number } | { k: unknown; [key: string]: unknown }>()(
    t.union("k", { a: A }, { fallback: "other" }),
  );
});

test("what a function, a block or an annotation decides is unknown", () => {
  const options: t.StructOptions = { renameAll: "UPPERCASE" };
  const annotated: t.StructType<{ a: number }> = A;
  const field: t.Field<t.StringType> = t.field(t.string, { rename: "b" });
  wire<unknown>()(t.struct({ a: t.u8 }, { renameAll: (name) => name.repeat(2) }));
  wire<unknown>()(t.enum(["a"], { renameAll: (name) => name.repeat(2) }));
  wire<unknown>()(t.struct({ a: t.u8 }, options));
  wire<unknown>()(t.union("k", { a: A }, options as t.UnionOptions<"a", never>));
  wire<unknown>()(annotated);
  wire<unknown>()(t.partial(t.with(A, { attributes: options })));
  wire<{ a: unknown; b: unknown; c?: unknown; d: unknown }>()(
    t.struct({
      a: t.with(t.u8, block),
      b: t.custom(block),
      c: t.with(t.optional(t.u8), block),
      d: t.any,
    }),
  );
  wire<{ n: number; [key: string]: unknown }>()(t.struct({ n: t.u8, a: field }));
  wire<{ k: "a"; [key: string]: unknown }>()(t.union("k", { a: t.with(A, block) }));
});

test("types of the same values still stand for each other", () => {
  const Renamed = t.struct({ a: t.field(t.i32, { rename: "b" }) }, { renameAll: "UPPERCASE" });
  const _same: (typeof A)[] = [Renamed, t.with(A, block), {} as t.StructType<{ a: number }>];
  expectTypeOf(Renamed).toEqualTypeOf<t.StructType<{ a: number }>>();
  expectTypeOf(wireOf(Renamed).wire).toEqualTypeOf<{ b: number }>();
});

test("explicit type arguments still take any options", () => {
  t.struct<{ a: t.StringType }>({ a: t.string }, { renameAll: "UPPERCASE" });
  t.field<t.StringType>(t.string, { rename: "b", default: "" });
  t.enum<"a">(["a"], { rename: { a: "b" } });
  t.pick<{ a: number }, "a">(A, ["a"], { renameAll: "UPPERCASE" });
  t.nullable<string>(t.optional(t.string));
});

test("a misspelt option still does not compile", () => {
  // @ts-expect-error
  t.struct({}, { renameAll: "UPPERCASE", unknownField: "ignore" });
  // @ts-expect-error
  t.field(t.u8, { rename: "a", defualt: 1 });
  // @ts-expect-error
  t.enum(["a"], { rename: { a: "A", b: "B" } });
  // @ts-expect-error
  t.union("k", { a: A }, { rename: { a: "A", b: "B" } });
});
