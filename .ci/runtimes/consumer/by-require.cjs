const { equal } = require("node:assert/strict");
const t = require("getty-ts");
const json = require("getty-ts/json");

for (const entry of Object.keys(require("getty-ts/package.json").exports)) {
  require(`getty-ts${entry.slice(1)}`);
}
equal(json.fromSlice(t.u64, "9007199254740993"), 9007199254740993n);
equal(json.tryFromSlice(t.u8, "256").error instanceof t.GettyError, true);
