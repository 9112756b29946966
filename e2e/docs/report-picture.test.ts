/** The README's picture is the command's real output. `npx vitest run e2e/docs/report-picture -u` draws it anew. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, it } from "vitest";

const MESSAGES = {
  en: { welcome: "Welcome back, {name}!", files: "{n, plural, one {# file} other {# files}}", save: "Save" },
  de: {
    welcome: "Willkommen, {Name}!",
    files: "{n, plural, one {# Datei} other {# Dateien}}",
    save: "Sichern",
  },
  pl: { welcome: "Witaj, {name}!", files: "{n, plural, one {# plik} other {# plików}}" },
};

/** By ANSI code. */
const STYLES = {
  1: 'font-weight="bold"',
  2: 'fill="#8b949e"',
  31: 'fill="#ff7b72"',
  32: 'fill="#56d364"',
  33: 'fill="#e3b341"',
};
const [COLUMN, LINE, MARGIN] = [8.4, 19, 18];

function reportOnTerminal() {
  const cwd = mkdtempSync(join(tmpdir(), "mf2kit-"));
  mkdirSync(join(cwd, "messages"));
  for (const [locale, messages] of Object.entries(MESSAGES))
    writeFileSync(join(cwd, `messages/${locale}.json`), JSON.stringify(messages, null, 2));
  writeFileSync(
    join(cwd, "mf2kit.config.json"),
    '{ "pathPattern": "messages/{locale}.json", "syntax": "icu" }',
  );
  const args = [
    "--import",
    "data:text/javascript,process.stdout.isTTY=true",
    resolve("dist/cli.js"),
    "check",
  ];
  const { stdout } = spawnSync(process.execPath, args, { cwd, env: { FORCE_COLOR: "1" }, encoding: "utf8" });
  rmSync(cwd, { recursive: true });
  return stdout;
}

function toSvg(output) {
  const lines = output.trimEnd().split("\n");
  let columns = 0;
  const texts = lines.map((line, index) => {
    const pieces = line.split("\x1b[").map((piece) => /^(?:(?<code>\d+)m)?(?<text>.*)/.exec(piece).groups);
    columns = Math.max(columns, pieces.map(({ text }) => text).join("").length);
    const spans = pieces.map(({ code, text }) => {
      const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
      return STYLES[code] ? `<tspan ${STYLES[code]}>${escaped}</tspan>` : escaped;
    });
    return `<text x="${MARGIN}" y="${MARGIN + 14 + index * LINE}" xml:space="preserve">${spans.join("")}</text>`;
  });
  const [width, height] = [Math.ceil(columns * COLUMN), lines.length * LINE].map((size) => size + 2 * MARGIN);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13.8" fill="#e6edf3">
<title>The report of mf2kit check</title>
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${texts.join("\n")}
</svg>
`;
}

it("shows today's report in the README", async () => {
  await expect(toSvg(`$ npx mf2kit check\n${reportOnTerminal()}`)).toMatchFileSnapshot(
    "../../docs/report.svg",
  );
});
