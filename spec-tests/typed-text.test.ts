/** Text as translators type it, saved in each way, and then shown by the library itself. */

import "@angular/compiler";
import messageFormatPlugin from "@inlang/plugin-message-format";
import { DefaultTranspiler } from "@jsverse/transloco";
import { MessageFormatTranspiler } from "@jsverse/transloco-messageformat";
import fc from "fast-check";
import { createInstance } from "i18next";
import ICU from "i18next-icu";
import { IntlMessageFormat } from "intl-messageformat";
import {
  angular,
  flutter,
  i18next,
  i18nextIcu,
  icu,
  inlang,
  ngxTranslate,
  polyglot,
  transloco,
  vue,
} from "mf2kit/syntax";
import { describe, expect, it } from "vitest";
import { indexCatalog } from "../src/project/catalog-index.ts";
import { openTranslations } from "../src/tools/translate/save.ts";
import { localize, readWithAngular } from "./support/angular.ts";
import { open } from "./support/catalogs.ts";
import { showInFlutter } from "./support/flutter.ts";
import { peers } from "./support/interpolation-peers.ts";
import { importProject } from "./support/paraglide.ts";
import { hasRuby, RAILS, showInRails } from "./support/rails.ts";
import { peerOf } from "./support/vue.ts";

const WORDS = [
  ...[
    "no",
    "On",
    "yEs",
    "nULL",
    "~",
    "y",
    "1e3",
    "1,5",
    "1,000.50",
    "0x1,f",
    "12:30",
    "2026-3-1",
    "1_0",
    ".5",
    "=",
  ],
  ...[
    ":sym",
    "- a",
    "? a",
    "a: b",
    "a #b",
    "*a",
    "&a",
    "!a",
    "<<",
    "---",
    "l'eau",
    "'#1'",
    "C:\\new",
    "a@b.c",
  ],
];
const PIECES = [
  ..."'\"`%$@|#{}<>&\\/:.,- \t\na1é",
  ...[
    "''",
    "%%",
    "||||",
    "[[",
    "\\u0041",
    "</b>",
    "\r",
    "%{",
    "%<b>",
    "{{",
    "}}",
    "$$",
    "$&",
    "${",
    "$t(",
    "@:",
    "<br>",
    "&amp;",
    "\u00a0",
    "\u0085",
    "\u2028",
  ],
];
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join(""));
const runs = fc.readConfigureGlobal().numRuns;

/** Each is the text before and after the argument, or a text alone. */
const CASES = [
  ...[...WORDS, ...PIECES].flatMap((text) => [[text], [text, ""], ["", text]]),
  ...fc.sample(fc.array(soup, { minLength: 1, maxLength: 2 }), runs),
].filter((texts) => texts.join("x").trim());

const NAME = { type: "expression", arg: { type: "variable-reference", name: "name" } };
const ARGS = { name: "Ada" };
const patternOf = (texts) =>
  texts.flatMap((value, index) => [...(index ? [NAME] : []), ...(value ? [{ type: "text", value }] : [])]);
const messageOf = (texts) => ({
  declarations: [],
  selectors: [],
  variants: [{ matches: [], pattern: patternOf(texts) }],
});

/** @param prepare Given the messages, it gives the function that shows one. */
const inJson = (prepare) => async (text, calls) => {
  const show = await prepare(JSON.parse(text));
  return calls.map(([id, args]) => show(id, args));
};
const showInIcu = (messages) => (id, args) => new IntlMessageFormat(messages[id], "de").format(args);
const withPeer = (syntax, peer) => ({
  options: { syntax },
  show: inJson((de) => (id, args) => peer(de[id], "de", args)),
});

