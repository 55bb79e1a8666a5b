import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root =
  process.env.GETTY_TEST_DATA ?? fileURLToPath(new URL("../../../shared/data", import.meta.url));

/** The public test files are not part of the project; tests that read them skip without them. */
export const hasData = existsSync(root);

export const dataPath = (...parts: string[]) => join(root, ...parts);
