import { expect, it } from "vitest";
import { binary, read, run, tool, typeCheck, write } from "../support/app.ts";

it("has types that fit @inlang/sdk, and that check arguments", () => {
  typeCheck(
    "types.ts",
    `import type { Pattern as InlangPattern } from "@inlang/sdk";
    import { type BundleNested, type InlangPlugin, type NewBundleNested } from "@inlang/sdk";
    import plugin, { fromInlang, toInlang } from "mf2kit/inlang";
    import { createMessageBundle, createTranslator, format, parsePattern, serializePattern } from "mf2kit";

    declare const variableReferencePattern: [string] | [string, string];
    const pattern: InlangPattern = parsePattern("Hi {{name}}", { variableReferencePattern });
    serializePattern(pattern, { variableReferencePattern: ["{", "}"] });
    // @ts-expect-error An MF2 expression may have no operand.
    const mf2: InlangPattern = parsePattern("{:now}");

    const loose = createMessageBundle({ id: "a", messages: { en: "x" } });
    const nested: NewBundleNested = toInlang(loose);
    const plugins: InlangPlugin[] = [plugin];
    declare const stored: BundleNested;
    format(fromInlang(stored), "en");
    interface Props { name: string }
    declare const props: Props;
    format(loose, "en");
    format(loose, "en", props);
    createTranslator([loose], "en")("any", props);

    const typed = createMessageBundle<{ n: number; app: string }>({ id: "a.b", messages: { en: "{$n} {$app}" } });
    format(typed, "en", { n: 1, app: "x" });
    // @ts-expect-error
    format(typed, "en");
    // @ts-expect-error
    format(typed, "en", { n: "1", app: "x" });
    const t = createTranslator({ "a.b": typed }, "en", { namespace: "a", defaults: { app: "x" } });
    t("b", { n: 1 });
    // @ts-expect-error
    t("c", { n: 1 });
    // @ts-expect-error
    t("b", {});
    declare const id: string;
    if (t.has(id)) t(id, { n: 1 });
    const untyped = createTranslator([loose], "en");
    const shown: string = untyped.has(id) ? untyped(id) : id.trim();

    type Known = { a: { n: number }; b: { s: string } };
    declare const known: import("mf2kit").Translator<Known>;
    const wrapper = <Id extends keyof Known>(id: Id, args: Known[Id]) => known(id, args);`,
  );
});

it("infers arguments from literals", () => {
  typeCheck(
    "literals.tsx",
    `import { createTranslator, defineMessages, format, formatToParts, type MessageBundle } from "mf2kit";
    import { FormattedMessage } from "mf2kit/react";
    import { createElement } from "react";

    declare const fetched: string;
    declare const all: Record<string, Record<string, string>>;
    const messages = defineMessages({
      hi: { en: "Hi {$name}", de: "Hallo {$name}" },
      bye: { en: "Bye" },
      404: { en: "No {$path :string}" },
      "inbox.unread": {
        en: \`.input {$count :integer}
          .local $who = {$user :string}
          .match $count
          one {{{$who} has a message in {$app}}}
          * {{{$who} has {$count} messages in {$app}}}\`,
      },
      ranks: { en: "{$_0} {$_1 :number}" },
      plain: { en: fetched },
      holed: { en: \`{$a} \${fetched}\` },
      broken: { en: "{$a" },
    });

    format(messages.hi, "de", { name: "Ada" });
    format(messages.bye, "de");
    format(messages.ranks, "en", ["a", 1] as const);
    for (const loose of [messages.plain, messages.holed, messages.broken]) format(loose, "en", { any: 1 });
    format(messages.holed, "en");
    createTranslator(defineMessages(all), "en")("any", { any: 1 });
    const list: MessageBundle[] = Object.values(messages);
    // @ts-expect-error Missing.
    format(messages.hi, "de");
    // @ts-expect-error Misspelt.
    formatToParts(messages.hi, "de", { nmae: "Ada" });
    // @ts-expect-error Of the wrong type.
    format(messages["inbox.unread"], "en", { count: "2", user: "Ada", app: "Mail" });
    // @ts-expect-error A local.
    format(messages["inbox.unread"], "en", { count: 2, user: "Ada", app: "Mail", who: "Ada" });
    // @ts-expect-error No locale.
    defineMessages({ hi: "Hi" });

    <FormattedMessage bundle={messages.hi} locale="en" args={{ name: <b>Ada</b> }} />;
    // @ts-expect-error
    <FormattedMessage bundle={messages.hi} locale="en" />;
    createElement(FormattedMessage, { bundle: messages.hi, locale: "en", args: { name: "Ada" } });

    createTranslator(messages, "en")("404", { path: "/" });
    const t = createTranslator(messages, "en", { namespace: "inbox", defaults: { app: "Mail" } });
    t("unread", { count: 2, user: "Ada" });
    // @ts-expect-error
    t("unread", { count: 2 });
    // @ts-expect-error
    t("hi", { name: "Ada" });`,
  );
});

