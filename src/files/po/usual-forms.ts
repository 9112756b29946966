/** The `Plural-Forms` for a file that has none yet. CLDR's categories divide whole numbers in these few ways. */
import { categoryOf, MILLION } from "../../meaning/categories.ts";
import { FORMULA_SAMPLES } from "../../meaning/numbered-forms.ts";
import { remember } from "../../registry/cache.ts";
import { GERMANIC, type PluralRule, pluralRuleOf, readPluralForms } from "./plural-rule.ts";

const SLAVIC_FEW = "n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20)";

const USUAL_FORMS = [
  GERMANIC,
  "nplurals=1; plural=0;",
  "nplurals=2; plural=(n > 1);",
  // Icelandic, Filipino, Tamazight
  "nplurals=2; plural=(n%10!=1 || n%100==11);",
  "nplurals=2; plural=(n%10==4 || n%10==6 || n%10==9);",
  "nplurals=2; plural=(n>=2 && (n<11 || n>99));",
  // Russian, Polish, Czech
  `nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : ${SLAVIC_FEW} ? 1 : 2);`,
  `nplurals=3; plural=(n==1 ? 0 : ${SLAVIC_FEW} ? 1 : 2);`,
  "nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);",
  // Lithuanian, Latvian, Romanian
  "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);",
  "nplurals=3; plural=(n%10==0 || (n%100>=11 && n%100<=19) ? 0 : n%10==1 ? 1 : 2);",
  "nplurals=3; plural=(n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2);",
  // Hebrew, Colognian, Tachelhit
  "nplurals=3; plural=(n==1 ? 0 : n==2 ? 1 : 2);",
  "nplurals=3; plural=(n==0 ? 0 : n==1 ? 1 : 2);",
  "nplurals=3; plural=(n<=1 ? 0 : n<=10 ? 1 : 2);",
  // Slovene, Scottish Gaelic, Manx, Samogitian
  "nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);",
  "nplurals=4; plural=(n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>2 && n<20 ? 2 : 3);",
  "nplurals=4; plural=(n%10==1 ? 0 : n%10==2 ? 1 : n%20==0 ? 2 : 3);",
  "nplurals=4; plural=(n%10==1 && n%100!=11 ? 0 : n==2 ? 1 : n%10>=2 && (n%100<10 || n%100>=20) ? 2 : 3);",
  // Irish, Maltese, Breton
  "nplurals=5; plural=(n==1 ? 0 : n==2 ? 1 : n>=3 && n<=6 ? 2 : n>=7 && n<=10 ? 3 : 4);",
  "nplurals=5; plural=(n==1 ? 0 : n==2 ? 1 : n==0 || (n%100>=3 && n%100<=10) ? 2 : n%100>=11 && n%100<=19 ? 3 : 4);",
  "nplurals=5; plural=(n!=0 && n%1000000==0 ? 3 : n%100/10==1 || n%100/10==7 || n%100/10==9 ? 4 : n%10==1 ? 0 : n%10==2 ? 1 : n%10==3 || n%10==4 || n%10==9 ? 2 : 4);",
  // Arabic, Welsh, Cornish
  "nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5);",
  "nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5);",
  "nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n%20==2 || (n%1000==0 && ((n%100000>=1000 && n%100000<=20000) || n%100000==40000 || n%100000==60000 || n%100000==80000)) || n%1000000==100000 ? 2 : n%20==3 ? 3 : n%20==1 ? 4 : 5);",
];

const known = new Map<string, PluralRule>();

export function usualRuleOf(locale: string): PluralRule {
  const found = known.get(locale);
  if (found) return found;
  const pluralForms = USUAL_FORMS.find((one) => dividesAsLocale(one, locale)) ?? GERMANIC;
  return remember(known, locale, pluralRuleOf(pluralForms, locale));
}

/** Whether each category has one form, which no other has. */
function dividesAsLocale(pluralForms: string, locale: string): boolean {
  const formula = readPluralForms(pluralForms)?.formula;
  const formByCategory = new Map<string, number | undefined>();
  for (const number of FORMULA_SAMPLES) {
    // French has a category for millions, and gettext's catalogs have no form for it.
    if (number >= MILLION) break;
    const category = categoryOf(number, locale);
    if (!formByCategory.has(category)) formByCategory.set(category, formula?.(number));
    else if (formByCategory.get(category) !== formula?.(number)) return false;
  }
  return new Set(formByCategory.values()).size === formByCategory.size;
}
