/** gen-l10n makes a method of each message, and a parameter of each placeholder. So Dart must take their names. */

const RESERVED_WORDS = new Set(
  `assert break case catch class const continue default do else enum extends false final finally for if in is new null
  rethrow return super switch this throw true try var void while with`.split(/\s+/),
);

/** What the generated class has already. */
const MEMBERS = new Set(
  "delegate hashCode localeName localizationsDelegates noSuchMethod of runtimeType supportedLocales toString".split(
    " ",
  ),
);

/** Words that gen-l10n's grammar does not take for the key of a select. */
const KEYWORDS = new Set(["plural", "select", "date", "time"]);

/** A sentence on why an id cannot be a method's name, if it cannot. */
export function explainInvalidId(id: string): string | undefined {
  if (RESERVED_WORDS.has(id)) return `The id "${id}" is a reserved word in Dart. Rename it.`;
  if (MEMBERS.has(id)) return `The class that gen-l10n makes has its own "${id}". Rename the id.`;
  if (/^[a-z$][\w$]*$/.test(id)) return undefined;
  return `The id "${id}" cannot name a Dart method. Begin with a small letter, and use only ASCII letters, digits and "_".`;
}

export function nearestParameter(name: string): string {
  const nearest = name.replace(/\W/g, "_").replace(/^(?![A-Za-z_])/, "_");
  return RESERVED_WORDS.has(nearest) ? `${nearest}_` : nearest;
}

export function isSelectKey(key: string): boolean {
  return /^(?:\d+|[A-Za-z_|][\w|]*)$/.test(key) && !KEYWORDS.has(key);
}
