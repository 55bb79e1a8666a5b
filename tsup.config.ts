import { defineConfig } from "tsup";

// One output file per module, so that a bundler drops every type and format a program leaves unused.
export default defineConfig({
  entry: ["src/**/*.ts", "blocks/**/*.ts"],
  bundle: false,
  format: "esm",
  target: "es2022",
  platform: "neutral",
  clean: true,
  silent: true,
});
