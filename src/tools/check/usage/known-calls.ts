/** What all libraries say of their calls, by name. Code may use several, whatever the catalog's syntax is. */
import type { Calls, Maker, Naming, Role } from "../../../libraries/calls.ts";
import { LIBRARIES } from "../../../libraries/table.ts";

const CALLS = LIBRARIES.flatMap(({ calls }) => calls ?? []);

function merged<Value>(tableOf: (calls: Calls) => Record<string, Value> | undefined): Map<string, Value> {
  return new Map(CALLS.flatMap((calls) => Object.entries(tableOf(calls) ?? {})));
}

export const PACKAGES = merged(({ exports }) => exports);
export const INSTANCES = merged(({ instances }) => instances);
/** What a template's block is read as a call of. */
export const BLOCK_MAKER = "$blockTranslator";
export const GLOBALS = merged(({ globals }) => globals).set(BLOCK_MAKER, {
  kind: "maker",
  gives: "translator",
  naming: "id",
  make: ([prefix]) => ({ prefixes: prefix.prefixes() }),
});
export const MEMBERS = merged(({ members }) => members);
export const TRANSLATOR_METHODS = merged(({ translatorMethods }) => translatorMethods);
export const INSTANCE_METHODS = merged(({ instanceMethods }) => instanceMethods);
export const GENERATED = CALLS.flatMap(({ generated }) => generated ?? []);

/**
 * A project's own function of such a name is most likely a wrapper, which may do anything to an id. Of two libraries'
 * exports, the first counts.
 */
export const LIKELY_EXPORTS = new Map(
  CALLS.flatMap(({ exports = {}, hasCommonNames }) => (hasCommonNames ? [] : Object.values(exports)))
    .flatMap((roles) => Object.entries(roles))
    .reverse(),
);

export const WRAPPER_NAMES = [...LIKELY_EXPORTS].flatMap(([name, role]) => (isWrapper(role) ? name : []));

export function isWrapper(role: Role): role is Maker {
  return role.kind === "maker" && role.gives === "wrapper";
}

/** The names that apps give to translators. */
export const TRANSLATOR_NAME = /^(?:\$?t[cme]?|t[A-Z]\w*|\w+T|\$?_{1,2}|\$?translate\w*|i18n)$/;

export function namingOfModule(source: string): Naming | undefined {
  return GENERATED.some(({ module }) => module.test(source)) ? "loose-export" : undefined;
}
