/** New documents and new units, for catalogs and for exchange alike. */
import { type Attributes, escapeText, type Manner, writeAttributes } from "../xml/write.ts";
import { angular } from "./dialects/angular.ts";
import { UNIT_NAMES, type Version } from "./document.ts";
import { ANGULAR_ORIGINALS, datatypeOf, OWN_ORIGINAL } from "./head.ts";
import type { Code, Part } from "./parts.ts";
import { createPartWriter, type Style } from "./write-parts.ts";

/** How elements are laid out in lines. */
export interface Layout extends Manner {
  version: Version;
  prefix: string;
  /** One level of indentation. */
  step: string;
}

export function writeBlock(name: string, attributes: Attributes, lines: string[], layout: Layout): string[] {
  const { prefix, step } = layout;
  return [`<${prefix}${name}${writeAttributes(attributes, layout)}>`].concat(
    lines.map((line) => step + line),
    `</${prefix}${name}>`,
  );
}

interface NewDocument {
  sourceLocale: string;
  /** Absent in the source locale's own file. */
  targetLocale?: string;
  syntaxName?: string;
  encoding: string;
  /** The root's `xmlns:` attributes. */
  namespaces?: Attributes;
  /** Each `<file>`, with the lines of its units. */
  files: { id?: string; original?: string; lines: string[] }[];
}

export function writeDocument(wanted: NewDocument, layout: Layout): string {
  const { sourceLocale, targetLocale, syntaxName, encoding } = wanted;
  const { version, newline } = layout;
  const isAngular = syntaxName === "angular";
  const files = wanted.files.flatMap((file) => {
    const { id = isAngular ? "ngi18n" : "f1", lines } = file;
    const usualOriginal = isAngular ? ANGULAR_ORIGINALS[version] : OWN_ORIGINAL;
    if (version === 2)
      return writeBlock("file", { id, original: file.id ? file.original : usualOriginal }, lines, layout);
    const languages = { "source-language": sourceLocale, "target-language": targetLocale };
    const attributes = {
      ...languages,
      datatype: datatypeOf(syntaxName),
      original: file.original ?? usualOriginal,
    };
    return writeBlock("file", attributes, writeBlock("body", {}, lines, layout), layout);
  });
  const number = version === 1 ? "1.2" : "2.0";
  const root = {
    version: number,
    xmlns: `urn:oasis:names:tc:xliff:document:${number}`,
    ...wanted.namespaces,
    ...(version === 2 && { srcLang: sourceLocale, trgLang: targetLocale }),
  };
  const lines = writeBlock("xliff", root, files, layout);
  return `<?xml version="1.0" encoding="${encoding}"?>${newline}${lines.join(newline)}${newline}`;
}

export interface NewNote {
  text: string;
  /** Its `from` or `category`. */
  label?: string;
}

export function writeNote({ text, label }: NewNote, style: Style): string {
  const { prefix, version, dialect } = style;
  const isAngular = dialect === angular;
  const attributes = {
    priority: isAngular && version === 1 ? "1" : undefined,
    [version === 1 ? "from" : "category"]: isAngular ? "description" : label,
  };
  return `<${prefix}note${writeAttributes(attributes, style)}>${escapeText(text, style)}</${prefix}note>`;
}

export interface NewUnit {
  id: string;
  /** Its `resname` or `name`. */
  name?: string;
  source: Part[];
  target?: Part[];
  state?: string;
  notes: NewNote[];
  translate?: string;
  /** Whether tools must be told to leave its white space alone. */
  keepsSpace: boolean;
  /** Codes to take spellings from. */
  known?: Code[];
  /** The lines of the `<originalData>` that its codes refer to. */
  originalData?: string[];
}

/** The unit's lines. Each but the first and the last is indented by steps. */
export function writeUnit(unit: NewUnit, style: Style & Layout): string[] {
  const { id, source, target, state, known = [], originalData = [] } = unit;
  const { version, prefix, dialect } = style;
  const holder = (name: string, parts: Part[], attributes: Attributes = {}): string =>
    `<${prefix}${name}${writeAttributes(attributes, style)}>${createPartWriter(known, style)(parts, "")}</${prefix}${name}>`;
  const contents = [holder("source", source)];
  if (target) contents.push(holder("target", target, version === 1 ? { state } : {}));
  const notes = unit.notes.map((note) => writeNote(note, style));
  const attributes = {
    id,
    [version === 1 ? "resname" : "name"]: unit.name,
    translate: unit.translate,
    datatype: version === 1 && dialect === angular ? "html" : undefined,
    "xml:space": unit.keepsSpace ? "preserve" : undefined,
  };
  const lines =
    version === 1
      ? [...contents, ...notes]
      : [
          ...(notes.length > 0 ? writeBlock("notes", {}, notes, style) : []),
          ...originalData,
          ...writeBlock("segment", { state }, contents, style),
        ];
  return writeBlock(UNIT_NAMES[version], attributes, lines, style);
}
