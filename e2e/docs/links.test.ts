import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { expect, it } from "vitest";
import { PAGES } from "./pages.ts";

const withoutCode = (text) => text.replace(/^```.*?^```/gms, "");

/** The anchors that GitHub gives a page's headings. A repeated one gets a number. */
function anchorsOf(text) {
  const anchors = [];
  for (const [, heading] of withoutCode(text).matchAll(/^#{1,6} (.+)$/gm)) {
    const words = heading.replace(/\]\([^)]*\)/g, "").replace(/[^\p{L}\p{N}_ -]/gu, "");
    const slug = words.toLowerCase().replaceAll(" ", "-");
    let anchor = slug;
    for (let count = 1; anchors.includes(anchor); count++) anchor = `${slug}-${count}`;
    anchors.push(anchor);
  }
  return anchors;
}

function brokenLinks(page, text) {
  const links = Array.from(withoutCode(text).matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => link);
  return links.filter((link) => {
    const [path, anchor] = link.split("#");
    const file = resolve(page, "..", path);
    if (!existsSync(file)) return true;
    return anchor !== undefined && !anchorsOf(path ? readFileSync(file, "utf8") : text).includes(anchor);
  });
}

it.each([...PAGES, "CHANGELOG.md"])("%s links to files and headings that exist", (page) => {
  expect(brokenLinks(page, readFileSync(page, "utf8"))).toEqual([]);
});

it("has every page in the contents", () => {
  const contents = readFileSync("docs/README.md", "utf8");
  const names = PAGES.map((page) => basename(page)).filter((name) => name !== "README.md");
  expect(names.filter((name) => !contents.includes(`](${name})`))).toEqual([]);
});

it("has the pages that messages and comments in the code name", () => {
  const files = ["src", "spec-tests", "bench", "build"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`),
  );
  const links = files
    .filter((file) => /\.[jt]s$/.test(file) && !file.includes("node_modules"))
    .flatMap((file) => readFileSync(file, "utf8").match(/\bdocs\/[\w-]+\.md(#[\w-]+)?/g) ?? []);
  expect(links).not.toEqual([]);
  expect(brokenLinks("README.md", links.map((link) => `[page](${link})`).join("\n"))).toEqual([]);
});

it("finds a missing file, and a missing heading on this page or another", () => {
  const good = ["ast.md", "ast.md#errors", "#the-intl-namespace", "#the-intl-namespace-1"];
  const bad = ["none.md", "ast.md#none", "#errors", "#comment"];
  const headings = "# The `intl:` namespace\n## The intl namespace\n```sh\n# comment\n```\n";
  const text = headings + [...good, ...bad].map((link) => `[text](${link})`).join("\n");
  expect(brokenLinks("docs/page.md", text)).toEqual(bad);
});
