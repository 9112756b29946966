/** A message with tags, from its arguments to React's elements. `icu-minify` is what next-intl formats with. */
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import compile from "icu-minify/compile";
import format from "icu-minify/format";
import { figure, printTable, race, verdict } from "./measure.js";

const TARGET = 2;
const MESSAGES = {
  "One tag": "Please read <link>the terms</link> before you go on.",
  "Two tags and a variable": "Hello <b>{name}</b>, please read <link>the terms</link>.",
  "Nested tags": "<link>Read <b>all</b> the terms</link>, {name}.",
  "A tag in a plural": "{count, plural, one {<b>#</b> message} other {<b>#</b> messages}} for {name}",
};
const ARGS = ["Ada", "Grace", "Edsger", "Barbara"].map((name, index) => ({ name, count: 1 + index * 700 }));

async function compileOurs() {
  const cwd = join(import.meta.dirname, ".generated/rich-text");
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  const sources = Object.values(MESSAGES).map((source, index) => [`m${index}`, source]);
  writeFileSync(join(cwd, "en.json"), JSON.stringify(Object.fromEntries(sources)));
  const flags = ["--syntax", "icu", "--out", "messages", "--emit-functions"];
  const cli = join(import.meta.dirname, "../dist/cli.js");
  execFileSync(process.execPath, [cli, "compile", "{locale}.json", ...flags], { cwd, stdio: "pipe" });
  return import(pathToFileURL(join(cwd, "messages/functions.js")));
}

/** As next-intl keeps them. */
function cached(Formatter) {
  const made = new Map();
  return (locale, options) => {
    const key = options ? locale + JSON.stringify(options) : locale;
    return made.get(key) ?? made.set(key, new Formatter(locale, options)).get(key);
  };
}

export default async function benchRichText() {
  // React's development build would take most of the time.
  process.env.NODE_ENV = "production";
  const { createElement: h, Fragment } = await import("react");
  const { renderToStaticMarkup } = await import("react-dom/server");
  const { renderParts } = await import("../dist/react.js");
  const m = await compileOurs();
  const formatters = { getNumberFormat: cached(Intl.NumberFormat), getPluralRules: cached(Intl.PluralRules) };

  const rows = Object.entries(MESSAGES).map(([title, source], index) => {
    const [ours, theirs] = [m[`m${index}`], compile(source)];
    // Each makes its tags in the call, as a component does.
    const calls = {
      ours: ({ name, count }) =>
        renderParts(ours.parts("en", { name, count }), { b: "b", link: h("a", { href: "/terms" }) }),
      theirs: ({ name, count }) => {
        const b = (chunks) => h("b", null, chunks);
        const link = (chunks) => h("a", { href: "/terms" }, chunks);
        return format(theirs, "en", { name, count, b, link }, { formatters });
      },
    };
    for (const args of ARGS) {
      const [one, other] = Object.values(calls).map((call) =>
        renderToStaticMarkup(h(Fragment, null, call(args))),
      );
      if (one !== other) throw new Error(`The two differ: ${one} and ${other}`);
    }
    const kept = [];
    const passOf = (call) => () => {
      for (let turn = 0; turn < 100; turn++) kept[turn] = call(ARGS[turn % ARGS.length]);
    };
    const times = race({ ours: passOf(calls.ours), theirs: passOf(calls.theirs) }, 100);
    return [title, figure(times.ours), figure(times.theirs), ...verdict(times.ours / times.theirs, TARGET)];
  });
  printTable(
    "Rich text to React elements, ns",
    ["Message", "`renderParts`", "`icu-minify`", "Ratio", "Target"],
    rows,
  );
}
