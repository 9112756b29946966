/** The parts of a written workbook that only say where its worksheet, strings and styles are. */

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const SHEET_NAME = "Translations";

export const PATHS = {
  worksheet: "xl/worksheets/sheet1.xml",
  sharedStrings: "xl/sharedStrings.xml",
  styles: "xl/styles.xml",
};
const WORKBOOK_PATH = "xl/workbook.xml";

/** By their paths. The arguments give the last cell of the table. */
export function fixedParts(lastColumn: string, lastRow: number): Record<string, string> {
  return {
    "[Content_Types].xml": contentTypes({ "sheet.main": WORKBOOK_PATH, ...PATHS }),
    "_rels/.rels": relationships({ officeDocument: WORKBOOK_PATH }, ""),
    "xl/_rels/workbook.xml.rels": relationships(PATHS, "xl/"),
    [WORKBOOK_PATH]: workbook(`$A$1:$${lastColumn}$${lastRow}`),
  };
}

function contentTypes(pathsByType: Record<string, string>): string {
  return [
    `${DECLARATION}<Types xmlns="${PACKAGE}/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...Object.entries(pathsByType).map(
      ([type, path]) =>
        `<Override PartName="/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
    ),
    "</Types>",
  ].join("");
}

function relationships(pathsByType: Record<string, string>, folder: string): string {
  const links = Object.entries(pathsByType).map(
    ([type, path], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path.slice(folder.length)}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${links.join("")}</Relationships>`;
}

/** Its names give the range of the header's filters, and repeat the header on each printed page. */
function workbook(range: string): string {
  return [
    `${DECLARATION}<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">`,
    "<bookViews><workbookView/></bookViews>",
    `<sheets><sheet name="${SHEET_NAME}" sheetId="1" r:id="rId1"/></sheets>`,
    "<definedNames>",
    `<definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">${SHEET_NAME}!${range}</definedName>`,
    `<definedName name="_xlnm.Print_Titles" localSheetId="0">${SHEET_NAME}!$1:$1</definedName>`,
    "</definedNames></workbook>",
  ].join("");
}
