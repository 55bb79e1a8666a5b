import { defineConfig } from "tsup";
import { withArrowFunctions } from "./scripts/arrow-functions.js";
import { shortenNames } from "./scripts/short-names.js";

// One output file per module, so that a bundler drops every type and format a program leaves unused.
export default defineConfig({
  entry: ["src/**/*.ts", "blocks/**/*.ts"],
  external: [/\.js$/, "getty-ts"],
  splitting: false,
  format: "esm",
  target: "es2022",
  platform: "neutral",
  plugins: [
    {
      name: "short-names",
      renderChunk: (code, { path }) => ({
        code: withArrowFunctions(shortenNames(code, path).code),
      }),
    },
  ],
  minifySyntax: true,
  clean: true,
  silent: true,
});
