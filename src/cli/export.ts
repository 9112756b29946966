import * as disk from "node:fs/promises";
import { extname } from "node:path";
import { canonicalLocale, isLocale } from "../files/locale-names.ts";
import type { CatalogIndex } from "../project/catalog-index.ts";
import { writeWhole } from "../project/disk/write-file.ts";
import type { Origin } from "../project/origin.ts";
import { printable } from "../tools/check/code-frame.ts";
import { createJudge } from "../tools/check/verdict.ts";
import {
  type ExchangeFormat,
  type OutgoingRow,
  presentOf,
  refuseOverwrite,
  rowsOf,
  writeExchange,
} from "../tools/translate/exchange/index.ts";
import { openWithNotes } from "./options.ts";
import { resolveSettings, type SettingFlags } from "./settings.ts";
import { count, note, progress, shortId, stdout } from "./terminal.ts";
import { stopsAtUnreadFiles } from "./unread-files.ts";
import { stopsAtWrongSyntax } from "./wrong-syntax.ts";

interface ExportFlags extends SettingFlags {
  missing?: boolean;
  xliffVersion?: "1.2" | "2.0";
}

export async function exportCatalog(file: string, operands: string[], flags: ExportFlags): Promise<void> {
  const format = formatOf(file, flags);
  const settings = await resolveSettings(operands, flags);
  const project = await openWithNotes(settings);
  const { catalog, lock } = project;
  const locales = targetLocales(catalog, flags.locales, format);
  if (stopsAtWrongSyntax(catalog, settings) || stopsAtUnreadFiles(catalog, locales)) return;

  if (flags.missing && flags.lock !== undefined && !lock)
    note(`There is no lock file ${flags.lock}, so no translation counts as outdated.`);
  progress(`Exporting ${count(catalog.entriesIn(catalog.sourceLocale).size, "message")}…`);
  const present = presentOf(catalog, lock);
  await refuseOverwrite(file, catalog.origin as Origin, present);
  const { findings } = createJudge(project)({
    locales: catalog.locales.filter((one) => locales.includes(one)),
  });

  const onLeftOut = (id: string, reason: string): void => note(`${shortId(id)} is left out. ${reason}`);
  const rows = rowsOf(present, { locales, onlyMissing: flags.missing === true, findings, onLeftOut });
  // The rows are written as they are made, so that their segments need not all be kept.
  const ids: string[] = [];
  function* counted(): Generator<OutgoingRow> {
    for (const row of rows) {
      ids.push(row.id);
      yield row;
    }
  }
  const content = await writeExchange(
    { sourceLocale: catalog.sourceLocale, locales, rows: counted() },
    format,
  );
  // An XLIFF 2.0 file must have a unit.
  if (ids.length === 0 && "xliffVersion" in format)
    return stdout.print(printable(`There is nothing to translate, so ${file} is not written.`));
  await writeWhole(disk, file.replaceAll("\\", "/"), content).catch((cause) => {
    throw new Error(`${file} cannot be written: ${cause.message}`, { cause });
  });
  const messages = count(new Set(ids).size, "message");
  const size = count(ids.length, "xliffVersion" in format ? "unit" : "row");
  stdout.print(printable(`Wrote ${file}: ${messages} in ${size}, for ${locales.join(", ")}.`));
}

function formatOf(file: string, { xliffVersion }: ExportFlags): ExchangeFormat {
  const extension = extname(file).toLowerCase();
  if (extension === ".xlf" || extension === ".xliff") return { xliffVersion: xliffVersion === "1.2" ? 1 : 2 };
  if (extension !== ".xlsx" && extension !== ".csv")
    throw new Error(`${file} must end in .xlsx, .csv or .xlf. The file to write comes before any pattern.`);
  if (xliffVersion) throw new Error("--xliff-version is for a file that ends in .xlf.");
  return { extension };
}

function targetLocales(catalog: CatalogIndex, names: string[] | undefined, format: ExchangeFormat): string[] {
  const unknown = names?.find((name) => !catalog.locales.includes(canonicalLocale(name)) && !isLocale(name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is no locale. Write a tag such as de or pt-BR.`);
  const locales = [...new Set(names?.map(canonicalLocale) ?? catalog.locales)].filter(
    (locale) => locale !== catalog.sourceLocale,
  );
  if (locales.length === 0)
    throw new Error(
      `${catalog.sourceLocale} is the source. Name a locale to translate into, as with --locales de.`,
    );
  if (locales.length > 1 && "xliffVersion" in format)
    throw new Error(
      `An XLIFF file has one target locale. Choose one of ${locales.join(", ")} with --locales.`,
    );
  return locales;
}
