/** What the name of an imported package tells, with no look at its files. */
import type { Evidence } from "./evidence.ts";

/** By package, how its ids begin. These hold where nothing is installed, and for the ids that a package computes. */
const ID_STARTS: [packages: RegExp, starts: string[]][] = [
  [/^(react-admin|ra-.*|@react-admin\/.*)$/, ["ra.", "ra-", "resources."]],
  [
    /^@refinedev\//,
    ["pages.", "buttons.", "notifications.", "actions.", "table.", "documentTitle.", "autoSave."],
  ],
  [/^vuetify$/, ["$vuetify."]],
  [/^element-(ui|plus)$/, ["el."]],
  [/^(iview|view-design|view-ui-plus)$/, ["i."]],
  [/^primeng$/, ["primeng."]],
  [/^zod-i18n-map$/, ["zod."]],
];

/** Gives a test of whether an id begins as a package's own do. The package has their messages too. */
export function createStartTest({ packages }: Pick<Evidence, "packages">): (id: string) => boolean {
  const starts = ID_STARTS.flatMap(([names, own]) =>
    [...packages.keys()].some((name) => names.test(name)) ? own : [],
  );
  return (id) => starts.some((start) => id.startsWith(start));
}

/** `@scope/name` of `@scope/name/part`. A path gives nothing. */
export function packageOf(module: string): string | undefined {
  return /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(module)?.[0];
}
