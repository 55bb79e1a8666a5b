import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** The whole suite runs once a route. See test/support/route.ts. */
const route = (name: string, execArgv: string[] = []) => ({
  extends: true as const,
  test: { name, env: { GETTY_ROUTE: name }, execArgv },
});

export default defineConfig({
  resolve: {
    alias: [
      { find: /^getty-ts$/, replacement: at("src/index.ts") },
      { find: /^getty-ts\/blocks$/, replacement: at("blocks/index.ts") },
      { find: /^getty-ts\/(schema|testing)$/, replacement: at("src/$1/index.ts") },
      { find: /^getty-ts\/(\w+)$/, replacement: at("src/formats/$1/index.ts") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/route.ts"],
    testTimeout: 60_000,
    isolate: false,
    projects: [
      route("compiled"),
      route("visitor"),
      route("no-eval", ["--disallow-code-generation-from-strings"]),
    ],
  },
});
