import { tuning } from "../../src/core/plan.js";
import { shortcuts } from "../../src/types/shortcuts/shortcuts.js";

// "visitor" never compiles. The others compile every type at its first use, which under
// "no-eval" the runtime forbids.
tuning.hot = process.env.GETTY_ROUTE === "visitor" ? Infinity : 0;

// "no-eval" also stands for the least bundle, which has no type to turn these on.
if (process.env.GETTY_ROUTE === "no-eval") {
  const off = { get: () => undefined, set() {}, configurable: true };
  Object.defineProperties(shortcuts, { scan: off, put: off, recall: off });
}
