import * as t from "getty-ts";
import { assertTokens, type Token } from "getty-ts/testing";
import { test } from "vitest";

type Row = [name: string, type: t.TypeLike, value: unknown, tokens: Token[]];

const s = (string: string): Token => ({ string });
const one: Token = { int: 1 };

class Money {
  static readonly [t.TYPE]: t.Type<Money> = t.class(Money, { cents: t.i32 });
  cents = 1;
}

const variants = { circle: t.struct({ r: t.u8 }), label: t.string, none: t.void };
const Shape = t.union("kind", variants);
const External = t.union("kind", variants, { tagging: "external" });
const Adjacent = t.union("kind", variants, { tagging: "adjacent", content: "data" });
const Profile = t.struct({ bio: t.optional(t.nullable(t.string)) });
const Flat = t.struct({ inner: t.field(t.struct({ a: t.u8 }), { flatten: true }), b: t.u8 });
const circle = { kind: "circle", r: 1 };

test.each<Row>([
  ["boolean", t.boolean, true, [{ bool: true }]],
  ["string", t.string, "é", [s("é")]],
  ["null", t.null, null, ["null"]],
  ["void", t.void, undefined, ["void"]],
  ["ignored", t.ignored, undefined, ["null"]],
  ["literal", t.literal(1), 1, [one]],
  ["u8", t.u8, 1, [one]],
  ["u64", t.u64, 2n ** 64n - 1n, [{ int: 18446744073709551615n }]],
  ["f64", t.f64, 1, [{ float: 1 }]],
  ["bytes", t.bytes, Uint8Array.of(9, 8).subarray(1), [{ bytes: Uint8Array.of(8) }]],
  ["typedArray", t.typedArray(Float32Array), Float32Array.of(1), [{ seq: 1 }, { float: 1 }, "end"]],
  ["date", t.date, new Date(2000), [s("1970-01-01T00:00:02.000Z")]],
  ["url", t.url, new URL("https://example.com"), [s("https://example.com/")]],
  ["regexp", t.regexp, /a/g, [s("/a/g")]],
  [
    "error",
    t.error,
    new RangeError("no"),
    [{ struct: 2 }, s("name"), s("RangeError"), s("message"), s("no"), "end"],
  ],
  ["array", t.array(t.u8), [1], [{ seq: 1 }, one, "end"]],
  ["array of a fixed length", t.array(t.u8, { length: 1 }), [1], [{ tuple: 1 }, one, "end"]],
  ["tuple", t.tuple([t.u8, t.string]), [1, "a"], [{ tuple: 2 }, one, s("a"), "end"]],
  ["set", t.set(t.u8), new Set([1]), [{ seq: 1 }, one, "end"]],
  ["record", t.record(t.u8), { a: 1 }, [{ map: 1 }, s("a"), one, "end"]],
  ["map", t.map(t.u8, t.string), new Map([[1, "a"]]), [{ map: 1 }, one, s("a"), "end"]],
  ["an absent field", Profile, {}, [{ struct: 0 }, "end"]],
  ["a null field", Profile, { bio: null }, [{ struct: 1 }, s("bio"), "null", "end"]],
  ["flatten", Flat, { inner: { a: 1 }, b: 1 }, [{ struct: 2 }, s("a"), one, s("b"), one, "end"]],
  ["nullable", t.nullable(t.u8), 1, [one]],
  ["optional", t.optional(t.u8), undefined, ["null"]],
  ["enum", t.enum(["aB"], { renameAll: "snake_case" }), "aB", [{ enum: "a_b" }]],
  ["class", Money, new Money(), [{ struct: 1 }, s("cents"), one, "end"]],
  ["internal tag", Shape, circle, [{ struct: 2 }, s("kind"), s("circle"), s("r"), one, "end"]],
  [
    "adjacent tag",
    Adjacent,
    { kind: "label", value: "a" },
    [{ struct: 2 }, s("kind"), s("label"), s("data"), s("a"), "end"],
  ],
  ["external tag", External, { kind: "label", value: "a" }, ["variant", s("label"), s("a"), "end"]],
  ["empty variant", External, { kind: "none" }, [{ enum: "none" }]],
  ["oneOf", t.oneOf([t.string, t.u8]), 1, [one]],
  ["lazy", t.lazy(() => t.u8), 1, [one]],
  ["convert", t.convert(t.u8, { from: String, to: Number }), "1", [one]],
  ["refine", t.refine(t.u8, (n) => n > 0, "expected a positive number"), 1, [one]],
  [
    "any",
    t.any,
    { a: [1, 1.5] },
    [{ map: 1 }, s("a"), { seq: 2 }, one, { float: 1.5 }, "end", "end"],
  ],
])("%s", (_, type, value, tokens) => assertTokens(value, type, tokens));

const u8: Token = { int: 1, width: "u8" };

test.each<Row>([
  ["int", t.int, 1, [{ int: 1, width: "i64" }]],
  ["bigint", t.bigint, 1n, [{ int: 1, width: "bigint" }]],
  ["integer", t.integer({ bits: 5, signed: true }), 1, [{ int: 1, width: "i5" }]],
  ["f32", t.f32, 1, [{ float: 1, width: "f32" }]],
  ["null", t.null, null, ["void"]],
  ["nullable", t.nullable(t.u8), 1, ["some", u8]],
  ["an absent field", Profile, {}, [{ struct: 1 }, "null", "end"]],
  ["a null field", Profile, { bio: null }, [{ struct: 1 }, "some", "null", "end"]],
  ["empty structs", t.array(t.struct({})), [{}], [{ seq: 1 }, { struct: 0 }, "end", "end"]],
  ["tuple", t.tuple([t.u8]), [1], [{ tuple: 1 }, u8, "end"]],
  ["enum", t.enum(["a", "b", "c"]), "b", [{ int: 1, width: "u2" }]],
  [
    "union",
    Shape,
    circle,
    [{ int: 0, width: "u2" }, { struct: 1 }, { struct: 1 }, u8, "end", "end"],
  ],
  [
    "empty variant",
    Shape,
    { kind: "none" },
    [{ int: 2, width: "u2" }, { struct: 1 }, "void", "end"],
  ],
])("%s, where the type is needed to read", (_, type, value, tokens) =>
  assertTokens(value, type, tokens, { selfDescribing: false, widths: true }),
);
