/** Files may have any of gettext's modifiers in their names. The runtime knows only the common ones. */

/** The modifiers that are not the subtag of the same name. */
const MODIFIERS = new Map<string, { script?: string; variant?: string }>([
  ["latin", { script: "Latn" }],
  ["latn", { script: "Latn" }],
  ["iqtelif", { script: "Latn" }],
  ["cyrillic", { script: "Cyrl" }],
  ["devanagari", { script: "Deva" }],
  ["shaw", { script: "Shaw" }],
  ["ijekavian", { variant: "ijekavsk" }],
  ["ijekavianlatin", { script: "Latn", variant: "ijekavsk" }],
  ["euro", {}],
]);

/** `language_REGION.codeset@modifier`. Only known codesets count, so that `de.json` stays no locale. */
const POSIX_NAME = /^([a-z]{2,3})([-_][-\w]+)?(?:\.(?:utf|iso|euc|koi|gb|big|cp)[-\w]*)?(?:@([a-z\d]+))?$/i;

const TAG = /^([a-z]{2,3})(?:-([A-Z][a-z]{3}))?(-[A-Z]{2}|-\d{3})?(?:-([a-z\d]{5,8}))?$/;

/** A name such as gettext's `sr_RS.UTF-8@latin` as a language tag, `sr-Latn-RS`. Any other name only gets hyphens. */
export function fromPosixName(name: string): string {
  const [, language = name, region = "", modifier = ""] = POSIX_NAME.exec(name) ?? [];
  const { script, variant } = MODIFIERS.get(modifier) ?? subtagOf(modifier);
  const subtags = [language, script, region.slice(1), variant];
  return subtags.filter(Boolean).join("-").replaceAll("_", "-");
}

/** The name that gettext looks for: `pt_BR`, `sr_RS@latin`, `ca@valencia`. What has no such modifier only gets underscores. */
export function toPosixName(tag: string): string {
  const [, language, script, region = "", variant] = TAG.exec(tag) ?? [];
  const known = [...MODIFIERS].find(([, parts]) => parts.script === script && parts.variant === variant);
  const modifier = known?.[0] ?? (script ? undefined : variant);
  const hasModifier = (script ?? variant) !== undefined && modifier !== undefined;
  return (hasModifier ? `${language}${region}@${modifier}` : tag).replaceAll("-", "_");
}

function subtagOf(modifier: string): { script?: string; variant?: string } {
  if (/^[A-Z][a-z]{3}$/.test(modifier)) return { script: modifier };
  const fitsVariant = modifier === "" || (modifier.length >= 5 && modifier.length <= 8);
  // What is too short or too long for a variant is kept as private use.
  return { variant: fitsVariant ? modifier : `x${modifier.replace(/.{1,8}/g, "-$&")}` };
}
