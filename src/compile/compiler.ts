import { generalReads, generalWrites } from "../core/general-snippets.js";
import type { Compiler } from "../core/plan.js";
import type { Snippets } from "../core/snippets.js";
import { Collectors } from "./collectors.js";
import { Readers } from "./readers.js";
import { Writers } from "./writers.js";

/** The compiler of a format, with the snippets that it supplies if any. */
export function compilerFor({
  read = generalReads,
  write = generalWrites,
}: Snippets = {}): Compiler {
  const readers = new Readers(read);
  return { readers, collectors: new Collectors(readers), writers: new Writers(write) };
}
