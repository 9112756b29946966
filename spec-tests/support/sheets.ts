import { strToU8, zipSync } from "fflate";

/** Texts that a spreadsheet program would run, convert, trim or lose. */
export const AWKWARD_TEXTS = [
  ...["=1+1", "+1", "-5", "- item", "@home", " =1", "＝1", '=HYPERLINK("x")'],
  ...[
    "007",
    "1/2",
    "TRUE",
    "true",
    "1e5",
    "1.50",
    "1,000",
    "5%",
    "$5",
    "(5)",
    " 5",
    "12:30",
    "May 5",
    "2024-01-02",
    "#N/A",
  ],
  ...[
    " a",
    "a ",
    "a  b",
    "a\u00a0",
    "a\tb",
    "\ta",
    "a\nb",
    "\na",
    "a\n",
    "a\n\nb",
    "a\r\nb",
    "a\rb",
    "a\r",
    "a\u2028b",
  ],
  ...[
    "'a",
    "''a",
    "'007",
    "'=x",
    "'",
    "'5'",
    "'@' is required",
    "@' b",
    '"q"',
    'a"b',
    '"',
    'a",b\nc',
    "a;b",
    "a,b",
  ],
  ...[
    "a\x01b",
    "a\0b",
    "a\x1bb\nc",
    "a\x7f\x85\x9f",
    "\ufffd\uffff",
    "a\ud800",
    "\ufeffa",
    "␍␛0041",
    "😀",
    "שלום",
    "a & b > c",
  ],
  ...["_x000D_", "_x005F_x000D_", "_x0041_x0042_", "_x41_x42_"],
];

/** A table with an id and one text in each row. */
export const tableOf = (texts) => ({
  columns: [
    { title: "id", kind: "id" },
    { title: "de", kind: "translation" },
  ],
  rows: texts.map((text, index) => [{ text: `k${index}` }, { text }]),
});

/** A sheet's texts by their addresses. */
export const textsOf = ({ rows }) =>
  Object.fromEntries(
    rows.flatMap(({ number, cells }) => [...cells].map(([column, { text }]) => [column + number, text])),
  );

export const zipOf = (parts, options = {}) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, part]) => [path, typeof part === "string" ? strToU8(part) : part]),
    ),
    options,
  );

const link = (id, type, target) =>
  `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;

/** The parts of a workbook. Each worksheet is the XML of its rows, and `strings` that of the shared strings. */
export function partsOf(worksheets, { strings = "", styles = "", after = "", properties = "" } = {}) {
  const sheets = [worksheets].flat();
  return {
    "_rels/.rels": `<Relationships>${link("w", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/workbook.xml": `<workbook>${properties}<sheets>${sheets.map((_, i) => `<sheet name="S${i}" r:id="s${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${sheets.map((_, i) => link(`s${i}`, "worksheet", `s${i}.xml`)).join("")}${link("t", "sharedStrings", "/xl/strings.xml")}${link("y", "styles", "styles.xml")}</Relationships>`,
    "xl/strings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
    ...Object.fromEntries(
      sheets.map((rows, i) => [
        `xl/s${i}.xml`,
        `<worksheet><dimension ref="A1:XFD1048576"/><sheetData>${rows}</sheetData>${after}</worksheet>`,
      ]),
    ),
  };
}

/** Changes the unpacked size that an archive states for a part. */
export function withStatedSize(zip, path, size) {
  const bytes = Buffer.from(zip);
  // In the directory at the archive's end, the size stands 22 bytes before the name.
  bytes.writeUInt32LE(size, bytes.lastIndexOf(path) - 22);
  return bytes;
}
