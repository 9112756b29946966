import { library as angular } from "./angular/library.ts";
import { library as chrome } from "./chrome/library.ts";
import { library as fluent } from "./fluent/library.ts";
import { library as flutter } from "./flutter/library.ts";
import { library as i18next } from "./i18next/library.ts";
import { library as i18nextIcu } from "./i18next-icu/library.ts";
import { library as icu } from "./icu/library.ts";
import { library as inlang } from "./inlang/library.ts";
import type { Library } from "./library.ts";
import { library as lingui } from "./lingui/library.ts";
import { library as mf2 } from "./mf2/library.ts";
import { library as ngxTranslate } from "./ngx-translate/library.ts";
import { library as polyglot } from "./polyglot/library.ts";
import { library as printf } from "./printf/library.ts";
import { library as rails } from "./rails/library.ts";
import { library as transloco } from "./transloco/library.ts";
import { library as vue } from "./vue/library.ts";
import { library as xliff } from "./xliff/library.ts";

/** Where the signs of several fit equally well, the first counts. So the more widely used stand first. */
export const LIBRARIES: readonly Library[] = [
  mf2,
  icu,
  i18next,
  vue,
  ngxTranslate,
  transloco,
  lingui,
  i18nextIcu,
  inlang,
  rails,
  polyglot,
  flutter,
  printf,
  angular,
  xliff,
  fluent,
  chrome,
];
