import type { Calls, Role } from "../calls.ts";

/** The third argument is a language, or a scope that goes before the key. */
const shows: Role = { kind: "takes-key", isWhole: ([, , scope]) => scope.type === "absent" };

/** It takes the scope that its component provides. */
const inScope: Role = { kind: "takes-key", isWhole: () => false };

const SERVICE_METHODS = ["translate", "selectTranslate", "translateObject", "selectTranslateObject"];

const CORE: Record<string, Role> = {
  TranslocoService: {
    kind: "object-maker",
    gives: { kind: "object", members: Object.fromEntries(SERVICE_METHODS.map((name) => [name, shows])) },
  },
  translate: shows,
  translateObject: shows,
  translateSignal: inScope,
  translateObjectSignal: inScope,
};

export const calls: Calls = {
  exports: {
    "@jsverse/transloco": CORE,
    "@ngneat/transloco": CORE,
    "@jsverse/transloco-keys-manager": { marker: inScope },
    "@ngneat/transloco-keys-manager": { marker: inScope },
  },
  hasCommonNames: true,
  templates: {
    pipes: ["transloco"],
    directives: ["transloco"],
    block: { name: "transloco", prefixes: ["prefix", "read"] },
  },
};
