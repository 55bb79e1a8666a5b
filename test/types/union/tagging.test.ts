import * as t from "getty-ts";
import { describe } from "vitest";
import {
  reads,
  refusesToDeclare,
  refusesToRead,
  refusesToWrite,
  roundTrips,
} from "../../support/tables.js";

const variants = { circle: t.struct({ r: t.f64 }), label: t.string, none: t.void };
const Internal = t.union("kind", variants);
const External = t.union("kind", variants, { tagging: "external" });
const Adjacent = t.union("kind", variants, { tagging: "adjacent", content: "data" });

const circle = { kind: "circle", r: 1 };
const label = { kind: "label", value: "a" };
const none = { kind: "none" };

describe("internal", () => {
  roundTrips([
    ['{"kind":"circle","r":1}', Internal, circle],
    ['{"kind":"label","value":"a"}', Internal, label],
    ['{"kind":"none"}', Internal, none],
  ]);
  reads([
    ['[{"r":1,"kind":"circle"},{"value":"a","kind":"label"}]', t.array(Internal), [circle, label]],
    ['{"é":{"kind":"label"},"kind":"none"}', Internal, none, { unknownFields: "ignore" }],
    ['{"kind":"none","kind":"label"}', Internal, none, { duplicateFields: "first" }],
    ['{"kind":"none","r":1,"kind":"circle"}', Internal, circle, { duplicateFields: "last" }],
  ]);
  refusesToRead([
    ['‸"none"', Internal, "InvalidType"],
    ['‸{"r":1}', Internal, "MissingField"],
    ['‸{"kind":"label"}', Internal, "MissingField"],
    ['{"r":1,"kind":‸"square"}', Internal, ["UnknownVariant", "kind"]],
    ['{"kind":‸"toString"}', Internal, ["UnknownVariant", "kind"]],
    ['{"kind":‸null}', Internal, ["InvalidType", "kind"]],
    ['{"r":‸"1","kind":"circle"}', Internal, ["InvalidType", "r"]],
    ['{"kind":"none",‸"r":1}', Internal, "UnknownField"],
    ['{"kind":"none",‸"kind":"none"}', Internal, "DuplicateField"],
    ['{"r":[1‸},"kind":"circle"}', Internal, ["Syntax", "r"]],
  ]);
});

describe("external", () => {
  roundTrips([
    ['{"circle":{"r":1}}', External, circle],
    ['{"label":"a"}', External, label],
    ['{"none":null}', External, none],
  ]);
  reads([['["none",{"none":{}}]', t.array(External), [none, none]]]);
  refusesToRead([
    ["‸{}", External, "InvalidLength"],
    ['‸{"none":null,"label":"a"}', External, "InvalidLength"],
    ['{‸"square":1}', External, "UnknownVariant"],
    ['‸"square"', External, "UnknownVariant"],
    ['‸"circle"', External, "InvalidType"],
    ['{"circle":{"r":‸null}}', External, ["InvalidType", "circle", "r"]],
    ['{"none":‸{"a":1}}', External, ["InvalidLength", "none"]],
    ["‸[]", External, "InvalidType"],
  ]);
});

describe("adjacent", () => {
  roundTrips([
    ['{"kind":"circle","data":{"r":1}}', Adjacent, circle],
    ['{"kind":"label","data":"a"}', Adjacent, label],
    ['{"kind":"none"}', Adjacent, none],
    [
      '{"kind":"circle","value":{"r":1}}',
      t.union("kind", variants, { tagging: "adjacent" }),
      circle,
    ],
  ]);
  reads([
    ['{"data":{"r":1},"kind":"circle"}', Adjacent, circle],
    ['{"kind":"none","data":null}', Adjacent, none],
  ]);
  refusesToRead([
    ['‸{"kind":"circle"}', Adjacent, "MissingField"],
    ['{"data":{"r":‸""},"kind":"circle"}', Adjacent, ["InvalidType", "data", "r"]],
    ['{"kind":"none","data":‸1}', Adjacent, ["InvalidType", "data"]],
    ['{"kind":"label","data":"a",‸"z":1}', Adjacent, "UnknownField"],
  ]);
});

describe.each([Internal, External, Adjacent])("writing with $options.tagging checks", (Shape) => {
  refusesToWrite([
    ["none", Shape, "InvalidType"],
    [null, Shape, "InvalidType"],
    [{ r: 1 }, Shape, ["InvalidType", "kind"]],
    [{ kind: "square" }, Shape, ["UnknownVariant", "kind"]],
    [{ kind: "circle", r: "1" }, Shape, ["InvalidType", "r"]],
    [{ kind: "label" }, Shape, ["InvalidType", "value"]],
  ]);
});

describe("names", () => {
  const Named = t.union(
    "kind",
    { bigBox: t.void, two: t.void, text: t.void, no: t.void },
    {
      renameAll: "kebab-case",
      rename: { two: 2, text: "2", no: false },
      aliases: { two: [3, "ii"] },
    },
  );
  const Versioned = t.union("v", { old: t.void }, { rename: { old: 0 } });
  roundTrips([
    ['{"kind":"big-box"}', Named, { kind: "bigBox" }],
    ['{"kind":2}', Named, { kind: "two" }],
    ['{"kind":"2"}', Named, { kind: "text" }],
    ['{"kind":false}', Named, { kind: "no" }],
    ['{"v":0}', Versioned, { v: "old" }],
    ['{"__proto__":"a"}', t.union("__proto__", { a: t.struct({}) }), { ["__proto__"]: "a" }],
  ]);
  reads([
    ['[{"kind":3},{"kind":"ii"},{"kind":2.0}]', t.array(Named), Array(3).fill({ kind: "two" })],
  ]);
  refusesToRead([
    ['{"kind":‸"bigBox"}', Named, ["UnknownVariant", "kind"]],
    ['{"kind":‸"false"}', Named, ["UnknownVariant", "kind"]],
    ['{"v":‸"0"}', Versioned, ["UnknownVariant", "v"]],
  ]);
});

refusesToDeclare([
  [/needs a variant/, () => t.union("kind", {})],
  [/like the tag/, () => t.union("r", variants)],
  [/like the tag/, () => t.union("value", variants)],
  [
    /"kind" is used twice/,
    () => t.union("kind", { a: t.struct({ b: t.field(t.u8, { rename: "kind" }) }) }),
  ],
  [/both named "kind"/, () => t.union("kind", variants, { tagging: "adjacent", content: "kind" })],
  [/content needs/, () => t.union("kind", variants, { content: "data" })],
  [/"untagged"/, () => t.union("kind", variants, { tagging: "untagged" as never })],
  [
    /must be a string/,
    () => t.union("kind", variants, { tagging: "external", rename: { none: 0 } }),
  ],
  [/"none" is used twice/, () => t.union("kind", variants, { rename: { label: "none" } })],
  [/fallback "none"/, () => t.union("kind", variants, { fallback: "none" })],
]);
