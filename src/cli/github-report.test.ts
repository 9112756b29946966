import { expect, it } from "vitest";
import { annotationsOf } from "./github-report.ts";

it("keeps a catalog's text from ending a property or starting a command", () => {
  const place = { file: "a,b/de.json", line: 2, column: 3, length: 4 };
  const diagnostics = [
    { rule: "nowhere", severity: "warning", message: "a: b, c" },
    { rule: "r", severity: "error", id: "ns::a,b\n", message: "100%0A\r\n::error::x\x1b", ...place },
  ];
  expect(annotationsOf(diagnostics, ".")).toEqual([
    "::error file=a%2Cb/de.json,line=2,col=3,endColumn=6,title=r ns%3A%3Aa%2Cb%0A::100%250A%0D%0A::error::x\ufffd",
    "::warning title=nowhere::a: b, c",
  ]);
});