const LIBRARIES = {
  Polyglot: withPeer(polyglot, peers.polyglot()),
  "ngx-translate": withPeer(ngxTranslate, peers.ngxTranslate),
  "ngx-translate, with its plugin": withPeer(ngxTranslate.with({ messageformat: true }), peers.ngxPlugin()),
  Transloco: withPeer(
    transloco,
    peers.transloco({}, () => new DefaultTranspiler()),
  ),
  "Transloco, with its plugin": withPeer(
    transloco.with({ messageformat: true }),
    peers.transloco({}, (locales) => new MessageFormatTranspiler({ locales })),
  ),
  "FormatJS, with ignoreTag": withPeer(icu.with({ ignoreTag: true }), (source, locale, args) =>
    new IntlMessageFormat(source, locale, undefined, { ignoreTag: true }).format(args),
  ),
  "i18next-icu": {
    options: { syntax: i18nextIcu },
    show: inJson((translation) =>
      createInstance()
        .use(ICU)
        .init({ lng: "de", resources: { de: { translation } }, showSupportNotice: false }),
    ),
  },
  Angular: {
    options: { syntax: angular },
    extension: "xlf",
    show(text, calls) {
      const { translations } = readWithAngular(text);
      return calls.map(([id]) => localize(translations[id]).replace("«name»", ARGS.name));
    },
  },
  "FormatJS, in JSON": { options: { syntax: icu }, show: inJson(showInIcu) },
  "FormatJS, in a module": {
    options: { syntax: icu },
    extension: "mjs",
    async show(text, calls) {
      const show = showInIcu(
        (await import(`data:text/javascript;base64,${Buffer.from(text).toString("base64")}`)).default,
      );
      return calls.map(([id, args]) => show(id, args));
    },
  },
  i18next: {
    options: { syntax: i18next },
    show: inJson(async (translation) => {
      const t = await createInstance().init({
        lng: "de",
        resources: { de: { translation } },
        showSupportNotice: false,
      });
      return (id, args) => t(id, args);
    }),
  },
  "vue-i18n": {
    options: { syntax: vue },
    show: inJson((de) => {
      const peer = peerOf({ de });
      return (id, args) => peer(id, "de", args);
    }),
  },
  Paraglide: {
    options: { syntax: inlang },
    // It puts text in template literals, in which JavaScript reads every line end as a line feed.
    asShown: (text) => text.replace(/\r\n?/g, "\n"),
    show: inJson(async (de) => {
      const functions = await (await importProject(messageFormatPlugin, { de })).compile();
      return (id, args) => functions[id](args);
    }),
  },
  Flutter: {
    options: { syntax: flutter },
    extension: "arb",
    show: inJson((de) => (id, args) => showInFlutter(de[id], "de", args)),
  },
  "Flutter, with escapes": {
    options: { syntax: flutter.with({ useEscaping: true }) },
    extension: "arb",
    show: inJson((de) => (id, args) => showInFlutter(de[id], "de", args, true)),
  },
  Rails: {
    options: RAILS,
    extension: "yml",
    show: (text, calls) => showInRails(text, "de", calls),
    skip: !hasRuby,
  },
};

const mf2Of = (textsOf) =>
  JSON.stringify(Object.fromEntries(CASES.map((texts, index) => [`m${index}`, textsOf(texts)])));
const SOURCE = mf2Of((texts) => texts.map(() => "old").join(" {$name} "));

/** Opens the English messages in a library's files, and German ones if they are given. */
async function projectFor({ options, pathPattern }, more = {}) {
  const project = await open({ "from/en.json": SOURCE, ...more }, "from/{locale}.json");
  await project.save({ pathPattern, ...options });
  return open(Object.fromEntries(project.files), pathPattern, options);
}

/** Each saves the cases in German, and gives the file's text and the ids that were refused. */
const WAYS = {
  /** What `import` and `translate` end in. */
  async "a new translation"(target) {
    const project = await projectFor(target);
    const messages = CASES.map((texts, index) => ({
      id: `m${index}`,
      locale: "de",
      message: messageOf(texts),
    }));
    const { refused } = await openTranslations(indexCatalog(project.catalog)).save(messages);
    return { text: project.text(target.path), refused: refused.map(({ id }) => id) };
  },
  "an edit": async (target) => saveAll(await projectFor(target, { "from/de.json": SOURCE }), target),
  "a conversion": async (target) =>
    saveAll(await open({ "from/en.json": SOURCE, "from/de.json": SOURCE }, "from/{locale}.json"), target),
};

async function saveAll(project, { options, pathPattern, path }) {
  for (const [index, { messages }] of project.catalog.bundles.entries())
    Object.assign(messages[1], messageOf(CASES[index]));
  const refused = [];
  await project.save({
    pathPattern,
    ...options,
    onError: ({ message }) => refused.push(/"(m\d+)"/.exec(message)[1]),
  });
  return { text: project.text(path), refused };
}

describe.each(Object.entries(LIBRARIES))(
  "%s",
  (_, { options, extension = "json", show, skip, asShown = String }) => {
    const target = { options, pathPattern: `to/{locale}.${extension}`, path: `to/de.${extension}` };

    it.skipIf(skip).each(Object.keys(WAYS))(
      "shows %s as it was typed, unless it was refused",
      async (way) => {
        const { text, refused } = await WAYS[way](target);
        const saved = CASES.map((texts, index) => ({ id: `m${index}`, texts })).filter(
          ({ id }) => !refused.includes(id),
        );
        const shown = await show(
          text,
          saved.map(({ id, texts }) => [id, texts.length > 1 ? ARGS : undefined]),
        );
        const wrong = saved
          .map(({ texts }, index) => ({ texts, shown: shown[index] }))
          .filter(({ texts, shown }) => shown !== asShown(texts.join(ARGS.name)));
        expect(wrong).toEqual([]);
        // Only what looks like a library's own syntax may be refused.
        const isPlain = (texts) => !/[{}]|\$t\(|<\w|\|{4}/.test(texts.join());
        expect(refused.map((id) => CASES[id.slice(1)]).filter(isPlain)).toEqual([]);
      },
    );
  },
);
