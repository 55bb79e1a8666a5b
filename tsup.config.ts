import { defineConfig } from "tsup";
import { withArrowFunctions } from "./scripts/arrow-functions.js";
import { shortenNames } from "./scripts/short-names.js";

// One output file per module, so that a bundler drops every type and format a program leaves unused.
export default defineConfig({
  entry: ["src/**/*.ts", "blocks/**/*.ts"],
  // Every import stays an import. This, unlike `bundle: false`, gives classes that minify better.
  external: [/\.js$/, "getty-ts"],
  splitting: false,
  format: "esm",
  target: "es2022",
  platform: "neutral",
  plugins: [
    {
      name: "minify-ahead",
      renderChunk: (code, { path }) => ({
        code: withArrowFunctions(shortenNames(code, path).code),
      }),
    },
  ],
  minifySyntax: true,
  clean: true,
  silent: true,
});
