import * as t from "getty-ts";
import { type expectTypeOf, test } from "vitest";

/** The static type of a descriptor's values, to compare. */
declare function valuesOf<S extends t.TypeLike>(
  type: S,
): ReturnType<typeof expectTypeOf<t.Infer<S>>>;

test("scalars", () => {
  valuesOf(t.boolean).toEqualTypeOf<boolean>();
  valuesOf(t.string).toEqualTypeOf<string>();
  valuesOf(t.null).toEqualTypeOf<null>();
  valuesOf(t.void).toEqualTypeOf<undefined>();
  valuesOf(t.any).toBeUnknown();
  valuesOf(t.ignored).toBeUnknown();
  valuesOf(
    t.tuple([t.literal("a"), t.literal(1), t.literal(2n), t.literal(true), t.literal(null)]),
  ).toEqualTypeOf<["a", 1, 2n, true, null]>();
});

test("numbers are numbers up to 53 bits, and bigints above", () => {
  for (const type of [t.i8, t.i16, t.i32, t.u8, t.u16, t.u32, t.int])
    valuesOf(type).toEqualTypeOf<number>();
  for (const type of [t.f16, t.f32, t.f64, t.number]) valuesOf(type).toEqualTypeOf<number>();
  for (const type of [t.i64, t.u64, t.i128, t.u128, t.bigint])
    valuesOf(type).toEqualTypeOf<bigint>();
  valuesOf(t.integer({ bits: 5, signed: false })).toEqualTypeOf<number>();
});

test("built-in classes", () => {
  valuesOf(t.bytes).toEqualTypeOf<Uint8Array>();
  valuesOf(t.typedArray(Float32Array)).toEqualTypeOf<Float32Array>();
  valuesOf(t.typedArray(BigInt64Array)).toEqualTypeOf<BigInt64Array>();
  valuesOf(t.date).toEqualTypeOf<Date>();
  valuesOf(t.url).toEqualTypeOf<URL>();
  valuesOf(t.regexp).toEqualTypeOf<RegExp>();
  valuesOf(t.error).toEqualTypeOf<Error>();
});

test("collections", () => {
  valuesOf(t.array(t.u64)).toEqualTypeOf<bigint[]>();
  valuesOf(t.array(t.u8, { length: 3 })).toEqualTypeOf<number[]>();
  valuesOf(t.array(t.optional(t.u8))).toEqualTypeOf<(number | undefined)[]>();
  valuesOf(t.tuple([])).toEqualTypeOf<[]>();
  valuesOf(t.set(t.string)).toEqualTypeOf<Set<string>>();
  valuesOf(t.record(t.nullable(t.date))).toEqualTypeOf<Record<string, Date | null>>();
  valuesOf(t.map(t.enum(["a"]), t.u8)).toEqualTypeOf<Map<"a", number>>();
});

test("enums", () => {
  enum Level {
    Low,
    High,
  }
  enum Color {
    Red = "r",
    Blue = "b",
  }
  valuesOf(t.enum(["a", "b"], { rename: { a: "A" }, fallback: "b" })).toEqualTypeOf<"a" | "b">();
  valuesOf(t.enum(Level, { aliases: { Low: ["min"] } })).toEqualTypeOf<Level>();
  valuesOf(t.enum(Color)).toEqualTypeOf<Color>();
  valuesOf(t.enum({ One: 1, Two: 2 })).toEqualTypeOf<1 | 2>();
  // @ts-expect-error The fallback must be a member.
  t.enum(["a"], { fallback: "b" });
  // @ts-expect-error Only members are renamed.
  t.enum(Level, { rename: { Mid: "mid" } });
});

test("structs", () => {
  const Profile = t.struct({
    id: t.u64,
    bio: t.optional(t.nullable(t.string)),
    age: t.nullable(t.optional(t.u8)),
    url: t.nullable(t.url),
  });
  valuesOf(Profile).toEqualTypeOf<{
    id: bigint;
    bio?: string | null;
    age?: number | null;
    url: URL | null;
  }>();
  valuesOf(t.struct({ kind: t.string, type: t.u8 } as const)).toEqualTypeOf<{
    kind: string;
    type: number;
  }>();
  // @ts-expect-error A field is a type, not a table of them.
  t.struct({ at: { x: t.u8 } });
});

