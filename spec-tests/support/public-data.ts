import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "vitest";
import { parse as parseYaml } from "yaml";

const SOURCES = {
  MF2_SUITE: "the test data of unicode-org/message-format-wg",
  MF2_CATALOGS: "the translation files of eleven public projects",
};

/** Defines tests on data that is no part of the project. They fail if the variable is set and the data is missing. */
export function describeWithData(variable, title, define) {
  const root = process.env[variable];
  if (!root) {
    console.log(`Skipped "${title}": set ${variable} to ${SOURCES[variable]}. See docs/testing.md.`);
    it.skip(title, () => {});
  } else if (!existsSync(root)) throw new Error(`${variable} is set, but ${root} does not exist.`);
  else describe(title, () => define(root));
}

export const PROJECTS = {
  seerr: { syntax: "icu", delimiters: ["{", "}"], files: "{locale}.json" },
  "zulip-mobile": { syntax: "icu", delimiters: ["{", "}"], files: "messages_{locale}.json" },
  "otp-react-redux": { syntax: "icu", delimiters: ["{", "}"], files: "{locale}.yml" },
  microbit: { syntax: "icu", delimiters: ["{", "}"], files: "ui.{locale}.json", linesPerEntry: 3 },
  actual: { syntax: "i18next", delimiters: ["{{", "}}"], files: "{locale}.json" },
  dim: { syntax: "i18next", delimiters: ["{{", "}}"], files: "{locale}.json" },
  "pocket-id": { syntax: "inlang", delimiters: ["{", "}"], files: "{locale}.json" },
  scriptoria: { syntax: "inlang", delimiters: ["{", "}"], files: "{locale}.json" },
  elk: { syntax: "vue", delimiters: ["{", "}"], files: "{locale}.json" },
  "rails-i18n": { delimiters: ["%{", "}"], files: "{locale}.yml" },
};

/** The projects whose file format names their syntax. */
export const FORMAT_PROJECTS = {
  send: { files: "{locale}/send.ftl", sourceLocale: "en-US" },
};

/** The apps that use i18next, with its version of plurals in each. */
export const I18NEXT_PROJECTS = {
  terriajs: { files: "{locale}/translation.json", version: 4 },
  grist: { files: "{locale}.{namespace}.json", version: 4 },
  "p5-editor": { files: "{locale}/translations.json", version: 3 },
  actual: { files: "{locale}.json", version: 4 },
  dim: { files: "{locale}.json", version: 4, settings: { contexts: ["male", "female"] } },
};

/** A project's files of one kind, by their paths in it. */
export function filesOf(root, project, extension = ".json") {
  const paths = readdirSync(join(root, project), { recursive: true }).filter((path) =>
    path.endsWith(extension),
  );
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(root, project, path))]),
  );
}

/** Every string of a project, read without mf2kit. */
export function stringsOf(root, project) {
  const strings = [];
  for (const file of readdirSync(join(root, project)).filter((name) => /\.(json|yml)$/.test(name))) {
    const locale = file.replace(/^messages_|^ui\.|\.\w+$/g, "").replace(/(?<=[a-z])_?(?=[A-Z])/, "-");
    const collect = (value, path) => {
      if (typeof value === "string") strings.push({ locale, id: path.join("."), source: value });
      else if (value?.defaultMessage) collect(value.defaultMessage, path);
      else if (value) for (const [key, child] of Object.entries(value)) collect(child, [...path, key]);
    };
    collect(
      (file.endsWith(".json") ? JSON.parse : parseYaml)(readFileSync(join(root, project, file), "utf8")),
      [],
    );
  }
  if (strings.length === 0) throw new Error(`No strings in ${project}.`);
  return strings;
}
