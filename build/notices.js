import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence notice of each package that has a file among `paths`, which a build has inlined into `output`. */
export function noticesOf(paths, output) {
  const folders = paths.flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path.replaceAll("\\", "/"))?.[0] ?? [],
  );
  return [...new Set(folders)].sort().map((folder) => noticeOf(folder, output));
}

function noticeOf(folder, output) {
  const { name, version, license, homepage } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8"));
  // Some packages only name their licence.
  if (texts.length === 0) texts.push(`Its licence is ${license}. See ${homepage ?? "the package"}.\n`);
  return `${output} includes parts of ${name} ${version}.\n\n${texts.join("\n")}`;
}
