import * as words from "../documents/generated/vocabulary.js";
import { items } from "./parts.js";

const HANDLE = /^[a-z0-9_]+$/;

/** A form with a constraint on each of its five fields. */
export const signUps = {
  name: "sign-ups",
  type: (t) =>
    t.struct({
      email: t.constrain(t.string, { format: "email" }),
      handle: t.constrain(t.string, { pattern: HANDLE }),
      password: t.constrain(t.string, { minLength: 8 }),
      age: t.constrain(t.u8, { min: 18 }),
      tags: t.constrain(t.array(t.string), { maxLength: 5 }),
    }),
  generate: items((random, id) => ({
    email: `${words.word(random)}${random.count(999)}@example.com`,
    handle: `user_${id}`,
    password: `${words.word(random)}-${random.integer(1e6, 1e7)}`,
    age: random.integer(18, 90),
    tags: random.list(0, 3, () => words.word(random)),
  })),
  zod: (z) =>
    z.object({
      email: z.email(),
      handle: z.string().regex(HANDLE),
      password: z.string().min(8),
      age: z.int().min(18).max(255),
      tags: z.array(z.string()).max(5),
    }),
};

export const faultySignUps = [
  {
    ...signUps,
    name: "three-constraints",
    faultyFields: ["email", "password", "age"],
    toWire: (form) => ({ ...form, email: form.handle, password: "short", age: 17 }),
  },
  {
    ...signUps,
    name: "two-types-one-missing",
    faultyFields: ["email", "age", "tags"],
    toWire: ({ tags: _missing, ...form }) => ({ ...form, email: null, age: `${form.age}` }),
  },
];
