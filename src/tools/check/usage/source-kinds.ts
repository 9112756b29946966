/** Which files may hold ids, by their names. */

export interface SourcePath {
  path: string;
  extension: string;
  /** Only code is parsed. The others are searched for ids as text. */
  kind: "code" | "markup" | "data";
}

export const EXTENSIONS: Record<SourcePath["kind"], string[]> = {
  code: ["js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts", "vue", "svelte"],
  markup: ["astro", "mdx", "html", "hbs", "ejs", "pug"],
  // A server in another language sends ids too, and has them in strings as data does.
  data: ["json", "yaml", "yml", "go", "py", "rb", "php", "java", "kt", "cs", "rs", "ex"],
};

/** Declarations may list every id, and these data files name ids or packages without using them. */
const SKIPPED_FILE = /\.d\.[cm]?ts$|^(?:mf2kit\..*|package|package-lock|pnpm-lock)\.(?:json|yaml)$/;

export function sourceAt(given: string): SourcePath | undefined {
  const path = given.replaceAll("\\", "/");
  const name = path.slice(path.lastIndexOf("/") + 1);
  const [, extension = ""] = /.\.([^.]+)$/.exec(name) ?? [];
  const kind = (["code", "markup", "data"] as const).find((kind) => EXTENSIONS[kind].includes(extension));
  return kind && !SKIPPED_FILE.test(name) ? { path, extension, kind } : undefined;
}
