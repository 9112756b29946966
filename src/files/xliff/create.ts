/** New documents and new units. */
import { type Manner, writeAttributes } from "../xml/write.ts";
import { angular } from "./dialects/angular.ts";
import { UNIT_NAMES, type Version } from "./document.ts";
import { ANGULAR_ORIGINALS, datatypeOf, OWN_ORIGINAL } from "./head.ts";
import { writeNote } from "./notes.ts";
import type { Code } from "./parts.ts";
import { createPartWriter, type Style } from "./write-parts.ts";

export interface NewDocument {
  version: Version;
  sourceLocale: string;
  /** Absent in the source locale's own file. */
  targetLocale?: string;
  syntaxName?: string;
  encoding: string;
  /** One level of indentation. */
  step: string;
}

/** A document with one file and no units. */
export function writeDocument(wanted: NewDocument, manner: Manner): string {
  const { version, sourceLocale, targetLocale, syntaxName, encoding, step } = wanted;
  const number = version === 1 ? "1.2" : "2.0";
  const root = { version: number, xmlns: `urn:oasis:names:tc:xliff:document:${number}` };
  const original = syntaxName === "angular" ? ANGULAR_ORIGINALS[version] : OWN_ORIGINAL;
  const datatype = datatypeOf(syntaxName);
  const file = { "source-language": sourceLocale, "target-language": targetLocale, datatype, original };
  const head =
    version === 1
      ? [
          `<xliff${writeAttributes(root, manner)}>`,
          `${step}<file${writeAttributes(file, manner)}>`,
          `${step}${step}<body>`,
          `${step}${step}</body>`,
        ]
      : [
          `<xliff${writeAttributes({ ...root, srcLang: sourceLocale, trgLang: targetLocale }, manner)}>`,
          `${step}<file${writeAttributes({ id: syntaxName === "angular" ? "ngi18n" : "f1", original }, manner)}>`,
        ];
  const lines = [`<?xml version="1.0" encoding="${encoding}"?>`, ...head, `${step}</file>`, "</xliff>", ""];
  return lines.join(manner.newline);
}

export interface NewUnit {
  id: string;
  source: string;
  target?: string;
  description?: string;
  /** Its `resname` or `name`, which is its key in Symfony. */
  name?: string;
  translate?: string;
  /** Codes to take spellings from. */
  known: Code[];
  /** The `<originalData>` that those codes refer to. */
  originalData?: string;
}

/** The unit's lines. Each but the first and the last is indented by steps. */
export function writeUnit(unit: NewUnit, style: Style, step: string): string[] {
  const { id, source, target, description, known, originalData } = unit;
  const { version, prefix, dialect } = style;
  const block = (name: string, lines: string[], attributes = ""): string[] => [
    `<${prefix}${name}${attributes}>`,
    ...lines.map((line) => step + line),
    `</${prefix}${name}>`,
  ];
  const holder = (name: string, value: string): string =>
    `<${prefix}${name}>${createPartWriter(known, style)(dialect.split(value, known), "")}</${prefix}${name}>`;

  const contents = [holder("source", source), ...(target === undefined ? [] : [holder("target", target)])];
  const notes = description ? [writeNote(description, style)] : [];
  const hasOddSpace = /^\s|\s$|\s\s|[\t\n]/.test(source) && dialect !== angular;
  const attributes = writeAttributes(
    {
      id,
      [version === 1 ? "resname" : "name"]: unit.name,
      translate: unit.translate,
      datatype: version === 1 && dialect === angular ? "html" : undefined,
      "xml:space": hasOddSpace ? "preserve" : undefined,
    },
    style,
  );
  const lines =
    version === 1
      ? [...contents, ...notes]
      : [
          ...(description ? block("notes", notes) : []),
          ...(originalData ? [originalData] : []),
          ...block("segment", contents),
        ];
  return block(UNIT_NAMES[version], lines, attributes);
}
