/** Compares a catalog with i18next's own output: as it is read, and after conversion to MF2 and to ICU. */

import { createInstance } from "i18next";
import i18next21 from "i18next-21";
import { createTranslator, walk } from "mf2kit";
import { checkCatalog, readCatalog } from "mf2kit/catalog";
import { i18next, icu, mf2 } from "mf2kit/syntax";
import { isReference, literalIdOf } from "../../src/ast/references.ts";
import { RULES_OF_DIFFERENCE } from "../../src/libraries/rule-names.ts";
import { memoryFileSystem } from "../../src/project/disk/file-system.ts";
import { originOf } from "../../src/project/origin.ts";
import { compilePattern } from "../../src/project/path-pattern.ts";
import { saveCatalog } from "../../src/project/save/index.ts";
import { changesOnLeaving } from "../../src/tools/check/leaving.ts";
import { open } from "./catalogs.ts";
import { contextOf } from "./check.ts";

/** Each finding of these says that a message shows differently. That a translation is missing is no excuse. */
const EXCUSES = [...RULES_OF_DIFFERENCE, "empty-translation", "missing-plural-category", "syntax-error"];
const SUFFIX = /(_ordinal)?_(zero|one|two|few|many|other|plural|\d)$/;

/** i18next over a catalog's files, which it reads by itself. */
export function peerOf(catalog, version, options = {}) {
  const resources = {};
  for (const { locale, namespace = "translation", text } of originOf(catalog).files) {
    resources[locale] = { ...resources[locale], [namespace]: Object.fromEntries(flatten(JSON.parse(text))) };
  }
  const peer = version === 3 ? i18next21.createInstance() : createInstance();
  peer.init({
    resources,
    fallbackLng: catalog.sourceLocale,
    compatibilityJSON: `v${version}`,
    initImmediate: false,
    initAsync: false,
    showSupportNotice: false,
    // A sentence that is a key may hold dots, so the keys are flat.
    keySeparator: false,
    ...options,
    interpolation: { escapeValue: false, ...options.interpolation },
  });
  const [{ hasNamespace }] = originOf(catalog).pattern.entries;
  const show = (id, lng, args) => {
    const cut = hasNamespace ? id.indexOf(".") : -1;
    return peer.t(id.slice(cut + 1), { ...args, lng, ns: hasNamespace ? id.slice(0, cut) : "translation" });
  };
  return { show, keys: keysOf(resources, hasNamespace) };
}

function flatten(value, key) {
  if (typeof value === "string") return [[key, value]];
  return Object.entries(value ?? {}).flatMap(([name, child]) =>
    flatten(child, key === undefined ? name : `${key}.${name}`),
  );
}

/** The strings of all locales, by their ids with and without a plural suffix. */
function keysOf(resources, hasNamespace) {
  const keys = new Map();
  const add = (key, entry) => keys.set(key, [...(keys.get(key) ?? []), entry]);
  for (const files of Object.values(resources)) {
    for (const [key, value] of flatten(hasNamespace ? files : files.translation)) {
      add(key, { value });
      if (SUFFIX.test(key)) add(key.replace(SUFFIX, ""), { value, isPlural: true });
    }
  }
  return keys;
}

/** A call for each count and context that any locale has a key for, with a value for each placeholder. */
export function callsOf(id, keys, { counts, contexts = [], args = {} }) {
  const used = [undefined, ...contexts].filter((context) => !context || keys.has(`${id}_${context}`));
  const strings = used.flatMap((context) => keys.get(context ? `${id}_${context}` : id) ?? []);
  const values = { ...args };
  // A nested string takes the same arguments.
  const texts = new Set(strings.map(({ value }) => value));
  for (const text of texts) {
    for (const [, key] of text.matchAll(/\$t\(([^,)]+)/g))
      for (const { value } of keys.get(key) ?? []) texts.add(value);
  }
  for (const [, name, format] of [...texts].flatMap((value) => [
    ...value.matchAll(/\{\{-?\s*([^{},]+?)\s*(,[^}]*)?\}\}/g),
  ])) {
    const path = name.split(".");
    const owner = path
      .slice(0, -1)
      .reduce((object, key) => Object.assign(object, { [key]: { ...object[key] } })[key], values);
    owner[path.at(-1)] ??= format || /count$/i.test(name) ? 3 : `«${name}»`;
  }
  const isPlural = strings.some(({ isPlural }) => isPlural);
  return used.flatMap((context) =>
    (isPlural ? counts : [values.count]).map((count) => ({ ...values, ...(context && { context }), count })),
  );
}

/** A string has no markup, and only some syntaxes have a line break for `<br>`. */
const comparable = (text) => text.replace(/<\/?\w[^<>]*>|\n/g, "");

