import * as z from "zod";

// With `strict`, a schema that cannot be compiled is an error and not a silent slow path.
const compile = (schema) => z.compile(schema, { strict: true });

export function readText(model) {
  // Not `strict`: zod cannot compile a recursive schema, and interprets it as it would for a user.
  const schema = z.compile(z.array(model.zod(z)));
  return (text) => schema.parse(JSON.parse(text));
}

const parser = (schema) => (items) => items.map((item) => schema.parse(item));

export const parse = (model) => parser(model.zod(z));
export const parseCompiled = (model) => parser(compile(model.zod(z)));

export function refuse(model) {
  const schema = model.zod(z);
  return (texts) => texts.map((text) => schema.safeParse(JSON.parse(text)));
}

/** zod may put off making its error until it is asked for. */
export function refuseWithError(model) {
  const schema = model.zod(z);
  return (texts) => texts.map((text) => ({ error: schema.safeParse(JSON.parse(text)).error }));
}

export function safeParse(model) {
  const schema = model.zod(z);
  return (items) => items.map((item) => schema.safeParse(item).data);
}

export function refuseValue(model) {
  const schema = model.zod(z);
  return (items) => items.map((item) => schema.safeParse(item));
}

/** A form needs the issues, so they are read. */
export function findIssues(model) {
  const schema = model.zod(z);
  return (items) => items.map((item) => schema.safeParse(item).error?.issues);
}