it("lets a library export inferred messages with their types", () => {
  write(
    "library.ts",
    `import { defineMessages } from "mf2kit";
    export const messages = defineMessages({ a: { en: "{$n :number}" }, b: { en: "{$user.name} {$_0}" } });`,
  );
  run(tool("tsc"), "--declaration --strict --skipLibCheck --module nodenext library.ts".split(" "));
  expect(read("library.d.ts")).toContain("n: number | bigint;");
});

const REGISTERED = {
  literals: `import { defineMessages } from "mf2kit";
    const messages = defineMessages({ "inbox.unread": { en: "{$count :number} {$app}" }, bye: { en: "Bye" } });
    type Messages = typeof messages;`,
  compiled: `import type { Messages } from "./compiled/locales.js";`,
};

it.each(Object.keys(REGISTERED))("types useTranslator by registered messages: %s", (kind) => {
  write("messages/en.json", '{ "inbox": { "unread": "{$count :number} {$app}" }, "bye": "Bye" }');
  run(binary, ["compile", "messages/{locale}.json", "--out", "compiled"]);
  typeCheck(
    `${kind}.ts`,
    `import { useTranslator } from "mf2kit/react";
    ${REGISTERED[kind]}
    declare module "mf2kit/react" {
      interface Register { messages: Messages; defaults: { app: string } }
    }

    const t = useTranslator("inbox");
    t("unread", { count: 2 });
    t.rich("unread", { count: 2, app: "Mail" }, { b: "strong" });
    useTranslator()("bye");
    useTranslator<Messages>()("inbox.unread", { count: 2, app: "Mail" });
    useTranslator<[]>()("any", { any: 1 });
    // @ts-expect-error
    t("unread", { count: "2" });
    // @ts-expect-error
    t.rich("unread");
    // @ts-expect-error
    t("bye");
    // @ts-expect-error
    useTranslator("inbx")("unread", { count: 2 });`,
  );
});

it.each([
  { resolution: "node16", module: "node16", file: "registered.cts" },
  { resolution: "node10", module: "commonjs", file: "registered.ts" },
])("infers and registers messages in CommonJS, under $resolution", ({ module, file }) => {
  const code = `import { useTranslator } from "mf2kit/react";
    ${REGISTERED.literals}
    declare module "mf2kit/react" {
      interface Register { messages: Messages }
    }
    useTranslator("inbox")("unread", { count: 2, app: "Mail" });
    // @ts-expect-error
    useTranslator("inbox")("unread", { count: "2", app: "Mail" });`;
  typeCheck(file, code, module);
});

it("keeps a bundle's type between a CommonJS file and an ES module", () => {
  write(
    "bundle.cts",
    `import { createMessageBundle } from "mf2kit";
    export const bundle = createMessageBundle<{ n: number }>({ id: "a", messages: { en: "{$n}" } });`,
  );
  typeCheck(
    "mixed.mts",
    `import { format } from "mf2kit/runtime";
    import { bundle } from "./bundle.cjs";
    format(bundle, "en", { n: 1 });
    // @ts-expect-error
    format(bundle, "en", { n: "1" });`,
    "node16",
  );
});
