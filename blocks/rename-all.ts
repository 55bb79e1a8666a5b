import * as t from "getty-ts";

/**
 * Names the fields of every struct, the members of every enum and the variants of every union by
 * a convention. A name that `rename` gives wins. The keys of records and maps are data, and stay.
 */
export function renameAll(convention: t.Convention): t.Block {
  // A misspelt convention should fail here, not at the first call.
  if (typeof convention !== "function") t.enum(["name"], { renameAll: `${convention}` });
  return {
    is: ({ kind }) => kind === "struct" || kind === "enum" || kind === "union",
    attributes: { renameAll: convention },
    wire: (type) => type,
  };
}