test("attributes change the wire, not the value", () => {
  const Place = t.struct({ lat: t.f64 });
  const User = t.struct(
    {
      nick: t.field(t.string, { rename: "login", aliases: ["username"] }),
      roles: t.field(t.array(t.string), {
        default: () => [],
        skipSerializingIf: (r) => r.length === 0,
      }),
      cached: t.field(t.nullable(t.string), { skip: true, default: null }),
      mode: t.field(t.enum(["a", "b"]), { default: "a", skipDeserializing: true }),
      note: t.field(t.optional(t.string), { skipSerializingIf: (note) => note.length === 0 }),
      place: t.field(Place, { flatten: true }),
      home: t.field(t.optional(Place), { skipSerializing: true }),
      rest: t.field(t.record(t.any), { flatten: true }),
      seenAt: t.optional(t.with(t.date, { attributes: {} })),
    },
    { name: "User", renameAll: "snake_case", unknownFields: "ignore" },
  );
  valuesOf(User).toEqualTypeOf<{
    nick: string;
    roles: string[];
    cached: string | null;
    mode: "a" | "b";
    note?: string;
    place: { lat: number };
    home?: { lat: number };
    rest: Record<string, unknown>;
    seenAt?: Date;
  }>();
  // @ts-expect-error A default has the field's type.
  t.field(t.u64, { default: 0 });
  // @ts-expect-error So has the result of a function that makes it.
  t.field(t.enum(["a"]), { default: () => "b" });
  // @ts-expect-error There is no such convention.
  t.struct({}, { renameAll: "snakeCase" });
});

test("derived structs", () => {
  const Base = t.struct({ a: t.u8, b: t.optional(t.string), c: t.field(t.date, { rename: "C" }) });
  valuesOf(t.pick(Base, ["a", "b"])).toEqualTypeOf<{ a: number; b?: string }>();
  valuesOf(t.omit(Base, ["a"])).toEqualTypeOf<{ b?: string; c: Date }>();
  valuesOf(t.partial(Base)).toEqualTypeOf<{ a?: number; b?: string; c?: Date }>();
  valuesOf(t.extend(Base, { b: t.u64, d: t.optional(t.u8) })).toEqualTypeOf<{
    a: number;
    b: bigint;
    c: Date;
    d?: number;
  }>();
  // @ts-expect-error Keys are the declared names.
  t.pick(Base, ["C"]);
});

class Money {
  private constructor(readonly cents: number) {}
  static readonly [t.TYPE]: t.Type<Money> = t.class(
    Money,
    { cents: t.i32 },
    { create: ({ cents }) => new Money(cents) },
  );
  format(): string {
    return `${this.cents}`;
  }
}

class Point {
  x = 0;
  norm(): number {
    return this.x;
  }
}

test("classes", () => {
  valuesOf(Money).toEqualTypeOf<Money>();
  valuesOf(t.struct({ at: Point, prices: t.array(Money) })).toEqualTypeOf<{
    at: Point;
    prices: Money[];
  }>();
  valuesOf(t.class(Point, { x: t.f64 })).toEqualTypeOf<Point>();
  // @ts-expect-error create makes an instance.
  t.class(Point, { x: t.f64 }, { create: (fields) => fields });
});

test("a field of a class has the type of its property", () => {
  // @ts-expect-error Reading would put a string into a number.
  t.class(Point, { x: t.string });
});

test("a struct derived from a class has no methods", () => {
  valuesOf(t.extend(t.class(Point, { x: t.f64 }), { y: t.f64 })).toEqualTypeOf<{
    x: number;
    y: number;
  }>();
});

