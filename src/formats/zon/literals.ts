/** Zig's keywords, with those that only older versions have. */
const KEYWORDS =
  /^(?:addrspace|align|allowzero|and|anyframe|anytype|asm|async|await|break|callconv|catch|comptime|const|continue|defer|else|enum|errdefer|error|export|extern|fn|for|if|inline|linksection|noalias|noinline|nosuspend|opaque|or|orelse|packed|pub|resume|return|struct|suspend|switch|test|threadlocal|try|union|unreachable|usingnamespace|var|volatile|while)$/;

/** Control characters, and what some version of Zig refuses to see in a source file. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\ufeff]/u;
const NEEDS_ESCAPE = /["\\\p{Cc}\u2028\u2029\ufeff]/gu;

const ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};

function escapeOf(character: string): string {
  const code = character.charCodeAt(0);
  const digits = code.toString(16).padStart(2, "0");
  return ESCAPES[character] ?? (code < 0x80 ? `\\x${digits}` : `\\u{${digits}}`);
}

export const stringLiteral = (text: string): string => `"${text.replace(NEEDS_ESCAPE, escapeOf)}"`;

/** The lines of a text that has several, if `\\` lines, which have no escapes, can hold them. */
export function literalLines(text: string): string[] | undefined {
  const lines = text.split("\n");
  return lines.length > 1 && !lines.some((line) => UNPRINTABLE.test(line)) ? lines : undefined;
}

/** A field's name or an enum literal: `.name`, or `.@"like this"`. */
export function dottedName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) && !KEYWORDS.test(name)
    ? `.${name}`
    : `.@${stringLiteral(name)}`;
}
