import { write } from "../support/app.ts";

const ICU = {
  en: {
    files: "{n, plural, =0 {No files} one {# file} other {# files}}",
    party:
      "{host, select, female {{guests, selectordinal, one {Her #st} other {Her #th}}} other {Their}} party",
    home: { hi: "Hi <b>{name}</b>" },
    due: "Due {d, date, long}",
  },
  pl: { files: "{n, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}", home: { hi: "" } },
};

/** Writes `icu/{locale}.json`, of which Polish is incomplete, and `broken/en.json`, which has a syntax error. */
export function writeCatalogs() {
  for (const [locale, messages] of Object.entries(ICU))
    write(`icu/${locale}.json`, JSON.stringify(messages, null, 2));
  write("broken/en.json", '{\n  "a": "Hi {name",\n  "b": "\\u001b[31m{0}"\n}');
}
