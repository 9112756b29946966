/** `parse` and `format`: the commands for trying out one message. */

import { buffer } from "node:stream/consumers";
import { defaultsOf } from "../ast/defaults.ts";
import type { MessageError } from "../ast/errors.ts";
import type { Message, MessageBundle } from "../ast/nodes.ts";
import { decode } from "../files/encoding.ts";
import { createLocator } from "../files/position.ts";
import { format } from "../format/format.ts";
import { referencesOf } from "../meaning/references/find.ts";
import { didYouMean } from "../meaning/wording.ts";
import { parseMessage } from "../parser/parse.ts";
import type { CatalogIndex } from "../project/catalog-index.ts";
import { syntaxOf } from "../project/settings/settings.ts";
import { parseLocale } from "../registry/locale.ts";
import { markLine, printable } from "../tools/check/code-frame.ts";
import { type CommonFlags, openWithNotes } from "./options.ts";
import { configuredSettings, resolveSettings } from "./settings.ts";
import { note, stderr, stdout } from "./terminal.ts";

const LIKE_AN_ID = /^[\p{L}\p{N}_.:/-]+$/u;

function printError(
  { type, message, range }: Pick<MessageError, "type" | "message" | "range">,
  source = "",
): void {
  process.exitCode = 1;
  const { line, column } = createLocator(source)(range?.[0] ?? 0);
  stderr.print(`${range ? `${line}:${column} ` : ""}${stderr.paint("red", type)}: ${printable(message)}`);
  if (!range) return;
  const lines = markLine(source.split(/\r\n?|\n/)[line - 1] ?? "", column, range[1] - range[0], (marks) =>
    stderr.paint("red", marks),
  );
  stderr.print(`  ${lines.join("\n  ")}`);
}

async function readMessage(operand: string, flags: CommonFlags): Promise<Message> {
  const syntax = await syntaxOf(flags);
  // The last line break is the shell's or the editor's, not the message's.
  const source = operand === "-" ? decode(await buffer(process.stdin)).text.replace(/\r?\n$/, "") : operand;
  return parseMessage(source, { ...syntax, onError: (error) => printError(error, source) });
}

interface FormatFlags extends CommonFlags {
  locale?: string;
  args?: string;
  catalog?: string[];
}

/** With a configuration, the operand is an id if the catalog has it, unless a flag names its syntax. */
async function sourceOf(
  operand: string,
  flags: FormatFlags,
): Promise<{ settings: CommonFlags; catalog?: CatalogIndex }> {
  if (flags.catalog) {
    const settings = await resolveSettings(flags.catalog, flags);
    return { settings, catalog: (await openWithNotes(settings)).catalog };
  }
  const settings = await configuredSettings(flags);
  if (!settings || operand === "-" || flags.syntax || flags.delimiters)
    return { settings: settings ?? flags };
  const { catalog } = await openWithNotes(settings);
  const ids = [...catalog.ids()];
  if (ids.includes(operand)) return { settings, catalog };
  if (LIKE_AN_ID.test(operand))
    note(`There is no message "${operand}", so it is taken for the text of one.${didYouMean(operand, ids)}`);
  return { settings: { ...settings, sourceLocale: catalog.sourceLocale } };
}

function parsePair(pair: string): [string, unknown] {
  const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
  if (!name) throw new Error(`"${pair}" is no argument. Write name=value.`);
  if (!/^-?(0|[1-9]\d*)(\.\d+)?$/.test(value)) return [name, value];
  // A long number keeps its digits as a BigInt or a string.
  return [name, value.length < 16 ? Number(value) : value.includes(".") ? value : BigInt(value)];
}

function parseJsonArguments(json = "{}"): object {
  try {
    const args = JSON.parse(json);
    if (typeof args === "object" && args && !Array.isArray(args)) return args;
  } catch {
    // The same advice helps.
  }
  throw new Error(`--args must be a JSON object, such as '{"n": 1}'.`);
}

export async function parse(operand: string, flags: CommonFlags): Promise<void> {
  const settings = (await configuredSettings(flags)) ?? flags;
  stdout.print(JSON.stringify(await readMessage(operand, settings), null, 2));
}

export async function formatOne(operand: string, pairs: string[], flags: FormatFlags): Promise<void> {
  const args = { ...parseJsonArguments(flags.args), ...Object.fromEntries(pairs.map(parsePair)) };
  if (flags.locale !== undefined && !parseLocale(flags.locale))
    throw new Error(`"${flags.locale}" is no locale. Write one such as pl or pt-BR.`);
  const { catalog, settings } = await sourceOf(operand, flags);
  const locale = flags.locale ?? catalog?.sourceLocale ?? settings.sourceLocale ?? "en";
  const bundle: MessageBundle | undefined = catalog
    ? catalog.bundleOf(operand)
    : {
        id: "message",
        ...defaultsOf((await syntaxOf(settings)).syntax),
        messages: [{ locale, ...(await readMessage(operand, settings)) }],
      };
  if (!bundle)
    throw new Error(`There is no message "${operand}".${didYouMean(operand, [...(catalog?.ids() ?? [])])}`);
  for (const { severity, file, line, column, message } of catalog?.diagnostics() ?? []) {
    if (severity === "error")
      printError({ type: "file-error", message: `${file}:${line}:${column}: ${message}` });
  }
  const refers = bundle.messages.some((message) => referencesOf(message).length > 0);
  const lookup = {
    bundles: refers ? catalog?.view().bundles : undefined,
    fallbackLocale: catalog?.sourceLocale,
  };
  stdout.print(format(bundle, locale, args, { ...lookup, onError: (error) => printError(error) }));
}
