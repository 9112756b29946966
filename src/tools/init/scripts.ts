/** Whether a text is written in a locale's script. */
import { parseLocale } from "../../registry/locale.ts";

/** The commonest characters of an interface that differ between the two ways to write Chinese. */
const SIMPLIFIED = /[们这个为时设开关请选页据删输错误户载认无显录项确务应还]/g;
const TRADITIONAL = /[們這個為時設開關請選頁據刪輸錯誤戶載認無顯錄項確務應還]/g;

/** Those of Unicode, where a tag's script is a mix of them or a variant of one. */
const UNICODE_SCRIPTS: Record<string, string[]> = {
  Hans: ["Hani"],
  Hant: ["Hani"],
  Jpan: ["Hira", "Kana", "Hani"],
  Kore: ["Hang"],
};

/** Placeholders, tags and brands are Latin in any language, so another script needs far fewer letters. */
const LEAST_SHARE = { Latn: 0.9, other: 0.1 };

const countOf = (text: string, letters: RegExp): number => text.match(letters)?.length ?? 0;

export const scriptOf = (locale: string): string | undefined => parseLocale(locale)?.likely.script;

export function fitsScript(text: string, locale: string): boolean {
  const script = scriptOf(locale);
  const letters = script && lettersOf(script);
  if (!letters) return true;
  const least = script === "Latn" ? LEAST_SHARE.Latn : LEAST_SHARE.other;
  if (countOf(text, letters) < least * countOf(text, /\p{L}/gu)) return false;
  const hasKana = countOf(text, /[\p{sc=Hira}\p{sc=Kana}]/gu) > countOf(text, /\p{sc=Hani}/gu) / 10;
  const [simplified, traditional] = [countOf(text, SIMPLIFIED), countOf(text, TRADITIONAL)];
  if (script === "Hans") return !hasKana && simplified >= traditional;
  return script !== "Hant" || (!hasKana && traditional >= simplified);
}

function lettersOf(script: string): RegExp | undefined {
  const names = UNICODE_SCRIPTS[script] ?? [script];
  try {
    return new RegExp(`[${names.map((name) => `\\p{sc=${name}}`).join("")}]`, "gu");
  } catch {
    // Unicode has no such script.
    return undefined;
  }
}
