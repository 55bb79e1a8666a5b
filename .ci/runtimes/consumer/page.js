import { exercise } from "./exercise.js";

let generated = 0;
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    const made = new target(...args);
    generated++;
    return made;
  },
});

const violations = [];
const sentinel = new Promise((resolve) => {
  document.addEventListener("securitypolicyviolation", ({ blockedURI }) =>
    blockedURI === "inline" ? resolve() : violations.push(blockedURI),
  );
  document.addEventListener("inline-ran", resolve);
});

const compile = !location.search.includes("compile=false");

globalThis.outcome = exercise({ compile }).then(async () => {
  // Reports are queued. Once this script has run or been reported, the earlier ones have come.
  const script = document.createElement("script");
  script.textContent = 'document.dispatchEvent(new Event("inline-ran"))';
  document.head.append(script);
  await sentinel;
  return { compiled: generated > 0, violations };
});
