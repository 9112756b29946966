/**
 * A requested locale as a language tag. It may have `_` for `-`, or be a POSIX name such as `sr_RS.UTF-8@latin`.
 * The modifier becomes a script, else a variant, else private use. One that is too long for those is left out.
 * `compile` copies its source into `load-messages.js`, so it must use nothing outside itself.
 */
export const toLanguageTag = (name: string): string =>
  `${name}`
    .replace(/\.[^@]*/, "")
    .replace(/@\w*latin$/, "@Latn")
    .replace(/@cyrillic$/, "@Cyrl")
    .replace(/^([a-z]{2,3})(.*)@([A-Z]...)$/, "$1-$3$2")
    .replace(/@(\w{5,8})$/, "-$1")
    .replace(/@\w{9,}$/, "")
    .replace("@", "-x-")
    .replaceAll("_", "-");
