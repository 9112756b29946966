/** Writes the call of a new message after a model. */
import { isQuote, writeString } from "../../../../files/module/strings.ts";
import { applySplices, insertion } from "../../../../files/splice.ts";
import { optionsOf } from "../../../check/usage/expressions.ts";
import type { SourceFile } from "../../../check/usage/kept-sources.ts";
import type { Node } from "../../../check/usage/nodes.ts";
import { respellInCode } from "../../../check/usage/respell-in-code.ts";
import { propertyNameOf } from "../../../check/usage/scopes.ts";
import { Refusal } from "../../../refactor/plan.ts";
import { rangeIn, stringValueOf } from "../trees.ts";
import type { Model } from "./models.ts";
import type { Passage } from "./passages.ts";

interface NewCall {
  key: string;
  /** In the catalog's syntax. */
  text: string;
  /** The code of its arguments, by their names. */
  values: Map<string, string>;
}

/** The options and attributes that say where a key is looked up. */
const SCOPE_OPTIONS = ["ns", "keyPrefix", "t"];
/** Those with which a call gives its own text. */
export const TEXT_OPTIONS = ["defaultValue", "defaultMessage", "defaults"];

/** Gives the file's new text. */
export function writeCall(model: Model, passage: Passage, call: NewCall, file: SourceFile): string {
  const { form, spelling } = model;
  const { range, setting } = passage;
  const code = codeOf(model, passage, call, file);
  const isBare = setting === "code" || form.type === "element";
  // A string may touch a keyword, and a name may not.
  const gap = /\w/.test(file.text.charAt(range[0] - 1)) && setting === "code" ? " " : "";
  const text = isBare
    ? gap + code
    : file.extension === "vue" && setting === "markup"
      ? `{{ ${code} }}`
      : `{${code}}`;
  const imports = form.type === "import" ? [insertion(spelling.end, `, ${call.key}`)] : [];
  return applySplices(file.text, [...imports, { start: range[0], end: range[1], text }]);
}

function codeOf(model: Model, passage: Passage, { key, text, values }: NewCall, file: SourceFile): string {
  const { form, spelling, tree, visit } = model;
  const sourceOf = (node: Node): string => file.text.slice(...rangeIn(tree, node));
  const quote = quoteFor(model, passage, file);
  const quoted = (value: string): string => writeString(value, quote, "\\n");
  const respelled = (node: Node): string => {
    const [start, end] = rangeIn(tree, node);
    const splice = respellInCode(spelling, key, file.text);
    if (!splice) throw new Refusal(`The key "${key}" cannot be written here.`);
    return file.text.slice(start, splice.start) + splice.text + file.text.slice(splice.end, end);
  };
  const fields = Array.from(values, ([name, code]) => (code === name ? name : `${name}: ${code}`));
  const objectOf = (members: string[]): string[] => (members.length > 0 ? [`{ ${members.join(", ")} }`] : []);
  const callOf = (callee: string, ...args: string[]): string => `${callee}(${args.join(", ")})`;
  /** What the model's options say that the new call has to say too. */
  const optionsLike = (holder: Node | undefined): string[] =>
    (holder?.type === "ObjectExpression" ? holder.properties : []).flatMap((property) => {
      const name = propertyNameOf(property) ?? "";
      if (TEXT_OPTIONS.includes(name)) return `${name}: ${quoted(text)}`;
      return SCOPE_OPTIONS.includes(name) ? sourceOf(property) : [];
    });

  switch (form.type) {
    case "import":
      return callOf(key, ...objectOf(fields));
    case "member":
      return callOf(respelled(form.callee), ...objectOf(fields));
    case "descriptor": {
      const descriptor = objectOf([`id: ${quoted(key)}`, ...optionsLike(form.call.arguments[0])]);
      return callOf(sourceOf(form.callee), ...descriptor, ...objectOf(fields));
    }
    case "key": {
      const [, second, third] = form.call.arguments;
      const hasText = stringValueOf(second) !== undefined && model.hasDefault;
      const options = hasText ? third : second;
      const isWrapped = optionsOf(options).values.has("values") || /["']svelte-i18n["']/.test(file.text);
      const given = isWrapped ? objectOf(fields).map((object) => `values: ${object}`) : fields;
      return callOf(
        sourceOf(form.callee),
        spelling.form === "selector" ? respelled(visit.node) : quoted(key),
        ...(hasText ? [quoted(text)] : []),
        ...objectOf([...optionsLike(options), ...given]),
      );
    }
    case "element": {
      const asValue = (value: string): string =>
        /["&\\\r\n]/.test(value) ? `{${quoted(value)}}` : `"${value}"`;
      const attributes = form.element.attributes.flatMap((attribute) => {
        const name = propertyNameOf(attribute) ?? "";
        if (attribute === form.attribute) return `${name}=${asValue(key)}`;
        if (TEXT_OPTIONS.includes(name)) return `${name}=${asValue(text)}`;
        return SCOPE_OPTIONS.includes(name) ? sourceOf(attribute) : [];
      });
      const given = objectOf(fields).map((object) => `values={${object}}`);
      return `<${[sourceOf(form.callee), ...attributes, ...given].join(" ")} />`;
    }
  }
}

/** The model's, unless that may end an attribute of a template. */
function quoteFor(
  { spelling }: Model,
  { isInScript, setting, range }: Passage,
  { text }: SourceFile,
): string {
  if (!isInScript && setting === "code") return text[range[0]] === '"' ? '"' : "'";
  const own = text[spelling.start - 1];
  return isQuote(own) && own !== "`" ? own : '"';
}
