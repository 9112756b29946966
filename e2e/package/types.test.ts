import { it } from "vitest";
import { typeCheck } from "../support/app.ts";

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
    t("b", {});`,
  );
});
