/** ngx-translate, Transloco, their messageformat plugins, and Polyglot. */
import "@angular/compiler";
import { Injector, runInInjectionContext } from "@angular/core";
import { TRANSLOCO_CONFIG, translocoConfig } from "@jsverse/transloco";
import { TranslateDefaultParser } from "@ngx-translate/core";
import { TranslateMessageFormatCompiler } from "ngx-translate-messageformat-compiler";
import Polyglot from "node-polyglot";

/** The messages that Transloco can refer to. */
export const OTHERS = { "day.mon": "Monday", "base.ok": "Fine, {{a}}", app: "Atlas", "user.name": "Name" };

/** Each is `(source, locale, args) => text`, and throws where its library refuses the source. */
export const peers = {
  ngxTranslate: (source, _, args) => new TranslateDefaultParser().interpolate(source, args),
  ngxPlugin: (config) => (source, locale, args) =>
    new TranslateMessageFormatCompiler({ throwOnError: true, ...config }).compile(source, locale)(args),
  transloco: (config, create) => (value, locale, params) => {
    const injector = Injector.create({
      providers: [{ provide: TRANSLOCO_CONFIG, useValue: translocoConfig(config) }],
    });
    return runInInjectionContext(injector, () => create(locale)).transpile({
      value,
      params,
      translation: OTHERS,
      key: "m",
    });
  },
  polyglot: (interpolation) => (m, locale, args) =>
    new Polyglot({ phrases: { m }, locale, interpolation }).t("m", args),
};
