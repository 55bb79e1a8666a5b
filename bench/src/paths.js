import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));

/** npm runs scripts in `bench/`, but a path means what it meant where the command was typed. */
export const resolveUserPath = (path) => resolve(process.env.INIT_CWD ?? "", path);

export function folderFromEnvironment(variable, defaultFromRoot) {
  const override = process.env[variable];
  return override ? resolveUserPath(override) : resolve(projectRoot, defaultFromRoot);
}
