/** Finds a workbook's parts by its relationships, since programs differ in what they name them. */
import { posix } from "node:path";
import { damaged } from "../error.ts";
import { MAX_PARTS } from "../limits.ts";
import { notAWorkbook } from "../other-formats.ts";
import type { Archive } from "./archive.ts";
import { unescapeText } from "./escapes.ts";
import { type Attributes, decodeXml, visitPart } from "./xml.ts";

interface Workbook {
  worksheets: Worksheet[];
  stringsPath: string | undefined;
  stylesPath: string | undefined;
  /** Its dates count from 1904, as on old Macs. */
  isFrom1904: boolean;
}

interface Worksheet {
  name: string;
  isHidden: boolean;
  path: string;
}

interface Relationship {
  /** The end of its URL, such as `styles`. */
  type: string;
  path: string;
}

export async function readWorkbook(archive: Archive): Promise<Workbook> {
  const path = pathOfType(await relationshipsOf(archive, ""), "officeDocument") ?? "xl/workbook.xml";
  if (!archive.has(path) || !/workbook[^/]*\.xml$/i.test(path)) throw notAWorkbook(archive.paths);
  const relationships = await relationshipsOf(archive, path);
  const workbook: Workbook = {
    worksheets: [],
    stringsPath: pathOfType(relationships, "sharedStrings"),
    stylesPath: pathOfType(relationships, "styles"),
    isFrom1904: false,
  };

  function addSheet(attributes: Attributes): void {
    const name = unescapeText(decodeXml(attributes.name ?? ""));
    const [, id = ""] = Object.entries(attributes).find(([key]) => key.endsWith(":id")) ?? [];
    const part = relationships.get(id);
    if (!part) throw damaged(`it lacks its worksheet "${name}"`);
    // Each belongs to one sheet, which also bounds their number.
    relationships.delete(id);
    const isHidden = attributes.state === "hidden" || attributes.state === "veryHidden";
    if (part.type === "worksheet") workbook.worksheets.push({ name, isHidden, path: part.path });
  }

  await visitPart(archive, path, {
    open(name, attributes) {
      if (name === "sheet") addSheet(attributes());
      if (name === "workbookPr") workbook.isFrom1904 ||= ["1", "true"].includes(attributes().date1904 ?? "");
    },
  });
  if (workbook.worksheets.length === 0) throw damaged("it has no worksheet");
  return workbook;
}

/** By their ids. The archive's own are those of the empty path. */
async function relationshipsOf(archive: Archive, owner: string): Promise<Map<string, Relationship>> {
  const folder = posix.dirname(owner);
  const path = posix.join(folder, "_rels", `${posix.basename(owner)}.rels`);
  const relationships = new Map<string, Relationship>();
  if (!archive.has(path)) return relationships;
  await visitPart(archive, path, {
    open(name, attributes) {
      if (name !== "Relationship") return;
      if (relationships.size >= MAX_PARTS) throw damaged(`its part ${path} lists more parts than there are`);
      const { Id = "", Type = "", Target = "" } = attributes();
      const target = posix.resolve("/", folder, decodeXml(Target)).slice(1);
      relationships.set(Id, { type: posix.basename(Type), path: target });
    },
  });
  return relationships;
}

function pathOfType(relationships: Map<string, Relationship>, wanted: string): string | undefined {
  return [...relationships.values()].find(({ type }) => type === wanted)?.path;
}
