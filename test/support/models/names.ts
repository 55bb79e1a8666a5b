import type * as t from "getty-ts";
import type { Choices } from "./model.js";

/** Text that would break out of a string, a template or a comment in generated code. */
export const HOSTILE_NAMES = [
  '"',
  "'",
  "`",
  "\\",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: that is the point
  "${0}",
  "*/",
  "//",
  "\n",
  "\u2028",
  "\0",
  "</script>",
  "é",
  "日本語",
  "😀",
  " ",
  "$&",
];

const capital = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

const CONVENTIONS: [t.Convention | undefined, (first: string, second: string) => string][] = [
  [undefined, (a, b) => a + capital(b)],
  ["snake_case", (a, b) => `${a}_${b}`],
  ["lowercase", (a, b) => a + b],
  ["UPPERCASE", (a, b) => (a + b).toUpperCase()],
  ["camelCase", (a, b) => a + capital(b)],
  ["PascalCase", (a, b) => capital(a) + capital(b)],
  ["SCREAMING_SNAKE_CASE", (a, b) => `${a}_${b}`.toUpperCase()],
  ["kebab-case", (a, b) => `${a}-${b}`],
  ["SCREAMING-KEBAB-CASE", (a, b) => `${a}-${b}`.toUpperCase()],
  [(name) => `@${name}`, (a, b) => `@${a}${capital(b)}`],
];

export interface Naming {
  options: { renameAll?: t.Convention };
  /** A new declared name and its wire name. */
  next(): [key: string, name: string];
}

/** Names under a random convention. With `builtins`, also those that every object inherits. */
export function naming(choices: Choices, builtins = false): Naming {
  const [renameAll, join] = choices.oneIn(3) ? choices.pick(CONVENTIONS) : CONVENTIONS[0]!;
  const special = ["__proto__", "constructor", "toString", "", "0", "length", "class"];
  return {
    options: renameAll ? { renameAll } : {},
    next() {
      if (!renameAll && choices.oneIn(5)) {
        const key =
          (builtins && choices.oneIn(2)
            ? special.splice(choices.below(special.length || 1), 1)[0]
            : undefined) ?? oddName(choices);
        return [key, key];
      }
      const [first, second] = [choices.pick(["a", "user", "averyverylongprefix"]), choices.word()];
      return [first + capital(second), join(first, second)];
    },
  };
}

export const oddName = (choices: Choices): string =>
  choices.pick(["", ...HOSTILE_NAMES]) + choices.word();
