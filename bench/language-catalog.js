/** A catalog of 2,500 messages in each of 50 locales, in several formats. Each translation has a few stale ids for a few missing ones. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { random } from "./measure.js";

export const MESSAGES = 2500;
export const LOCALES =
  `en de fr es it pl ru ja ko zh ar he pt nl sv da fi nb cs sk hu ro bg el tr uk vi th id ms
  hi bn ta te fa ur sw ca eu gl hr sr sl lt lv et is ga cy af`.split(/\s+/);

const WORDS = "the your settings request was not saved try again server library user email".split(" ");

const nested = (entries) => {
  const groups = {};
  for (const [group, key, text] of entries) groups[group] = { ...groups[group], [key]: text };
  return groups;
};
const json = (entries) => JSON.stringify(nested(entries), null, 2);
const lines = (write) => (entries) => entries.map((entry) => write(...entry)).join("");

/** Each says how it spells a placeholder, a reference and a plural, and how it writes `[group, key, text]`. */
export const KINDS = {
  "MF2, .mf2": {
    config: { pathPattern: "{locale}.mf2" },
    placeholder: "{$name}",
    reference: "{group0.message0 :catalog:message}",
    plural: (text) => ({
      "": `.input {$n :number}\n  .match $n\n  one {{{$n} ${text}}}\n  * {{{$n} ${text}s}}`,
    }),
    write: lines((group, key, text) => `${group}.${key} = ${text}\n`),
  },
  "ICU, JSON": {
    config: { pathPattern: "{locale}.json", syntax: "icu" },
    placeholder: "{name}",
    plural: (text) => ({ "": `{n, plural, one {# ${text}} other {# ${text}s}}` }),
    write: json,
  },
  "i18next, JSON": {
    config: { pathPattern: "{locale}.json", syntax: "i18next" },
    placeholder: "{{name}}",
    reference: "$t(group0.message0)",
    plural: (text) => ({ _one: `{{count}} ${text}`, _other: `{{count}} ${text}s` }),
    write: json,
  },
  Fluent: {
    config: { pathPattern: "{locale}.ftl" },
    placeholder: "{ $name }",
    reference: "{ group0-message0 }",
    plural: (text) => ({ "": `{ $n ->\n    [one] { $n } ${text}\n   *[other] { $n } ${text}s\n  }` }),
    write: lines((group, key, text) => `${group}-${key} = ${text}\n`),
  },
  PO: {
    config: { pathPattern: "{locale}.po", syntax: "icu" },
    placeholder: "{name}",
    plural: (text) => ({ "": `{n, plural, one {# ${text}} other {# ${text}s}}` }),
    write: lines((group, key, text) => `msgid "${group}.${key}"\nmsgstr "${text}"\n\n`),
  },
  "Rails, YAML": {
    config: { pathPattern: "{locale}.yml", delimiters: ["%{", "}"] },
    placeholder: "%{name}",
    plural: (text) => ({ "": `%{count} ${text}` }),
    write: (entries) =>
      Object.entries(nested(entries))
        .flatMap(([group, texts]) => [
          `${group}:\n`,
          ...Object.entries(texts).map(([key, text]) => `  ${key}: "${text}"\n`),
        ])
        .join(""),
  },
};

/** Where the benchmark types. */
export const MARK = "Type here";

/** 84% plain text, 12% with a placeholder, 1% with a reference and 3% plurals. */
export function writeCatalog(folder, { config, placeholder, reference = "", plural, write }) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "mf2kit.config.json"), JSON.stringify({ ...config, sourceLocale: "en" }));
  const next = random();
  const words = () =>
    Array.from({ length: 1 + next() * 8 }, () => WORDS[Math.floor(next() * WORDS.length)]).join(" ");
  const formsOf = (index) => {
    if (index === MESSAGES / 2) return { "": `${MARK}.` };
    if (index % 100 >= 97) return plural(words());
    if (index % 100 === 96) return { "": `${words()} ${reference}.` };
    return { "": index % 100 >= 84 ? `${words()} ${placeholder}` : words() };
  };
  for (const locale of LOCALES) {
    const indexes = Array.from({ length: MESSAGES }, (_, index) => index);
    const entries = indexes
      .map((index) => (locale !== "en" && index % 100 === 1 ? index + MESSAGES : index))
      .flatMap((index) =>
        Object.entries(formsOf(index)).map(([suffix, text]) => [
          `group${Math.floor(index / 50)}`,
          `message${index}${suffix}`,
          text,
        ]),
      );
    writeFileSync(join(folder, config.pathPattern.replace("{locale}", locale)), write(entries));
  }
}
