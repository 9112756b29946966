/** Checks the settings that `.with` is given. They often come from JSON, where no type has caught a slip. */

/** What one setting may be. */
export interface SettingKind {
  /** Completes "must be …". */
  expected: string;
  accepts(value: unknown): boolean;
}

export const NON_EMPTY_STRING: SettingKind = {
  expected: "a string that is not empty",
  accepts: (value) => typeof value === "string" && value !== "",
};

export const BOOLEAN: SettingKind = {
  expected: "true or false",
  accepts: (value) => typeof value === "boolean",
};

export class UnknownSetting extends TypeError {
  readonly known: string[];

  constructor(syntax: string, name: string, known: string[]) {
    super(`${syntax} has no setting "${name}". Choose from ${known.join(", ")}.`);
    this.known = known;
  }
}

/** Gives the settings that are set. Throws a `TypeError` that names an unknown or mistyped one. */
export function checkSettings<Settings extends object>(
  syntax: string,
  given: Settings,
  kinds: Record<keyof Settings, SettingKind>,
): Settings {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    throw new TypeError(`The settings of ${syntax} must be an object.`);
  }
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!Object.hasOwn(kinds, name)) throw new UnknownSetting(syntax, name, Object.keys(kinds));
    const { accepts, expected } = kinds[name as keyof Settings];
    if (!accepts(value)) throw new TypeError(`The setting "${name}" of ${syntax} must be ${expected}.`);
  }
  // Settings are JSON, and jsdom has no `structuredClone`.
  return JSON.parse(JSON.stringify(Object.fromEntries(entries)));
}

export const stringList = (example: string[]): SettingKind => ({
  expected: `a list of strings that are not empty, such as ["${example.join('", "')}"]`,
  accepts: (value) => Array.isArray(value) && value.every(NON_EMPTY_STRING.accepts),
});
