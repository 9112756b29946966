import type { App, SampledFile, Signs } from "../signs.ts";
import type { IcuSettings } from "./settings.ts";

const WITH_TAGS = ["next-intl", "use-intl", "react-intl", "@formatjs/intl"];
const WITH_TAGS_AS_TEXT = ["svelte-i18n", "ember-intl", "@messageformat/core"];
/** react-intl had no tags before. */
const FIRST_WITH_TAGS = 3;

/** The first that a record has counts: beside `translation`, `message` is the source text. */
const MESSAGE_FIELDS = ["translation", "string", "messageformat", "message"];
const OTHER_FIELDS = [
  ...[
    "description",
    "context",
    "developer_comment",
    "character_limit",
    "notes",
    "note",
    "comment",
    "comments",
  ],
  ...["origin", "placeholders", "extractedComments", "obsolete", "extra", "flags"],
];

export const signs: Signs = {
  packages: [...WITH_TAGS, ...WITH_TAGS_AS_TEXT, "intl-messageformat"],
  setup: {
    mentions: /\b(fallbackLocale|defaultLocale|ignoreTag)\s*[:,]/,
    keys: ["fallbackLocale", "defaultLocale", "ignoreTag"],
    localeKeys: ["fallbackLocale", "defaultLocale"],
  },
  isCompiled: (samples) => samples.some(holdsTrees),
  async settingsFor(samples, app): Promise<IcuSettings | undefined> {
    const messageField = messageFieldOf(samples);
    const settings = { ...(ignoresTags(app) && { ignoreTag: true }), ...(messageField && { messageField }) };
    return Object.keys(settings).length > 0 ? settings : undefined;
  },
};

function ignoresTags(app: App): boolean {
  const told = app.option("ignoreTag")?.value;
  if (typeof told === "boolean") return told;
  if ((app.versionOf("react-intl")?.major ?? FIRST_WITH_TAGS) < FIRST_WITH_TAGS) return true;
  const names = (packages: string[], text: string): boolean =>
    packages.some((name) => text.includes(`"${name}":`));
  const nearest = app.files.find(({ text }) => names([...WITH_TAGS, ...WITH_TAGS_AS_TEXT], text));
  return nearest !== undefined && !names(WITH_TAGS, nearest.text);
}

/** FormatJS compiles a message to a list of nodes. */
function holdsTrees({ entries }: SampledFile): boolean {
  return (
    entries.every(({ path }) => typeof path[1] === "number") &&
    entries.some(({ path }) => path[2] === "value")
  );
}

/** The field that has the text, if each of the files' keys has a record with nothing but known fields. */
export function messageFieldOf(samples: SampledFile[]): string | undefined {
  const paths = samples.flatMap(({ entries }) => entries.map(({ path }) => path));
  const fields = new Set(paths.map((path) => `${path[1]}`));
  if (![...fields].every((field) => MESSAGE_FIELDS.includes(field) || OTHER_FIELDS.includes(field)))
    return undefined;
  return MESSAGE_FIELDS.find((field) => paths.some((path) => path.length === 2 && path[1] === field));
}
