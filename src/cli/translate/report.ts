/** What `translate` prints. */

import { canonicalLocale } from "../../files/locale-names.ts";
import type { Settings } from "../../project/settings/settings.ts";
import { printable } from "../../tools/check/code-frame.ts";
import type { Estimate } from "../../tools/translate/fill/index.ts";
import type { Destination } from "../../tools/translate/fill/provider.ts";
import type { Failure, KeptReason, Work } from "../../tools/translate/fill/work.ts";
import { count, note, shortId, stderr, stdout } from "../terminal.ts";

/** Of the ids in one locale that share a reason. */
const MOST_LISTED = 20;

const KEPT_HEADINGS: Record<KeptReason, string> = {
  outdated: "Kept, since a person wrote them, though their source has changed:",
  "outdated-machine": "Kept, though their source has changed. --outdated has the machine do them again:",
  "needs-review": "Kept, since they are fuzzy or marked for review:",
  obsolete: "Kept, since they have an obsolete translation (#~). Restore it with msgmerge, or delete it:",
  "for-people": "Left to a person, since they are keys, styles, partly protected or half translated:",
  broken: "Kept, though they are broken. mf2kit check says how:",
  "written-meanwhile": "Kept, since they changed on disk during the run:",
};

export function printDestinations(destinations: Destination[]): void {
  for (const destination of destinations) stderr.print(printable(describeDestination(destination)));
}

function describeDestination(destination: Destination): string {
  if (destination.type === "program") {
    const words = destination.words.map((word) => (/^[^\s"]+$/.test(word) ? word : JSON.stringify(word)));
    return `Translating into ${destination.locale} with the program: ${words.join(" ")}`;
  }
  const { model, address, getsKey } = destination;
  return `Translating with ${model} at ${address}, ${getsKey ? "with" : "without"} OPENAI_API_KEY`;
}

export function noteUnserved(locales: string[]): void {
  note(`Left out, with no program in "translate.command": ${locales.join(", ")}.`);
}

export function noteUnlisted(targets: string[], { locales, configFile }: Settings): void {
  const listed = locales?.map(canonicalLocale) ?? targets;
  const unlisted = targets.filter((locale) => !listed.includes(locale));
  if (unlisted.length > 0)
    note(
      `Add ${unlisted.join(" and ")} to "locales" in ${configFile}. Other commands read only the locales there.`,
    );
}

export function printEstimate(all: Work[], estimates: Estimate[]): void {
  printLists(all);
  const sum = (name: "messages" | "segments" | "characters"): number =>
    estimates.reduce((total, estimate) => total + estimate[name], 0);
  const total = {
    locale: "In all",
    messages: sum("messages"),
    segments: sum("segments"),
    characters: sum("characters"),
  };
  for (const { locale, messages, segments, characters } of all.length > 1
    ? [...estimates, total]
    : estimates) {
    const figures = [count(messages, "message"), count(segments, "segment"), count(characters, "character")];
    stdout.print(`${printable(locale)}: ${figures.join(", ")}`);
  }
  stdout.print("Nothing was sent or written.");
}

export function printResult(all: Work[], isCutShort: boolean): void {
  printLists(all);
  for (const { locale, ids, saved } of all) {
    const figures = `translated ${saved.size.toLocaleString("en")} of ${count(ids.length, "message")}`;
    stdout.print(`${printable(locale)}: ${ids.length === 0 ? "nothing to translate" : figures}`);
  }
  if (isCutShort)
    stdout.print("The run stopped early. What is done is saved, and the next run goes on from there.");
}

function printLists(all: Work[]): void {
  for (const [reason, heading] of Object.entries(KEPT_HEADINGS)) {
    const lines = all.flatMap(({ locale, kept }) =>
      listIds(
        locale,
        kept.filter((one) => one.reason === reason),
      ),
    );
    printList(stdout.paint("yellow", heading), lines);
  }
  const ownLines = all.flatMap(({ locale, failures }) =>
    failures.flatMap(({ id, reason, isProviders }) =>
      isProviders ? [] : `${nameOf(locale, id)}: ${printable(reason)}`,
    ),
  );
  printList(stdout.paint("red", "Not translated:"), ownLines);

  // One fault of the provider's can cost thousands of messages.
  const reasonOf = ({ reason, isProviders }: Failure): string[] => (isProviders ? [reason] : []);
  for (const reason of new Set(all.flatMap(({ failures }) => failures.flatMap(reasonOf)))) {
    const lines = all.flatMap(({ locale, failures }) =>
      listIds(
        locale,
        failures.filter((one) => one.reason === reason),
      ),
    );
    printList(stdout.paint("red", `Not translated: ${printable(reason)}`), lines);
  }
}

function nameOf(locale: string, id: string): string {
  return `${printable(locale)} ${shortId(id)}`;
}

function listIds(locale: string, list: { id: string }[]): string[] {
  const lines = list.slice(0, MOST_LISTED).map(({ id }) => nameOf(locale, id));
  const rest = list.length - lines.length;
  return rest > 0 ? [...lines, `… and ${rest.toLocaleString("en")} more in ${printable(locale)}`] : lines;
}

function printList(heading: string, lines: string[]): void {
  if (lines.length > 0) stdout.print(`${heading}\n${lines.map((line) => `  ${line}\n`).join("")}`);
}
