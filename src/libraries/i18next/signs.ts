import { idOf } from "../../ast/entries.ts";
import { type ProjectFile, type SampledFile, type Signs, stringAt, versionOf } from "../signs.ts";
import { dialectOf, type I18nextSettings, USUAL_CONTEXTS } from "./settings.ts";

export const signs: Signs = {
  packages: ["i18next", "react-i18next", "next-i18next", "i18next-vue", "angular-i18next", "remix-i18next"],
  claims: (samples, files) => uses(samples, inInterpolation("prefix", files)),
  settingsFor,
};

/** The first version whose plural keys are `k_one` and `k_other`. */
const FIRST_WITH_V4 = 21;

async function settingsFor(samples: SampledFile[], files: ProjectFile[]): Promise<I18nextSettings> {
  const { detectVersion } = await import("./settle.ts");
  const [prefix, suffix] = [inInterpolation("prefix", files), inInterpolation("suffix", files)];
  const defaultNS = inSetup(files, (text) => stringAt("defaultNS", text));
  const source = samples.map(({ locale, entries }) => ({ locale, namespace: undefined, entries }));
  const ids = new Set(source.flatMap(({ entries }) => entries.map(({ path }) => idOf(undefined, path))));
  const hasV4Keys = [...ids].some((id) => id.endsWith("_other") && ids.has(id.replace(/other$/, "one")));
  const contexts = USUAL_CONTEXTS.filter((context) => isContext(context, ids));
  return {
    version: !hasV4Keys && files.some(tellsOfV3) ? 3 : detectVersion(source, dialectOf({ prefix, suffix })),
    ...(contexts.length > 0 && { contexts }),
    ...(defaultNS !== undefined && defaultNS !== "translation" && { defaultNS }),
    ...(uses(samples, prefix) && { prefix, suffix }),
  };
}

function inSetup(files: ProjectFile[], read: (text: string) => string | undefined): string | undefined {
  return files.map(({ kind, text }) => (kind === "setup" ? read(text) : undefined)).find(Boolean);
}

function inInterpolation(key: string, files: ProjectFile[]): string | undefined {
  return inSetup(files, (text) => stringAt(key, /\binterpolation\s*:\s*\{(.{0,300})/s.exec(text)?.[1] ?? ""));
}

function tellsOfV3({ kind, text }: ProjectFile): boolean {
  if (kind === "setup") return stringAt("compatibilityJSON", text) === "v3";
  return (
    kind === "package" && Number(/^[~^]?(\d+)\./.exec(versionOf("i18next", text) ?? "")?.[1]) < FIRST_WITH_V4
  );
}

function uses(samples: SampledFile[], prefix: string | undefined): boolean {
  return (
    prefix !== undefined && samples.some(({ entries }) => entries.some(({ value }) => value.includes(prefix)))
  );
}

/** `gender_male` is a key of its own, unless `gender` is there too. Even that may be chance, but hardly twice. */
function isContext(context: string, ids: ReadonlySet<string>): boolean {
  const ending = `_${context}`;
  return [...ids].filter((id) => id.endsWith(ending) && ids.has(id.slice(0, -ending.length))).length > 1;
}
