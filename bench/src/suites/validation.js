import { entry } from "../contenders/index.js";
import { flat } from "../documents/document.js";
import {
  accountSources,
  faultySignUpSources,
  invalidSources,
  signUpSources,
} from "../models/index.js";
import { assertSameValue } from "../same-value.js";

const sameAsModel = (document) => (output) => assertSameValue(output, document.value);

const validating = (operation) => ({
  target: 0.7,
  sources: accountSources,
  entries: [
    entry("zod-models", "parse", "zod"),
    entry("getty-models", operation, "getty"),
    entry("zod-models", "parseCompiled", "z.compile"),
    entry("arktype", "parse"),
  ],
  input: (document) => document.parsedWire,
  verifier: sameAsModel,
});

/** Every input must be refused, for the field that is at fault. */
const blames =
  (namesField) =>
  ({ shape, value }) =>
  (results) =>
    assertSameValue(
      results.map((result) => namesField(result, shape.faultyField)),
      value.map(() => true),
    );

const zodVerifier = blames(({ error }, field) => error?.issues[0].path[0] === field);

/** Every input must have an issue for each faulty field, and no other. */
const blamesAll =
  (issuesOf) =>
  ({ shape, value }) =>
  (results) =>
    assertSameValue(
      results.map((result) => issuesOf(result)?.map(({ path, field }) => path[0] ?? field)),
      value.map(() => shape.faultyFields),
    );

export const validationRows = [
  {
    name: "from-value",
    title: "`fromValue` of a ten-field object against zod's `parse`",
    ...validating("fromValue"),
  },
  {
    name: "standard-validate",
    title: "Standard Schema `validate` of a ten-field object against zod's `parse`",
    ...validating("validate"),
  },
  {
    name: "is",
    title: "`is` of a ten-field object against zod's `parse`",
    target: 0.4,
    sources: accountSources,
    entries: [entry("zod-models", "parse", "zod"), entry("getty-models", "is", "getty")],
    input: (document) => document.parsedWire,
    verifier:
      ({ value }) =>
      (output) =>
        assertSameValue(
          output,
          value.map(() => true),
        ),
    baselineVerifier: sameAsModel,
  },
  {
    name: "sign-up",
    title: "Standard Schema `validate` of a form with five constraints against zod's `safeParse`",
    target: 0.7,
    sources: signUpSources,
    entries: [entry("zod-models", "safeParse", "zod"), entry("getty-models", "validate", "getty")],
    input: (document) => document.parsedWire,
    verifier: sameAsModel,
  },
  {
    name: "sign-up-faults",
    title: "`validate` of that form with three faults against zod's `safeParse`",
    target: 1.5,
    sources: faultySignUpSources,
    entries: [
      entry("zod-models", "refuseValue", "zod"),
      entry("getty-models", "findIssues", "getty"),
      entry("zod-models", "findIssues", "zod, issues read"),
      entry("getty-models", "findIssuesInError", "tryFromValue, issues read"),
    ],
    input: (document) => document.parsedWire,
    verifier: blamesAll((issues) => issues),
    baselineVerifier: blamesAll(({ error }) => error?.issues),
  },
  {
    name: "invalid",
    title: "`tryFromSlice` of a small invalid input against `JSON.parse` and zod's `safeParse`",
    target: 2,
    sources: invalidSources,
    entries: [
      entry("zod-models", "refuse", "zod"),
      entry("getty-models", "refuse", "getty"),
      { ...entry("zod-models", "refuseWithError", "zod, error read"), verifier: zodVerifier },
      {
        ...entry("arktype", "refuse"),
        verifier: blames((errors, field) => errors.issues?.[0].path[0] === field),
      },
    ],
    input: (document) => document.parsedWire.map((item) => flat(JSON.stringify(item))),
    verifier: blames(({ error }, field) =>
      error?.code === "MissingField" ? error.reason.includes(field) : error?.path[0] === field,
    ),
    baselineVerifier: zodVerifier,
  },
];
