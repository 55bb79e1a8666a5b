import fc from "fast-check";
import * as t from "getty-ts";
import { describe, expect, test } from "vitest";
import { cborFormat } from "../../src/formats/cbor/format.js";
import { jsonFormat } from "../../src/formats/json/format.js";
import { s2sFormat } from "../../src/formats/s2s/format.js";
import { SUBJECTS } from "../fuzz/formats.js";
import { runs } from "../properties/runs.js";
import { typedValues } from "../support/arbitrary.js";
import { damageBytes, damageValue } from "../support/damage.js";
import { Random } from "../support/random.js";
import { fingerprint } from "../support/same.js";
import { onBothRoutes, randomOptions } from "./both-routes.js";

const ENCODER = `writeNull writeVoid writeSome writeBool writeInt writeFloat writeString writeBytes
  writeEnum begin beginElement writeKey end finish`.split(/\s+/);
const DECODER = ["read", "hasNext", "readKey", "finish"];

let calls: string[] = [];

/** The public methods of an encoder or a decoder, each of which notes its calls. */
function noting(inner: object, names: string[]): object {
  const methods = inner as Record<string, (...parameters: unknown[]) => unknown>;
  const noted =
    (name: string) =>
    (...parameters: unknown[]) => {
      calls.push(`${name} ${fingerprint(parameters.filter((given) => given !== undefined))}`);
      return methods[name]!(...parameters);
    };
  return Object.fromEntries(
    names.filter((name) => methods[name]).map((name) => [name, noted(name)]),
  );
}

/** A format as a user could have written it. A rewind takes back the calls since its mark. */
function asUserFormat(format: t.Format<never>) {
  return t.defineFormat<Uint8Array>({
    name: "noted",
    humanReadable: format.humanReadable,
    selfDescribing: format.selfDescribing ?? true,
    createEncoder: (...given) => noting(format.createEncoder(...given), ENCODER) as t.Encoder,
    createDecoder(...given) {
      const inner = format.createDecoder(...(given as Parameters<typeof format.createDecoder>));
      return {
        ...(noting(inner, DECODER) as Pick<t.Decoder, "read">),
        get position() {
          return inner.position;
        },
        get value() {
          return inner.value;
        },
        ...(inner.readNative && { readNative: inner.readNative.bind(inner) }),
        mark: () => [inner.mark(), [...calls]],
        rewind([mark, before]: [unknown, string[]]) {
          inner.rewind(mark);
          calls = [...before];
        },
        release: () => inner.release?.(),
      };
    },
  });
}

/** The routes must agree, and if they succeed, in their calls of the format too. */
function withSameCalls<T>(options: t.Options, call: (options: t.Options) => T) {
  const seen: string[][] = [];
  const outcome = onBothRoutes(options, (own) => {
    calls = [];
    const result = call(own);
    seen.push(calls);
    return result;
  });
  expect(seen[0]).toEqual(seen[1]);
  return outcome;
}

describe.runIf(process.env.GETTY_ROUTE === "compiled")(
  "a user's format gets the same calls",
  () => {
    test.each([
      ["keys are names", "json", jsonFormat],
      ["keys are values and containers have counts", "cbor", cborFormat],
      ["only the type says what comes", "s2s", s2sFormat],
    ])("on both routes, where %s", (_trait, name, model) => {
      const format = asUserFormat(model as t.Format<never>);
      const { features, tokens } = SUBJECTS[name]!;
      const property = fc.property(typedValues(features), fc.nat(), (typed, seed) => {
        const random = new Random(seed);
        const options = randomOptions(random);
        const type = t.array(typed.type);
        const value = [typed.value, typed.value];
        const written = withSameCalls(options, (o) => format.toBytes(value, type, o));
        if (written.error) return;
        for (let i = 0; i < 4; i++) {
          const input = i ? damageBytes(written.value, tokens, random) : written.value;
          const damaged = damageValue(value, random) as unknown[];
          withSameCalls(options, (o) => format.fromSlice(type, input, o));
          withSameCalls(options, (o) => format.toBytes(damaged, type, o));
        }
      });
      fc.assert(property, runs(5));
    });
  },
);
