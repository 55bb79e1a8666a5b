// A bundler cannot shorten the names of properties, since it cannot tell who else uses them. The
// build does it for these, which no user and no other library sees. The compiled route of the tests
// runs on the same names, so one that is not internal fails there.
import { transformSync } from "esbuild";

/** The most frequent first, since they get the shortest names. */
export const INTERNAL_NAMES = `
  pending depth plans decoder environment output encoder writing fault ref compiledRead claim
  compiledWrite reading peek snippets standard inlining writeWellFormed takeOver access ancestor
  limit count container construction hasDefault escaped home descend present ready keyPosition
  beginEntry open skipValue parent level advance fail prelude scanString spaceEnd textFrom layout
  readHeat writeHeat beforeKey flattening hasRequired inherited names acceptsNull atKey block
  builtinFor byName claimKey compound constant countDropped cut describe emitObject emitRead
  emitReader emitWrite emitWriter encoding findKey hasElement hidden isPlain jump load locate
  makeRoom mapEnd note origin otherwise own put putUtf8 recall reshapes scan scanNumber scanWord
  serializeGuarded shape skipKey skipMemo skipString take toHold token trial tryInt tryString
  untyped visitScalar whenPresent withAttributes writeInstance writeUtf8
`
  .trim()
  .split(/\s+/);

const LETTERS = "etrnisoalcdupfhmgybvwxkSTEjFOWDzIANRBPCLMVKUqGHJYXZQ_$";

const shortNames = Object.fromEntries(
  INTERNAL_NAMES.map((name, i) => [
    name,
    LETTERS[i % LETTERS.length] + "e".repeat(i / LETTERS.length),
  ]),
);

const anyName = INTERNAL_NAMES.join("|");

/** A module's JavaScript with the short names, also in the code that it generates. */
export function shortenNames(source: string, sourcefile: string): { code: string; map: string } {
  const { code, map } = transformSync(source, {
    mangleProps: new RegExp(`^(${anyName})$`),
    mangleCache: shortNames,
    sourcefile,
    sourcemap: true,
  });
  // Generated code calls its objects by one letter.
  const inGeneratedCode = new RegExp(`(?<=\\b[dmorsw]\\.)(${anyName})\\b`, "g");
  return { code: code.replace(inGeneratedCode, (name) => shortNames[name]!), map };
}
