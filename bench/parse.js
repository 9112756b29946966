import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { parse as parseWithFormatJs } from "@formatjs/icu-messageformat-parser";
import * as peer from "messageformat";
import { parseCST } from "messageformat/cst";
import { parseMessage, serializeMessage, tokenize } from "mf2kit";
import { icu, lingui } from "mf2kit/syntax";
import { consume, figure, printTable, race, verdict } from "./measure.js";
import { catalogSources, generate } from "./messages.js";

const requireAsLingui = createRequire(import.meta.resolve("@lingui/message-utils/compileMessage"));

/** Each syntax with its library's own parser, and the strings of a real catalog's file. */
const FOREIGN = [
  {
    title: "ICU, over FormatJS's parser",
    syntax: icu,
    parse: parseWithFormatJs,
    project: "seerr",
    extension: ".json",
    stringsIn: (text) => Object.values(JSON.parse(text)),
  },
  {
    title: "Lingui, over its compiler's parser",
    syntax: lingui,
    parse: requireAsLingui("@messageformat/parser").parse,
    project: "commafeed",
    extension: ".po",
    stringsIn: (text) => (text.match(/(?<=^msgstr )".*"$/gm) ?? []).map((quoted) => JSON.parse(quoted)),
  },
];

export default async function benchParse() {
  await benchMf2();
  printTable(
    "Parse the messages that are not plain text, ns a message",
    ["Work", "Messages", "mf2kit", "Peer", "Ratio", "Target"],
    FOREIGN.flatMap(foreignRows),
  );
}

function foreignSources({ syntax, project, extension, stringsIn }) {
  const root = process.env.MF2_CATALOGS;
  if (!root) return generate(10_000).map((source) => serializeMessage(parseMessage(source), { syntax }));
  return readdirSync(join(root, project), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .flatMap((name) => stringsIn(readFileSync(join(root, project, name), "utf8")));
}

/** Ours also flattens and validates, which the peers leave undone. */
function foreignRows(foreign) {
  const { title, syntax, parse } = foreign;
  const isValid = (source) => {
    const errors = [];
    parseMessage(source, { syntax, onError: (error) => errors.push(error) });
    return errors.length === 0;
  };
  const all = foreignSources(foreign).filter((source) => /[{<]/.test(source) && isValid(source));
  const options = { syntax, onError() {} };
  const kept = [];
  const row = (work, target, list) => {
    const pass = (read) => () => {
      for (const source of list) kept[0] = read(source);
    };
    const passes = { ours: pass((source) => parseMessage(source, options)), theirs: pass(parse) };
    const { ours, theirs } = race(passes, list.length);
    return [work, figure(list.length), figure(ours), figure(theirs), ...verdict(ours / theirs, target)];
  };
  const selecting = all.filter((source) => /, *(plural|select)/.test(source));
  const rows = [row(title, 1.5, all)];
  return selecting.length > 0
    ? [...rows, row("… those with a plural or select", undefined, selecting)]
    : rows;
}

async function benchMf2() {
  const { origin, sources } = await catalogSources();
  const kept = [];
  const row = (title, target, ours, theirs, count) => {
    const times = race({ ours, theirs }, count);
    return [title, figure(times.ours), figure(times.theirs), ...verdict(times.ours / times.theirs, target)];
  };
  const parseRow = (title, target, list) => {
    const pass = (parse) => () => {
      for (const source of list) kept[0] = parse(source);
    };
    return row(title, target, pass(parseMessage), pass(peer.parseMessage), list.length);
  };

  const isMatcher = (source) => source.includes(".match");
  const rows = [
    parseRow("parse, the whole mix", 0.5, sources),
    parseRow(
      "parse, with placeholders",
      1,
      sources.filter((source) => source.includes("{") && !isMatcher(source)),
    ),
    parseRow("parse, with `.match`", 1, sources.filter(isMatcher)),
  ];
  const cutAll = (cut) => () => {
    for (const source of sources) kept[0] = cut(source);
  };
  rows.push(
    row(
      "tokenize, over its concrete syntax tree",
      undefined,
      cutAll(tokenize),
      cutAll(parseCST),
      sources.length,
    ),
  );
  const keepAll = (parse) => () => {
    kept[0] = sources.map((source) => parse(source));
  };
  rows.push(
    row(
      "parse the mix, and keep the trees",
      undefined,
      keepAll(parseMessage),
      keepAll(peer.parseMessage),
      sources.length,
    ),
  );

  const ourTrees = sources.map((source) => parseMessage(source));
  const theirTrees = sources.map((source) => peer.parseMessage(source));
  sources.forEach((source, index) => {
    const agree =
      serializeMessage(parseMessage(peer.stringifyMessage(theirTrees[index]))) ===
      serializeMessage(ourTrees[index]);
    if (!agree) throw new Error(`The parsers differ on ${source}`);
  });
  const writePass = (trees, write) => () => {
    for (const tree of trees) consume(write(tree) || " ");
  };

  rows.push(
    row(
      "serialize",
      1,
      writePass(ourTrees, serializeMessage),
      writePass(theirTrees, peer.stringifyMessage),
      sources.length,
    ),
  );
  printTable(
    `Parse and serialize ${origin}, ns a message`,
    ["Work", "mf2kit", "messageformat 4", "Ratio", "Target"],
    rows,
  );
}
