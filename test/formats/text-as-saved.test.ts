import * as t from "getty-ts";
import * as json5 from "getty-ts/json5";
import * as toml from "getty-ts/toml";
import * as yaml from "getty-ts/yaml";
import * as zon from "getty-ts/zon";
import { describe, expect, test } from "vitest";
import { faultOf } from "../support/faults.js";
import { TEXT_FORMATS } from "./text-formats.js";

const FILES: Record<string, string> = {
  JSON5: "// Café\n{\n  name: 'Zoë 🌊',\n  note: 'a\\n\\\nb',\n  size: 1234.5, // cm\n}\n",
  ZON: '// Café\n.{\n    .name = "Zoë 🌊",\n    .note =\n    \\\\a\n    \\\\b\n    ,\n    .size = 1234.5, // cm\n}\n',
  YAML: "# Café\nname: Zoë 🌊\nnote: |-\n  a\n  b\nsize: 1234.5 # cm\n",
  TOML: '# Café\nname = "Zoë 🌊"\nnote = """\na\nb"""\nsize = 1234.5 # cm\n',
};
const VALUE = { name: "Zoë 🌊", note: "a\nb", size: 1234.5 };
const Item = t.struct({ name: t.string, note: t.string, size: t.f64 });

const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe.each(TEXT_FORMATS)("$name", ({ name, format, around }) => {
  const file = FILES[name]!;

  test.each<[string, string | Uint8Array]>([
    ["UTF-8", Buffer.from(file)],
    ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${file}`)],
    ["a string with a byte-order mark", `\ufeff${file}`],
    ["UTF-16LE", utf16(`\ufeff${file}`)],
    ["UTF-16BE", utf16(`\ufeff${file}`).swap16()],
    ["UTF-16LE without a mark", utf16(file)],
    ["CRLF", file.replaceAll("\n", "\r\n")],
    ["no last line end", file.trimEnd()],
    ["blank lines around it", `\n\n${file}\n  \n`],
  ])("reads %s", (_form, input) => expect(format.fromSlice(Item, input)).toEqual(VALUE));

  test("reads CR line ends, or says that it does not", () => {
    const read = () => format.fromSlice(Item, file.replaceAll("\n", "\r"));
    if (name === "TOML") expect(faultOf(read).message).toContain("not CR alone");
    else expect(read()).toEqual(VALUE);
  });

  test("names a legacy code page and its place", () => {
    const fault = faultOf(() => format.fromSlice(Item, Buffer.from(file, "latin1")));
    expect(fault).toMatchObject({ code: "Encoding", line: 1, offset: file.indexOf("é") });
  });

  test("counts offsets in the input's bytes and columns in characters", () => {
    const input = Buffer.from(`\ufeff${file.replaceAll("\n", "\r\n")}`);
    const fault = faultOf(() =>
      format.fromSlice(t.extend(t.omit(Item, ["size"]), { size: t.u8 }), input),
    );
    const before = file.slice(0, file.indexOf("1234")).split("\n");
    expect(fault).toMatchObject({
      offset: input.indexOf("1234"),
      line: before.length,
      column: before.at(-1)!.length + 1,
    });
  });

  test.each(["1,234.5", "1.234,5", "1234,5", "1 234", "\u22121", "١٢"])(
    "does not take %s for a number",
    (number) => {
      const fault = faultOf(() => format.fromSlice(t.record(t.f64), around(number)));
      expect(fault).toMatchObject({ code: expect.stringMatching(/Syntax|InvalidType/), line: 1 });
    },
  );

  test.each(["03/04/2024", "4.3.2024", "2024-03-04 10:00:00", "2024-02-30"])(
    "does not take %s for a date",
    (date) => {
      const fault = faultOf(() => format.fromSlice(t.record(t.date), around(`"${date}"`)));
      expect(fault).toMatchObject({ code: "InvalidValue", path: ["a"] });
    },
  );
});

test.each([
  ["curly quotes", json5, "{a: \u201cb\u201d}"],
  ["curly quotes", zon, ".{ .a = \u201cb\u201d }"],
  ["curly quotes", toml, "a = \u2018b\u2019"],
  ["no-break", zon, ".{ .a =\u00a01 }"],
  ["no-break", toml, "a =\u00a01"],
  ["no-break", yaml, "a:\u00a01\nb: 2"],
])("a syntax error names %s (%#)", (cause, format, text) => {
  expect(faultOf(() => format.fromSlice(t.any, text)).hint).toContain(cause);
});
