import { exercise } from "./exercise.js";

await exercise();
await exercise({ compile: false });
