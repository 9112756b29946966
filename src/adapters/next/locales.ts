/** The plugin's loader replaces this file's code, and gives the catalog's locales with the source locale first. */
export function catalogLocales(): [string, ...string[]] {
  throw new Error("mf2kit/next needs withMf2kit from mf2kit/next/plugin in next.config.");
}
