import { FORMATS } from "../../src/files/formats.ts";
import { write } from "./app.ts";

const JSON_TEXT = '{ "hi": "Grüß dich" }\n';
const YAML = "hi: Grüß dich\n";
const PO = `msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: nplurals=2; plural=n != 1;\\n"

msgid "hi"
msgstr "Grüß dich"

msgid "file"
msgid_plural "files"
msgstr[0] "Datei"
msgstr[1] "Dateien"
`;
const XLIFF = `<xliff version="1.2"><file source-language="en" target-language="de"><body>
<trans-unit id="hi"><source>Hi</source><target>Grüß dich</target></trans-unit>
</body></file></xliff>
`;
const MODULE = `export default ${JSON_TEXT}`;

const SAMPLES = {
  ".json": JSON_TEXT,
  ".jsonc": JSON_TEXT,
  ".json5": JSON_TEXT,
  ".arb": JSON_TEXT,
  ".yaml": YAML,
  ".yml": YAML,
  ".ftl": "hi = Grüß dich\n",
  ".mf2": "@locale de\n---\nhi = Grüß dich\n",
  ".po": PO,
  ".pot": PO,
  ".xlf": XLIFF,
  ".xliff": XLIFF,
  ".js": MODULE,
  ".mjs": MODULE,
  ".ts": MODULE,
  ".cjs": `module.exports = ${JSON_TEXT}`,
};

export const EXTENSIONS = FORMATS.flatMap(({ extensions }) => extensions);

/** Writes `de.json` and its like for every file format. In each, the message `hi` is "Grüß dich". */
export function writeSamples(folder) {
  for (const extension of EXTENSIONS) {
    if (!SAMPLES[extension]) throw new Error(`Add a sample of a ${extension} file to ${import.meta.url}.`);
    write(`${folder}/de${extension}`, SAMPLES[extension]);
  }
}
