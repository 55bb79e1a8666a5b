/** Zig's keywords, with those that only older versions have. */
const KEYWORDS =
  /^(?:addrspace|align|allowzero|and|anyframe|anytype|asm|async|await|break|callconv|catch|comptime|const|continue|defer|else|enum|errdefer|error|export|extern|fn|for|if|inline|linksection|noalias|noinline|nosuspend|opaque|or|orelse|packed|pub|resume|return|struct|suspend|switch|test|threadlocal|try|union|unreachable|usingnamespace|var|volatile|while)$/;

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what Zig escapes
const NEEDS_ESCAPE = /["\\\x00-\x1f\x7f\ufeff]/g;

const ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\ufeff": "\\u{feff}",
};

export function stringLiteral(text: string): string {
  const escaped = text.replace(
    NEEDS_ESCAPE,
    (character) =>
      ESCAPES[character] ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  return `"${escaped}"`;
}

/** A field's name or an enum literal: `.name`, or `.@"like this"`. */
export function dottedName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) && !KEYWORDS.test(name)
    ? `.${name}`
    : `.@${stringLiteral(name)}`;
}
