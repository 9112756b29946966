import type { Library } from "./library.ts";

export const i18next: Library = { fallsBackToOther: false };
