import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** The whole suite runs once a route. See test/support/route.ts. */
const route = (name: string, execArgv: string[] = []) => ({
  extends: true as const,
  test: {
    name,
    include: ["test/**/*.test.ts"],
    exclude: ["test/docs/**"],
    setupFiles: ["test/support/route.ts"],
    env: { GETTY_ROUTE: name },
    execArgv,
  },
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
    testTimeout: 60_000,
    isolate: false,
    projects: [
      route("compiled"),
      route("visitor"),
      route("no-eval", ["--disallow-code-generation-from-strings"]),
      { extends: true, test: { name: "docs", include: ["test/docs/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "types",
          include: [],
          typecheck: {
            enabled: true,
            include: ["test/**/*.test-d.ts"],
            tsconfig: "test/tsconfig.json",
          },
        },
      },
    ],
    coverage: {
      include: ["src/**/*.ts", "blocks/**/*.ts"],
      reporter: [["text", { skipFull: true }], "html"],
      thresholds: { lines: 95, branches: 90 },
    },
  },
});
