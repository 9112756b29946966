/** Writes `helpers.js`: the helpers, with what they need to know of this catalog. */

import type { BundleDefaults } from "../../../ast/nodes.ts";
import type { FormatOptions } from "../../../format/types.ts";
import { HEADER } from "../../../project/generated.ts";
import { literal } from "../argument-types.ts";
import type { LocaleTable } from "../locale-table.ts";
import HELPERS from "./helpers/index.ts?bundled";

/** The options of `format` that are fixed when compiling. */
export interface FixedOptions extends Pick<FormatOptions, "bareNumbers" | "bidiIsolation" | "timeZone"> {
  /** How `helpers.js` imports the app's registry. */
  registrySpecifier?: string;
}

interface HelpersModule extends FixedOptions {
  defaults: BundleDefaults;
  locales: readonly string[];
  table: LocaleTable;
  /** The code that makes each function with options, by its name. */
  shared: Map<string, string>;
  needsFormat: boolean;
}

/** Only a catalog with a rare shape depends on the runtime. */
const viaFormatCode = ({
  bareNumbers,
}: FixedOptions): string => `import { format, formatToParts } from "mf2kit/runtime";

const optionsOf = (call, bundles) => ({
  bundles,
  registry: call.options?.registry,
  timeZone: call.options?.timeZone,
  bareNumbers: ${bareNumbers && literal(bareNumbers)},
  bidiIsolation: BIDI_ISOLATION,
});

/** A message of a rare shape. */
export const viaFormat = (bundle, bundles) => (call) => format(bundle, call.rules.tag, call.args, optionsOf(call, bundles));

export const viaFormatToParts = (bundle, bundles) => (call) => [{
  type: "lazy",
  text: () => viaFormat(bundle, bundles)(call),
  parts: () => formatToParts(bundle, call.rules.tag, call.args, optionsOf(call, bundles)),
}];
`;

const NO_DEFAULTS = "const withDefaults = undefined;\n";

/**
 * `helpers.js` for a bundler that will tell whether any call passes options. If none does, and the configuration has none,
 * a minifier drops the code for registries and time zones.
 *
 * @param placeholder The name that the bundler replaces with `true` or `false`.
 */
export function withOptionsKnownLater(code: string, placeholder: string): string {
  if (!code.startsWith(HEADER + NO_DEFAULTS)) return code;
  return code.replace(HELPERS, () => HELPERS.replaceAll("MAY_HAVE_OPTIONS", placeholder));
}

/** `helpers.js` as if it had been compiled with this zone, unless it has one. Any other module stays as it is. */
export function withDefaultTimeZone(code: string, timeZone: string): string {
  if (!code.startsWith(HEADER)) return code;
  if (code.startsWith(HEADER + NO_DEFAULTS)) return code.replace(NO_DEFAULTS, defaultsCode({ timeZone }));
  return code.replace(
    /(?<=^const withDefaults = .*\n.*\n {2}timeZone: options\?\.timeZone),/m,
    ` ?? ${literal(timeZone)},`,
  );
}

/** The registry is read only in a call, so its module may import the functions. */
function defaultsCode({ registrySpecifier, timeZone }: FixedOptions): string {
  if (!registrySpecifier && !timeZone) return NO_DEFAULTS;
  return `${registrySpecifier ? `import REGISTRY from ${literal(registrySpecifier)};\n\n` : ""}const withDefaults = (options) => ({
  registry: options?.registry${registrySpecifier ? " ?? REGISTRY" : ""},
  timeZone: options?.timeZone${timeZone ? ` ?? ${literal(timeZone)}` : ""},
});\n`;
}

export function helpersModule({
  locales,
  table,
  shared,
  needsFormat,
  defaults,
  ...options
}: HelpersModule): string {
  const rows = Object.entries(table.serving).map(
    ([name, serving]) => `  ${literal(name)}: ${literal(serving)},\n`,
  );
  // Then a tag is served by its language alone, and a bundler can drop the table.
  const hasOnlyLanguages =
    !table.isIrregular &&
    Object.entries(table.serving).every(
      ([name, serving]) => /^\w+$/.test(name) && `${serving}` === `${locales.indexOf(name)}`,
    );
  const head = `${HEADER}${defaultsCode(options)}const MAY_HAVE_OPTIONS = true;
const LOCALES = ${literal(locales)};

// The locales that serve a tag, best first.
const SERVING = {\n${rows.join("")}};
const HAS_ONLY_LANGUAGES = ${hasOnlyLanguages};
const IS_IRREGULAR = ${table.isIrregular};

const BARE_NUMBERS = ${literal(options.bareNumbers ?? defaults.bareNumbers ?? "localized")};
const BARE_DATES = ${defaults.bareDates && literal(defaults.bareDates)};
const BARE_NULL = ${defaults.bareNull && literal(defaults.bareNull)};
const BARE_FALSE = ${defaults.bareFalse && literal(defaults.bareFalse)};
const BARE_OBJECTS = ${defaults.bareObjects && literal(defaults.bareObjects)};
const BR_TAG = ${defaults.brTag && literal(defaults.brTag)};
const COUNTS = ${defaults.counts && literal(defaults.counts)};
const BIDI_ISOLATION = ${literal(options.bidiIsolation ?? "auto")};
`;
  const bound = Array.from(shared, ([name, code]) => `export const ${name} = /* @__PURE__ */ ${code};\n`);
  return [head, HELPERS, bound.join(""), needsFormat ? viaFormatCode(options) : ""]
    .filter(Boolean)
    .join("\n");
}
