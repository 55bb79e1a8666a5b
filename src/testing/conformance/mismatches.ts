import type { ErrorCode, PathKey } from "../../core/error.js";
import type { TypeLike } from "../../core/type.js";
import { array } from "../../types/array.js";
import { boolean } from "../../types/boolean.js";
import { enumType } from "../../types/enum.js";
import { f64 } from "../../types/float.js";
import { ignored } from "../../types/ignored.js";
import { i32, u8 } from "../../types/int.js";
import { map } from "../../types/map.js";
import { nullType } from "../../types/null.js";
import { record } from "../../types/record.js";
import { string } from "../../types/string.js";
import { struct } from "../../types/struct/build.js";
import { field } from "../../types/struct/field.js";
import { tuple } from "../../types/tuple.js";
import { union } from "../../types/union/union.js";
import { assertSame } from "../show.js";
import type { Need } from "./capabilities.js";
import { assertFault, type Check } from "./subject.js";

type Fault = [
  name: string,
  value: unknown,
  written: TypeLike,
  read: TypeLike,
  code: ErrorCode,
  path: PathKey[],
  needs?: Need[],
];

function faults(): Fault[] {
  const A = struct({ a: i32 });
  const AB = struct({ a: i32, b: i32 });
  const Aliased = struct({ a: field(i32, { aliases: ["b"] }) });
  const ab = { a: 1, b: 2 };
  const list = array(i32);
  return [
    [
      "a word for an integer",
      [{ a: "x" }],
      array(record(string)),
      array(A),
      "InvalidType",
      [0, "a"],
    ],
    ["digits in a string for an integer", "1", string, i32, "InvalidType", [], ["typedScalars"]],
    ["a string for a boolean", "false", string, boolean, "InvalidType", [], ["typedScalars"]],
    ["a fraction for an integer", 1.5, f64, i32, "InvalidType", [], ["floats"]],
    ["null for an integer", null, nullType, i32, "InvalidType", [], ["null"]],
    ["an array for a string", [1, 2], list, string, "InvalidType", []],
    ["an object for an array", ab, AB, list, "InvalidType", []],
    ["an integer too large", [1, 256], list, array(u8), "Overflow", [1]],
    ["a negative integer for an unsigned", -1, i32, u8, "Overflow", []],
    ["too many elements", [1, 2, 3], list, tuple([i32, i32]), "InvalidLength", []],
    ["too few elements", [1, 2], list, tuple([i32, i32, i32]), "InvalidLength", []],
    ["a missing field", { a: 1 }, A, AB, "MissingField", []],
    ["an unknown field", ab, AB, A, "UnknownField", []],
    ["a field and its alias", ab, AB, Aliased, "DuplicateField", []],
    ["an unknown member", "b", enumType(["b"]), enumType(["a"]), "UnknownVariant", []],
  ];
}

/** Data that was written as one type and is read as another. */
export function mismatchChecks(): Check[] {
  const Noise = struct({ a: array(record(array(string))), b: boolean, c: i32 });
  const noise = { a: [{ "}": ["]", '"', "é"] }, {}], b: true, c: -300 };
  const Hits = map(i32, i32);
  const hits = new Map([[404, 2]]);
  const checks: Check[] = [
    ...faults().map(
      ([name, value, written, read, code, path, needs]): Check => ({
        name,
        needs,
        run(subject) {
          const error = assertFault(() => subject.pass(value, written, read), code, [
            "value",
            ...path,
          ]);
          if (subject.has("positions")) assertSame(typeof error.offset, "number", "the offset");
        },
      }),
    ),
    {
      name: "an integer for a float",
      needs: ["floats"],
      run: (subject) => assertSame(subject.pass(3, i32, f64), 3, "reading"),
    },
    {
      name: "skipped values",
      run(subject) {
        const written = struct({ a: Noise, b: Noise, c: i32 });
        const read = struct({ b: ignored, c: i32 }, { unknownFields: "ignore" });
        const value = subject.pass({ a: noise, b: noise, c: 1 }, written, read);
        assertSame(value, { b: undefined, c: 1 }, "reading");
      },
    },
    {
      name: "a late tag",
      run(subject) {
        const value = { hits, junk: noise, kind: "log" };
        const written = struct({ hits: Hits, junk: Noise, kind: string });
        const read = union(
          "kind",
          { log: struct({ hits: Hits, junk: Noise }) },
          { tagging: "internal" },
        );
        assertSame(subject.pass(value, written, read), value, "reading");
      },
    },
    {
      name: "the order of keys",
      needs: ["keyOrder"],
      run(subject) {
        const keys = ["b", "10", "a", "9"];
        const type = map(string, i32);
        const read = subject.pass(new Map(keys.map((key) => [key, 0])), type, type);
        assertSame([...(read as Map<string, number>).keys()], keys, "the keys");
      },
    },
    {
      name: "the place of a fault",
      needs: ["positions"],
      run(subject) {
        const slice = subject.write(
          { a: ["é😀", "first", "second"] },
          struct({ a: array(string) }),
        );
        const text = typeof slice === "string" ? slice : String.fromCharCode(...slice);
        for (const [word, elements] of [
          ["first", [string, i32, string]],
          ["second", [string, string, i32]],
        ] as const) {
          const read = () => subject.read(struct({ a: tuple(elements) }), slice);
          const { offset = Number.NaN, line, column } = assertFault(read, "InvalidType");
          // A quote or a header may come before the text, which a format may also disguise.
          const at = text.indexOf(word);
          if (!(at < 0 ? offset < text.length : offset <= at && offset >= at - 9))
            throw new Error(`expected an offset at or just before ${at}, found ${offset}`);
          if (typeof slice !== "string") continue;
          const lines = slice.slice(0, offset).split("\n");
          assertSame([line, column], [lines.length, lines.at(-1)!.length + 1], "line and column");
        }
      },
    },
  ];
  return checks.map((check) => ({ ...check, needs: ["selfDescribing", ...(check.needs ?? [])] }));
}