/** Converts as the command does, and gives the result with all that the command would say. */
export async function convert(catalog, syntax, pathPattern) {
  const fs = memoryFileSystem(new Map());
  const { problems } = await saveCatalog(
    catalog,
    { pattern: compilePattern(pathPattern), syntax: { syntax }, fs },
    () => {},
  );
  const notices = [
    ...problems.map(({ id, locale, error }) => ({ id, locale, rule: `convert: ${error.type}` })),
    ...changesOnLeaving(contextOf(catalog), { syntax }).map((change) => ({
      ...change,
      rule: "convert: changed call",
    })),
  ];
  return {
    catalog: await readCatalog({ pathPattern, fs, syntax, sourceLocale: catalog.sourceLocale }),
    notices,
  };
}

/** The ids that a message may show: its own, and those of all that it refers to. */
function reachOf(id, bundles) {
  const ids = new Set([id]);
  for (const next of ids) {
    // An excerpt is named by the message that it belongs to.
    ids.add(next.replace(SUFFIX, "").replace(/_(fe)?male$/, ""));
    for (const message of bundles.get(next)?.messages ?? [])
      walk(message, (node) => isReference(node) && ids.add(literalIdOf(node) ?? ""));
  }
  return ids;
}

/**
 * Returns how many messages were compared, those that differ and are named by the rule that names them, and the
 * differences that nothing names.
 */
export async function compareWithI18next(files, pathPattern, options) {
  const { version, sourceLocale, settings = {}, peerOptions, registry } = options;
  const { catalog } = await open(files, pathPattern, { syntax: i18next.with(settings), sourceLocale });
  const { show, keys } = peerOf(catalog, version, peerOptions);
  const found = checkCatalog(catalog).filter(({ rule }) => EXCUSES.includes(rule));
  const asMf2 = await convert(catalog, mf2, pathPattern);
  const asIcu = await convert(catalog, icu, pathPattern);
  // What changes by leaving i18next has changed in a translator too.
  const stages = Object.entries({
    read: { catalog, notices: asMf2.notices.filter(({ message }) => message) },
    mf2: asMf2,
    icu: asIcu,
  });
  const bundles = new Map(catalog.bundles.map((bundle) => [bundle.id, bundle]));
  const result = { compared: 0, named: {}, unnamed: [] };

  for (const locale of catalog.locales) {
    const locales = [locale, catalog.sourceLocale];
    const format = {
      fallbackLocale: catalog.sourceLocale,
      bareNumbers: "raw",
      bidiIsolation: "none",
      registry,
    };
    const translators = stages.map(([, stage]) => createTranslator(stage.catalog.bundles, locale, format));
    for (const { id, messages } of catalog.bundles) {
      const isKnown = messages.some((message) => locales.includes(message.locale));
      if (!isKnown) continue;
      result.compared++;
      const calls = callsOf(id, keys, { ...options, contexts: settings.contexts });
      const expected = calls.map((args) => comparable(show(id, locale, args)));
      for (const [index, [stage, { notices }]] of stages.entries()) {
        const shown = calls.map((args) => comparable(translators[index](id, args)));
        const at = shown.findIndex((text, call) => text !== expected[call]);
        if (at < 0) continue;
        const reach = reachOf(id, bundles);
        const reasons = [...found, ...notices].filter((reason) => reach.has(reason.id));
        const isOwn = (reason) => reason.locale === locale;
        const isShown = (reason) =>
          reason.locale === catalog.sourceLocale && !hasOwn(bundles.get(reason.id), locale);
        const { rule } = reasons.find(isOwn) ?? reasons.find(isShown) ?? {};
        if (!rule)
          result.unnamed.push({
            stage,
            id,
            locale,
            args: calls[at],
            shown: shown[at],
            expected: expected[at],
          });
        else result.named[`${stage} ${rule}`] = (result.named[`${stage} ${rule}`] ?? 0) + 1;
      }
    }
  }
  return result;
}

const hasOwn = (bundle, locale) => bundle?.messages.some((message) => message.locale === locale);

/** Opens objects of keys, by the names of their files: `en`, or `en/common`. */
export function openKeys(files, settings = {}) {
  const pattern = Object.keys(files)[0].includes("/") ? "{locale}/{namespace}.json" : "{locale}.json";
  const texts = Object.entries(files).map(([name, keys]) => [`${name}.json`, JSON.stringify(keys)]);
  return open(Object.fromEntries(texts), pattern, { syntax: i18next.with(settings) });
}

/** What a translator shows for a catalog, with the options that i18next's output asks for. */
export function shownBy({ bundles, sourceLocale }, id, locale, args) {
  const options = { fallbackLocale: sourceLocale, bareNumbers: "raw", bidiIsolation: "none" };
  return createTranslator(structuredClone(bundles), locale, options)(id, args);
}
