export const POLISH = "nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;";
export const RUSSIAN = POLISH.replace("n==1", "n%10==1 && n%100!=11");

export function headerOf(locale, pluralForms = "nplurals=2; plural=n != 1;", more = undefined) {
  const settings = [
    `Language: ${locale}`,
    "Content-Type: text/plain; charset=UTF-8",
    `Plural-Forms: ${pluralForms}`,
    more,
  ];
  return `msgid ""\nmsgstr ""\n${settings
    .filter(Boolean)
    .map((line) => `"${line}\\n"\n`)
    .join("")}`;
}

/** The entry `a`, whose forms say their own numbers. */
export function pluralEntry(count) {
  const forms = Array.from({ length: count }, (_, index) => `msgstr[${index}] "form ${index}"\n`);
  return `msgid "a"\nmsgid_plural "b"\n${forms.join("")}`;
}
