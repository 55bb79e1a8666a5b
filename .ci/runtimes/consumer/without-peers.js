import { rejects } from "node:assert/strict";
import manifest from "getty-ts/package.json" with { type: "json" };

const peers = { "./yaml": "yaml", "./toml": "smol-toml" };

for (const entry of Object.keys(manifest.exports)) {
  if (entry === "./package.json") continue;
  const loading = import(`getty-ts${entry.slice(1)}`);
  if (entry in peers) await rejects(loading, new RegExp(`Cannot find package '${peers[entry]}'`));
  else await loading;
}
