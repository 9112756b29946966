/** Compares catalogs with what `@intlify/core` shows for them. */

import { createCoreContext, translate } from "@intlify/core";
import { createTranslator, getInputs } from "mf2kit";
import { checkCatalog, readCatalog } from "mf2kit/catalog";
import { icu, mf2, vue } from "mf2kit/syntax";
import { changesOnLeaving } from "../../src/tools/check/leaving.ts";
import { open } from "./catalogs.ts";
import { contextOf } from "./check.ts";

export const VUE_PIECES = [
  ..."{}@|:.'\\ \na",
  ...[
    "\r\n",
    "\u2028",
    " | ",
    "{n}",
    "{count}",
    "{form}",
    "{ a }",
    "{0}",
    "{_0}",
    "{'@'}",
    "{' '}",
    "{''}",
    "<b>",
  ],
  ...["@:a", "@:{'a'}", "@:{k}", "@.upper:", "@.own:a", "{'\\u0041'}"],
];

export const OLDER_VUE_PIECES = [...VUE_PIECES, ..."%%()", "%{a}", "% ", "@:(a)", "{a.b}", "{a }", "{01x}"];

export const AS_IN_VUE = { bidiIsolation: "none", bareNumbers: "raw" };

/** Gives a function that shows a message as vue-i18n does, or nothing where it throws or finds no form. */
export function peerOf(messages, options = {}) {
  const quiet = { missingWarn: false, fallbackWarn: false, warnHtmlMessage: false };
  const context = createCoreContext({ messages, fallbackLocale: "en", ...quiet, ...options });
  return (id, locale, { count, ...named } = {}) => {
    try {
      const list = Array.from({ length: 10 }, (_, position) => named[position]);
      return translate(context, id, list, { locale, named, plural: count });
    } catch {
      return undefined;
    }
  };
}

/** An app's rule, as a table from categories to forms. */
export const ruleByTable = (locale, table, zero) => (count) =>
  count === 0 && zero !== undefined ? zero : table[new Intl.PluralRules(locale).select(count)];

/** Formats each message as read, and after conversion to MF2 and to ICU. Each difference is counted under its cause. */
export async function compareWithVue(files, { plurals, pluralRules, counts, sourceLocale = "en" }) {
  const pathPattern = "{locale}.json";
  const { catalog, fs, save } = await open(files, pathPattern, {
    syntax: vue.with({ plurals }),
    sourceLocale,
  });
  const messages = Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path.slice(0, -5), JSON.parse(text)]),
  );
  const peer = peerOf(messages, { pluralRules, fallbackLocale: sourceLocale });
  const findings = checkCatalog(catalog);
  const causes = new Map();
  const note =
    (cause) =>
    ({ id, locale, rule = cause }) =>
      causes.has(`${locale} ${id}`) || causes.set(`${locale} ${id}`, rule);
  const explaining = ["syntax-error", "unknown-reference", "missing-plural-category", "ambiguous-count"];
  findings.filter(({ rule }) => explaining.includes(rule)).forEach(note());
  changesOnLeaving(contextOf(catalog), {})
    .filter(({ message }) => /empty/.test(message))
    .forEach(note("empty link"));

  const stages = { read: catalog };
  for (const syntax of [mf2, icu]) {
    const target = { pathPattern: `${syntax.name}/{locale}.json`, syntax };
    await save({ ...target, onError() {} });
    stages[syntax.name] = await readCatalog({ ...target, fs, sourceLocale });
  }

  const result = { messages: 0, compared: 0, named: {}, unnamed: [], findings };
  for (const locale of catalog.locales) {
    const translators = Object.entries(stages).map(([stage, { bundles }]) => [
      stage,
      createTranslator(bundles, locale, { ...AS_IN_VUE, fallbackLocale: sourceLocale }),
    ]);
    for (const { id, messages } of catalog.bundles) {
      const message = messages.find((message) => message.locale === locale);
      if (!message) continue;
      result.messages++;
      const names = messages.flatMap(getInputs).map(({ name }) => name);
      const args = Object.fromEntries(names.map((name) => [name, `[${name}]`]));
      for (const count of message.selectors.length > 0 ? counts : [7]) {
        const expected = peer(id, locale, { ...args, count, n: names.includes("n") ? args.n : undefined });
        for (const [stage, t] of translators) {
          // Our reading of ICU formats a plural's count, also in a bare placeholder.
          if (stage === "icu" && !/^\d{1,3}$/.test(count)) continue;
          result.compared++;
          const shown = t(id, { ...args, count });
          if (shown === expected) continue;
          const isFraction = expected === undefined && !Number.isInteger(count);
          const cause = isFraction ? "fraction with no form" : causes.get(`${locale} ${id}`);
          if (cause) result.named[cause] = (result.named[cause] ?? 0) + 1;
          else result.unnamed.push({ stage, locale, id, count, shown, expected });
        }
      }
    }
  }
  return result;
}