test("wrappers", () => {
  interface Tree {
    kids: Tree[];
  }
  const Tree: t.Type<Tree> = t.struct({ kids: t.array(t.lazy(() => Tree)) });
  valuesOf(t.lazy(() => Tree)).toEqualTypeOf<Tree>();
  valuesOf(
    t.convert(t.string, { from: (text) => text.split(""), to: (list) => list.join("") }),
  ).toEqualTypeOf<string[]>();
  valuesOf(t.refine(t.string, (text) => text.length > 0, "")).toEqualTypeOf<string>();
  valuesOf(
    t.refine(t.string, (text): text is `#${string}` => text[0] === "#", ""),
  ).toEqualTypeOf<`#${string}`>();
  valuesOf(t.custom({ deserialize: (d) => d.deserialize(t.u64) })).toEqualTypeOf<bigint>();
  valuesOf(
    t.with(t.date, { serialize: (date, s) => s.serializeInt(date.getTime()) }),
  ).toEqualTypeOf<Date>();
  valuesOf(t.struct({ a: t.with(t.optional(t.u8), {}) })).toEqualTypeOf<{ a?: number }>();
  // @ts-expect-error to gives the wire's type.
  t.convert(t.string, { from: Number, to: (n: number) => n });
});

test("unions, whatever their tagging", () => {
  const variants = { circle: t.struct({ r: t.f64 }), label: t.string, none: t.void };
  type Shape = { kind: "circle"; r: number } | { kind: "label"; value: string } | { kind: "none" };
  valuesOf(t.union("kind", variants)).toEqualTypeOf<Shape>();
  valuesOf(t.union("kind", variants, { tagging: "external" })).toEqualTypeOf<Shape>();
  valuesOf(
    t.union("kind", variants, { tagging: "adjacent", content: "data" }),
  ).toEqualTypeOf<Shape>();
  valuesOf(
    t.union("kind", variants, { rename: { circle: 1, none: false } }),
  ).toEqualTypeOf<Shape>();
  valuesOf(t.union("kind", variants, { fallback: "other" })).toEqualTypeOf<
    Shape | { kind: "other"; value: unknown }
  >();
  valuesOf(t.oneOf([t.string, variants.circle, Money])).toEqualTypeOf<
    string | { r: number } | Money
  >();
  // @ts-expect-error Only variants are renamed.
  t.union("kind", variants, { rename: { square: 1 } });
});

test("a variant has the shape that it has at run time", () => {
  const Box = t.struct({ w: t.u8 });
  const Annotated: t.Type<{ w: number }> = Box;
  type Spread = { k: "a"; w: number };
  type Wrapped<T> = { k: "a"; value: T };
  valuesOf(t.union("k", { a: t.lazy(() => Box) })).toEqualTypeOf<Spread>();
  valuesOf(t.union("k", { a: t.refine(Box, () => true, "") })).toEqualTypeOf<Spread>();
  valuesOf(t.union("k", { a: t.with(Box, {}) })).toEqualTypeOf<Spread>();
  valuesOf(t.union("k", { a: Annotated })).toEqualTypeOf<Spread>();
  valuesOf(t.union("k", { a: Money, b: t.class(Point, { x: t.f64 }) })).toEqualTypeOf<
    Money | Point
  >();
  valuesOf(t.union("k", { a: t.lazy(() => Money) })).toEqualTypeOf<Money>();
  valuesOf(t.union("k", { a: t.date })).toEqualTypeOf<Wrapped<Date>>();
  valuesOf(t.union("k", { a: t.lazy(() => t.error) })).toEqualTypeOf<Wrapped<Error>>();
  valuesOf(t.union("k", { a: t.record(t.u8) })).toEqualTypeOf<Wrapped<Record<string, number>>>();
  valuesOf(t.union("k", { a: t.nullable(Box) })).toEqualTypeOf<Wrapped<{ w: number } | null>>();
  valuesOf(
    t.union("k", { a: t.convert(t.u8, { from: (w) => ({ w }), to: ({ w }) => w }) }),
  ).toEqualTypeOf<Wrapped<{ w: number }>>();
  valuesOf(
    t.union("k", { a: t.lazy(() => t.convert(t.u8, { from: (w) => ({ w }), to: ({ w }) => w })) }),
  ).toEqualTypeOf<Wrapped<{ w: number }>>();
  valuesOf(t.union("k", { 1: t.void })).toEqualTypeOf<{ k: "1" }>();
});
