import type { Convention } from "../core/attributes.js";
import { quote } from "../core/error.js";
import { unsupported } from "../core/faults.js";

// A run of capitals is one word, but for its last letter if that starts the next: `HTTPServer`.
// A lone `s` after it is a plural (`userIDs`), and digits stay with the word before them.
const WORD = /\p{Lu}{2,}s(?!\p{Ll})\d*|\p{Lu}+(?![\p{Ll}\p{M}])\d*|\p{Lu}?[^\p{Lu}\s_-]+/gu;

/** The wire name that a convention gives to a declared name. */
export function applyConvention(name: string, convention: Convention | undefined): string {
  if (!convention) return name;
  if (typeof convention === "function") return convention(name);
  // Marks such as those of `_id` and `$ref` are not word breaks.
  const [, lead, rest, trail] = /^([_$]*)(.*?)(_*)$/s.exec(name)!;
  const words = (rest!.match(WORD) ?? []).map((word) => word.toLowerCase());
  /** The words from `firstCapital` on start with a capital. */
  const joined = (separator: string, firstCapital = Infinity): string =>
    lead +
    words
      .map((word, i) =>
        i < firstCapital ? word : word.replace(/./u, (first) => first.toUpperCase()),
      )
      .join(separator) +
    trail;
  const wireName = {
    lowercase: name.toLowerCase(),
    UPPERCASE: name.toUpperCase(),
    camelCase: joined("", 1),
    PascalCase: joined("", 0),
    snake_case: joined("_"),
    SCREAMING_SNAKE_CASE: joined("_").toUpperCase(),
    "kebab-case": joined("-"),
    "SCREAMING-KEBAB-CASE": joined("-").toUpperCase(),
  }[convention];
  if (typeof wireName !== "string") throw unsupported(`unknown convention ${quote(convention)}`);
  return wireName;
}

/** Adds a wire name to a table of them, refusing one that is taken. */
export function claimName<K, V>(table: Map<K, V>, name: K, owner: V): void {
  if (table.has(name) && table.get(name) !== owner)
    throw unsupported(`the wire name ${quote(name)} is used twice`);
  table.set(name, owner);
}

/** Refuses a name that the type does not declare: it is a typo that would do nothing. */
export function checkDeclared(names: readonly string[], declared: readonly string[]): void {
  for (const name of names) {
    if (!declared.includes(name)) throw unsupported(`${quote(name)} is not a member of this type`);
  }
}

/** Whether the names differ only in case and separators, or by one slip of the finger. */
function isNear(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const tailsMatch = (i: number, j: number): boolean => a.slice(start + i) === b.slice(start + j);
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start] && tailsMatch(2, 2);
  return (
    a === b ||
    (b.length > 2 && (isSwap || tailsMatch(1, 1) || tailsMatch(1, 0) || tailsMatch(0, 1)))
  );
}

/** "did you mean …?", if a known name is near the one found. */
export function suggest(found: string, known: Iterable<unknown>): string | undefined {
  const fold = (name: unknown): string => `${name}`.slice(0, 99).toLowerCase().replace(/[_-]/g, "");
  const near = [...known].find((name) => isNear(fold(found), fold(name)));
  return near === undefined ? undefined : `did you mean ${quote(near)}?`;
}
