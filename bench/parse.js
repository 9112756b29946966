import * as peer from "messageformat";
import { parseMessage, serializeMessage } from "mf2kit";
import { consume, figure, printTable, race, verdict } from "./measure.js";
import { catalogSources } from "./messages.js";

export default async function benchParse() {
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
