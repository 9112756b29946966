import { it } from "vitest";
import { binary, run, typeCheck, write } from "../support/app.ts";

const MESSAGES = {
  terms: "{#b}{$name}{/b}, see {#link}the terms{/link}",
  numbered: "{#_0}a {#_1}b{/_1}{/_0}{#br/}",
  hi: "Hi {$user.name}",
};

it("checks tags, and takes an element only for parts", () => {
  write("messages/en.json", JSON.stringify(MESSAGES));
  run(binary, ["compile", "messages/{locale}.json", "--out", "compiled", "--emit-functions"]);
  const sources = Object.entries(MESSAGES).map(([id, en]) => [id, { en }]);
  const forEachSource = (lines) =>
    [
      'm.terms.parts("en", { name })',
      'formatToParts(bundles.terms, "en", { name })',
      'formatToParts(defined.terms, "en", { name })',
      't.parts("terms", { name })',
      'createTranslator(defined, "en").parts("terms", { name })',
    ]
      .map((call) => `{ const parts = ${call};\n${lines} }`)
      .join("\n");
  typeCheck(
    "rich.tsx",
    `import { createMessageBundle, createTranslator, defineMessages, format, formatToParts } from "mf2kit";
    import type { MessageBundle, MessagePart, Translator } from "mf2kit";
    import { type Components, FormattedMessage, renderParts, type RichTranslator, useTranslator } from "mf2kit/react";
    import { Parts } from "mf2kit/svelte";
    import * as vue from "mf2kit/vue";
    import { createLocaleStore, renderHtml } from "mf2kit/web";
    import type { Snippet } from "svelte";
    import { h, type Ref } from "vue";
    import * as m from "./compiled/functions.js";
    import * as bundles from "./compiled/index.js";
    import type { Messages } from "./compiled/locales.js";

    declare const messages: Messages;
    declare const snippet: Snippet<[Snippet]>;
    const defined = defineMessages(${JSON.stringify(Object.fromEntries(sources))});
    const t = createTranslator(messages, "en");
    const name = <i>Ada</i>;
    const shared = { b: "b", link: <a />, more: "i" } as const;

    ${forEachSource(`renderParts(parts, { b: "b", link: <a /> });
    renderParts(parts, shared);
    renderParts(parts as MessagePart[]);
    renderHtml(parts, { b: "b", link: { tag: "a", href: "/" } });
    vue.renderParts(parts, { b: "b", link: h("a") });
    Parts(null, { parts, b: "b", link: snippet });
    // @ts-expect-error Misspelt.
    renderParts(parts, { b: "b", lnik: <a /> });
    // @ts-expect-error One too many.
    renderParts(parts, { b: "b", link: <a />, lnik: <a /> });
    // @ts-expect-error Missing.
    renderParts(parts, { b: "b" });
    // @ts-expect-error All are missing.
    renderParts(parts);
    // @ts-expect-error A list is for numbers.
    renderParts(parts, ["b", "i"]);
    // @ts-expect-error
    renderHtml(parts, { b: "b" });
    // @ts-expect-error
    vue.renderParts(parts, { b: "b", lnik: "a" });
    // @ts-expect-error
    Parts(null, { parts, b: "b" });`)}

    renderParts(m.numbered.parts("en"), [<b><i /></b>]);
    renderParts(m.numbered.parts("en"), { 0: <b />, br: "br" });
    // @ts-expect-error
    renderParts(m.numbered.parts("en"), { 0: <b /> });

    <FormattedMessage bundle={bundles.terms} locale="en" args={{ name }} components={shared} />;
    // @ts-expect-error
    <FormattedMessage bundle={bundles.terms} locale="en" args={{ name }} components={{ b: "b" }} />;
    const hook = useTranslator<Messages>();
    hook.rich("terms", { name }, { b: "b" });
    hook.rich("numbered", {}, [<b />]);
    // @ts-expect-error A provider may have the others, but none has this.
    hook.rich("terms", { name }, { lnik: <a /> });

    // @ts-expect-error
    m.terms("en", { name });
    // @ts-expect-error
    m.terms("en", { name: [name] });
    // @ts-expect-error
    m.terms("en", { name: h("i") });
    // @ts-expect-error
    m.terms("en", { name: snippet });
    // @ts-expect-error
    m.hi("en", { user: { name } });
    // @ts-expect-error
    t("terms", { name });
    // @ts-expect-error
    format(defined.terms, "en", { name });
    // @ts-expect-error
    m.terms.parts("en", { name: null });
    // @ts-expect-error
    m.terms.parts("en", { name: snippet });
    m.terms.parts("en", { name: [name, h("i")] });
    t.parts("hi", { user: { name } });
    class Money { props = 1; key = "a"; toString() { return "1"; } }
    for (const name of ["a", 1, 1n, true, new Date(), new URL("a:b"), new Money(), ["a"], {}]) m.terms("en", { name });
    m.terms("en", { name: { forOwnFunction: 1 } });

    // What is not known is not checked.
    const loose = formatToParts(createMessageBundle({ id: "a", messages: { en: "" } }), "en", { name });
    declare const components: Components;
    renderParts(loose);
    renderParts(loose, components);
    renderHtml(loose);
    Parts(null, { parts: loose, any: snippet });
    const list: MessageBundle[] = [bundles.terms, defined.terms];
    type Known = { terms: { name: string } };
    const widened: Translator<Known> = createTranslator({ terms: bundles.terms }, "en");
    const untyped: RichTranslator = useTranslator();
    const wrapper = <Id extends keyof Known>(id: Id, args: Known[Id]) => widened.parts(id, args);

    const store = createLocaleStore({ locales: ["en", "ja"], defaultLocale: "en", aliases: { jp: "ja" } });
    const locale: Ref<"en" | "ja"> = vue.useLocale(store);
    // @ts-expect-error
    createLocaleStore({ locales: ["en"], defaultLocale: "en", aliases: { jp: "ja" } });`,
  );
});
