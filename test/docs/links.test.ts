import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { pages, root } from "./samples.js";

const prose = (text: string) => text.replace(/^ *```.*?^ *```$/gms, "");

const anchorsOf = (text: string) =>
  [...prose(text).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title!
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

function leadsSomewhere(from: string, link: string): boolean {
  const [file, anchor] = link.split("#");
  const path = file ? join(dirname(from), file) : from;
  if (!anchor) return existsSync(join(root, path));
  return anchorsOf(pages.find((page) => page.path === path)?.text ?? "").includes(anchor);
}

test.each(pages)("the links of $path lead somewhere", ({ path, text }) => {
  const links = [...prose(text).matchAll(/\]\(([^):\s]+)\)/g)].map((match) => match[1]!);
  expect(links.filter((link) => !leadsSomewhere(path, link))).toEqual([]);
});

test("the README links every page", () => {
  const unlinked = pages.slice(1).filter(({ path }) => !pages[0]!.text.includes(`](${path})`));
  expect(unlinked.map(({ path }) => path)).toEqual([]);
});
