/** Notices a catalog that is read in another syntax than it is written in. When in doubt, it says nothing. */
import { libraryNamed, libraryOf } from "../../libraries/by-name.ts";
import { DOUBLE_BRACES, type Mark, PERCENT_BRACES, SINGLE_BRACES } from "../../libraries/marks.ts";
import type { CatalogIndex } from "../../project/catalog-index.ts";
import { defaultSyntaxName, syntaxNameOf } from "../../project/defaults.ts";
import type { Stored } from "../../project/document.ts";
import type { StringLeaf } from "../../project/items.ts";
import type { Origin } from "../../project/origin.ts";
import type { Found } from "./finding.ts";
import { makesSense } from "./syntax-evidence.ts";
import {
  choiceOf,
  likeliestSyntax,
  markOf,
  reads,
  type SyntaxChoice,
  syntaxOfSchema,
} from "./syntax-marks.ts";

const MOST_STRINGS = 1000;

/** One such message is a slip, which the other rules report. */
const LEAST_MESSAGES = 2;
/** How many messages must speak for the other syntax, for each that speaks for the catalog's own. */
const LEAST_RATIO = 10;
/** Two syntaxes that share `{name}` differ in few messages, so a few slips could pass for the other one. */
const AMONG_KIN = { leastMessages: 3, leastShare: 0.02 };

const ESCAPED_BRACE = /['\\]\{/;

interface Sample extends Stored {
  leaf: StringLeaf;
  mark: Mark;
}

/** The finding, if the source locale's messages plainly belong to another syntax. A translation's slips say nothing of it. */
export function findWrongSyntax({ origin }: Pick<CatalogIndex, "origin">): Found | undefined {
  const [file] = origin?.files ?? [];
  if (!origin || !file || libraryOf(origin.syntax)?.needsItsFormat) return undefined;
  const samples = sample(origin);
  const marks = samples.map(({ mark }) => mark);
  const usual = defaultSyntaxName(file.format, origin.files);
  const other = likeliestSyntax(
    marks,
    [usual ?? [], syntaxOfSchema(samples[0]?.document.leaves ?? []) ?? []].flat(),
  );
  if (other === undefined || other === syntaxNameOf(origin.syntax)) return undefined;

  const evidence = plainEvidence(other, origin, samples);
  const example = evidence.find(({ mark }) => mark !== SINGLE_BRACES) ?? evidence[0];
  if (!example) return undefined;
  const { leaf, item, document } = example;
  return {
    rule: "wrong-syntax",
    severity: libraryNamed(other)?.survivesOtherSyntaxes && other !== usual ? "warning" : "error",
    message: explain(choiceOf(other, marks, usual), origin),
    id: item.id,
    locale: document.locale,
    span: { leaf, range: [0, leaf.value.length] },
  };
}

/** The first strings that have a mark. */
function sample({ open, sourceLocale, syntaxByFormat }: Origin): Sample[] {
  const samples: Sample[] = [];
  for (const { item, document } of open(sourceLocale).stored.values()) {
    // In a list of patterns, another file format may have a syntax of its own.
    if (syntaxByFormat?.has(document.file.format)) continue;
    for (const leaf of item.entries) {
      const mark = leaf.syntax?.isNamedByEntry ? undefined : markOf(leaf);
      if (mark) samples.push({ item, document, leaf, mark });
    }
    if (samples.length >= MOST_STRINGS) break;
  }
  return samples;
}

/** The samples that only the other syntax reads, if they leave no doubt. Otherwise none. */
function plainEvidence(other: string, origin: Origin, samples: Sample[]): Sample[] {
  const read = new Set(samples.filter((found) => isRead(found, origin)));
  const forOther = samples.filter((found) => !read.has(found) && reads(other, found.mark));
  const forOwn = [...read].filter(({ mark }) => !reads(other, mark));
  const areKin = read.size > forOwn.length;
  const least = areKin ? Math.max(AMONG_KIN.leastMessages, AMONG_KIN.leastShare * read.size) : LEAST_MESSAGES;
  const messages = new Set(forOther.map(({ item }) => item)).size;
  return messages >= Math.max(least, LEAST_RATIO * forOwn.length) ? forOther : [];
}

function isRead({ leaf, mark }: Sample, { syntax: own, rulesOf }: Origin): boolean {
  const [open] = own.variableReferencePattern ?? [];
  if (open === "{") return leaf.value.includes(open) && mark !== DOUBLE_BRACES && mark !== PERCENT_BRACES;
  if (open !== undefined) return leaf.value.includes(open);
  const name = syntaxNameOf(own) ?? "";
  if (reads(name, mark)) return true;
  const verdict = rulesOf(own).readsUnmarked?.(leaf.value, mark, own);
  if (verdict !== undefined) return verdict;
  if (ESCAPED_BRACE.test(leaf.value) && makesSense(leaf.value, own)) return true;
  // Nothing is known of the marks of a program's own syntax.
  return !libraryNamed(name)?.marks;
}

function explain(choice: SyntaxChoice, { syntax, givenSyntax, hasDefaultSyntax }: Origin): string {
  const own = syntaxNameOf(syntax) ?? syntax.variableReferencePattern?.join("…");
  const isAssumed = hasDefaultSyntax || !(givenSyntax.syntax ?? givenSyntax.variableReferencePattern);
  const reading = `are read as ${own}${isAssumed ? ", since no syntax is named" : ""}`;
  if ("syntax" in choice) {
    const advice = `Use --syntax ${choice.syntax}, or "syntax": "${choice.syntax}" in mf2kit.config.json.`;
    return `The messages look like ${choice.syntax}, and ${reading}. ${advice}`;
  }
  const [open, close] = choice.delimiters;
  const advice = `Use --delimiters '${open}' '${close}', or "delimiters": ["${open}", "${close}"] in mf2kit.config.json.`;
  return `The messages have placeholders like ${open}name${close}, and ${reading}. ${advice}`;
}
