/** Paths from a project's root, with forward slashes. */
import { type FormatEntry, formatOf } from "../../files/formats.ts";

/** What projects call the folder of their translations. */
const HOMES =
  /(^|[^a-z])(locales?|i18n|l10n|intl|nls|lang(uage)?s?|messages|translations?|locali[sz]ations?|strings)([^a-z]|$)/i;

/** It ends in a slash, or is `""`. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function extensionOf(path: string): string {
  return /\.[^./]+$/.exec(path)?.[0] ?? "";
}

export function stemOf(path: string): string {
  return nameOf(path).replace(/\.[^.]+$/, "");
}

/** Whether a word in the path says that it holds translations. */
export function speaksOfTranslations(path: string): boolean {
  return HOMES.test(path.replace(/\{(locale|namespace)\}/g, ""));
}

/** The names that all the lists begin with. */
export function sharedStart(lists: readonly string[][]): string[] {
  const [first = []] = lists;
  const end = first.findIndex((name, index) => lists.some((list) => list[index] !== name));
  return end < 0 ? first : first.slice(0, end);
}

/** How many folders two paths share. */
export function nearness(a: string, b: string): number {
  return sharedStart([a, b].map((path) => path.split("/").slice(0, -1))).length;
}

/** What is known of translations with such a path. A template is none, whatever locale its name has. */
export function traitsOf(
  path: string,
): Pick<FormatEntry, "isForMessages" | "isBilingual" | "templateExtension"> {
  const entry = formatOf(path);
  return extensionOf(path) === entry.templateExtension ? {} : entry;
}
