/** Ids and texts that could break generated code. */
import { catalogOf } from "./compiled.ts";

/** The ids that cannot be the name of an export, with the name that each gets. */
export const RENAMED = new Map([
  ["then", "then__"],
  ["__proto__", "__proto___"],
  ["__esModule", "__esModule_"],
  ["module.exports", "module.exports_"],
  ["*", "*_"],
  ["", "__"],
  ["a\ud800", "a_"],
  ["a\udfff", "a__"],
]);

export const ODD_IDS = [
  ...RENAMED.keys(),
  ..."then_ _ default constructor toString hasOwnProperty prototype length name await class undefined".split(
    " ",
  ),
  ..."message richMessage bare show number number1 viaFormat call LOCALES Intl Message Options m".split(" "),
  ...[
    'a"b',
    "a'b",
    "a`b",
    "a\\",
    "a\\u0041",
    "a\nb",
    "a\rb",
    "a\u2028b",
    "a\tb",
    "a\0b",
    " ",
    "a b",
    "a.b",
    "a_b",
  ],
  ...[
    "</script>",
    "<!--",
    "*/",
    "/*",
    "//",
    "$\u007bcall}",
    "$&",
    "0",
    "1",
    "-1",
    "1e3",
    "007",
    "#a",
    "a,b",
    "a:b",
  ],
  ...[
    "é",
    "e\u0301",
    "שלום",
    "😀",
    "\ufeff",
    "\ufffd",
    "a\u200d",
    "\u{10d4a}",
    "x".repeat(5000),
    `${"x".repeat(5000)}y`,
  ],
];

const TEXTS = [
  ...[
    "`",
    "$\u007bcall}",
    "$",
    "\\",
    "\\`",
    "\\$\u007b",
    "\\u0041",
    "\\0",
    "\r",
    "\r\n",
    "\n  \n",
    "\u2028\u2029",
  ],
  ...['"', "'", "</script>", "<!--", "*/", "/* @__PURE__ */", "$&", "\ud800", "\u0001", "😀", "\ufeff"],
];

/** Each id has a text with a placeholder between two copies of it. In German it has markup, or stands alone. */
export function oddCatalog() {
  const catalog = catalogOf({}, ["en", "de"]);
  const messageOf = (locale, pattern) => ({
    locale,
    declarations: [],
    selectors: [],
    variants: [{ matches: [], pattern }],
  });
  catalog.bundles = ODD_IDS.map((id, index) => {
    const text = { type: "text", value: TEXTS[index % TEXTS.length] };
    const placeholder = { type: "expression", arg: { type: "variable-reference", name: "n" } };
    const markup = index % 2 ? [{ type: "markup-standalone", name: "br" }] : [];
    const messages = [messageOf("en", [text, placeholder, text]), messageOf("de", [text, ...markup])];
    return { id, description: id + text.value, messages };
  });
  return catalog;
}

/** What the function of an id gives in English, for its index as the argument `n`. */
export const ODD_RESULTS = ODD_IDS.map((_, index) => {
  const text = TEXTS[index % TEXTS.length];
  return text + index + text;
});
