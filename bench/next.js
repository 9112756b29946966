/** The bytes that messages add to an empty Next.js page, beside next-intl, on the ICU catalog of MF2_LARGE_CATALOGS. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { withoutMalformed } from "./commands.js";
import { installPeers, printTable, verdict } from "./measure.js";

const PACKAGE = join(import.meta.dirname, "..");
const PEERS = ["next@16.5.2", "next-intl@4.17.3", "react@19", "react-dom@19"];
const MANY = 150;

const LOCALE_PARAMS = 'export const generateStaticParams = () => [{ locale: "de" }];';
const PLAIN_LAYOUT = "export default ({ children }) => <html><body>{children}</body></html>;";

function clientPage(head, hook, calls) {
  const paragraphs = calls.map((call) => `<p>{${call}}</p>`).join("");
  return `"use client";\n${head}\nexport default function Page() { ${hook} return <main>${paragraphs}</main>; }`;
}

const MF2KIT = {
  name: "mf2kit",
  plugin: 'import plugin from "mf2kit/next/plugin";',
  files: {
    "mf2kit.config.json": JSON.stringify({
      pathPattern: "messages/{locale}.json",
      syntax: "icu",
      sourceLocale: "en",
      compile: { out: "generated", onError: "fallback" },
    }),
    "app/[locale]/layout.jsx": `${LOCALE_PARAMS}\n${PLAIN_LAYOUT}`,
  },
  pageOf: (messages) =>
    clientPage(
      'import { useLocale } from "mf2kit/next"; import * as m from "../../../generated/functions";',
      "const locale = useLocale();",
      messages.map(({ id, args }) => `m[${JSON.stringify(id)}](locale, ${args})`),
    ),
};

/** The usual set-up: one provider in the root layout, which sends the messages of the route's locale. */
const NEXT_INTL = {
  name: "next-intl",
  plugin: 'import createPlugin from "next-intl/plugin"; const plugin = createPlugin();',
  files: {
    "i18n/request.js": `import { getRequestConfig } from "next-intl/server";
      export default getRequestConfig(async ({ requestLocale }) => {
        const locale = await requestLocale;
        return { locale, timeZone: "UTC", messages: (await import(\`../messages/\${locale}.json\`)).default };
      });`,
    "app/[locale]/layout.jsx": `import { NextIntlClientProvider } from "next-intl";
      import { setRequestLocale } from "next-intl/server";
      ${LOCALE_PARAMS}
      export default async function Layout({ children, params }) {
        setRequestLocale((await params).locale);
        return <html><body><NextIntlClientProvider>{children}</NextIntlClientProvider></body></html>;
      }`,
    // The empty page for both, under a root layout with no library. Our plugin would wrap that layout too.
    "app/bare/layout.jsx": PLAIN_LAYOUT,
    "app/bare/empty/page.jsx": clientPage("", "", []),
  },
  pageOf: (messages) =>
    clientPage(
      'import { useTranslations } from "next-intl";',
      "const t = useTranslations();",
      messages.map(({ id, args }) => `t(${JSON.stringify(id)}, ${args})`),
    ),
};

function flatten(group, prefix = "") {
  return Object.entries(group).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

function variablesIn(elements) {
  return elements
    .filter(({ type }) => type !== TYPE.literal && type !== TYPE.pound)
    .flatMap(({ value, options = {} }) => [
      value,
      ...Object.values(options).flatMap((option) => variablesIn(option.value)),
    ]);
}

/** The messages are evenly spread over those that have a German text and no tags. */
function choosePages(catalog) {
  const read = (locale) =>
    new Map(flatten(JSON.parse(readFileSync(join(catalog, `${locale}.json`), "utf8"))));
  const [english, german] = [read("en"), read("de")];
  const all = [...german].filter(([id, text]) => english.has(id) && text && !text.includes("<"));
  const callOf = ([id, text]) => {
    const names = [...new Set(variablesIn(parse(text)))];
    return { id, args: names.length > 0 ? `{ ${names.map((name) => `${JSON.stringify(name)}: 2`)} }` : "" };
  };
  const word = all.find(([, text]) => /^\p{L}+$/u.test(text));
  const spread = Array.from({ length: MANY }, (_, index) => all[Math.floor((index * all.length) / MANY)]);
  return [
    { title: "One word", route: "one", messages: [callOf(word)], target: 0.15 },
    { title: `${MANY} messages`, route: "many", messages: spread.map(callOf), target: 0.4 },
  ];
}

/** Gives the folder of the build. */
function buildApp(modules, { name, plugin, files, pageOf }, catalog, pages) {
  const root = dirname(modules);
  const cwd = join(root, `app-${name}`);
  rmSync(cwd, { recursive: true, force: true });
  cpSync(catalog, join(cwd, "messages"), { recursive: true });
  const app = {
    "package.json": '{ "type": "module" }',
    "next.config.js": `${plugin}\nexport default plugin(${JSON.stringify({ turbopack: { root } })});`,
    ...files,
    ...Object.fromEntries(
      pages.map(({ route, messages }) => [`app/[locale]/${route}/page.jsx`, pageOf(messages)]),
    ),
  };
  for (const [path, text] of Object.entries(app)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };
  execFileSync(process.execPath, [join(modules, "next/dist/bin/next"), "build"], { cwd, env, stdio: "pipe" });
  return join(cwd, ".next");
}

/** The gzipped bytes of a page's HTML and of each script that it names, and the texts that it shows. */
function weighPage(build, route) {
  const html = readFileSync(join(build, `server/app/${route}.html`), "utf8");
  const scripts = Array.from(new Set(html.match(/static\/[\w/.~-]+\.js/g)), (path) =>
    readFileSync(join(build, path)),
  );
  return {
    bytes: [html, ...scripts].reduce((sum, content) => sum + gzipSync(content).length, 0),
    texts: html.replace(/[\u2066-\u2069]/g, "").match(/(?<=<p>).*?(?=<\/p>)/gs),
  };
}

export default function benchNext() {
  const root = process.env.MF2_LARGE_CATALOGS;
  if (!root) return console.log("Set MF2_LARGE_CATALOGS to weigh Next.js pages. See docs/performance.md.\n");
  const modules = installPeers("next", PEERS);
  // A copy, since Turbopack would take a linked package for the app's own code.
  rmSync(join(modules, "mf2kit"), { recursive: true, force: true });
  for (const path of ["package.json", "dist"])
    cpSync(join(PACKAGE, path), join(modules, "mf2kit", path), { recursive: true });

  // A malformed source message fails our build, so both libraries get a copy without those.
  const catalog = join(dirname(modules), "well-formed");
  rmSync(catalog, { recursive: true, force: true });
  withoutMalformed(join(root, "icu"), catalog);

  const pages = choosePages(catalog);
  const builds = [MF2KIT, NEXT_INTL].map((library) => buildApp(modules, library, catalog, pages));
  const empty = weighPage(builds[1], "bare/empty").bytes;
  const rows = pages.map(({ title, route, messages, target }) => {
    const [own, peer] = builds.map((build) => weighPage(build, `de/${route}`));
    if (messages.some((_, index) => own.texts[index] !== peer.texts[index]))
      throw new Error(`The two pages at /de/${route} show different texts.`);
    const added = [own.bytes - empty, peer.bytes - empty];
    return [
      title,
      ...added.map((bytes) => bytes.toLocaleString("en")),
      ...verdict(added[0] / added[1], target),
    ];
  });
  printTable(
    `Gzipped bytes added to an empty Next.js page, with ${readdirSync(catalog).length} locales`,
    ["Page", "mf2kit", "next-intl", "Ratio", "Target"],
    rows,
  );
}
