/** Finds the code in an Angular template. A library says which of its pipes and directives translate. */
import { decodeReferences } from "../../../files/xml/references.ts";
import type { TemplateCalls } from "../../../libraries/calls.ts";
import { toJavaScript } from "./angular-expression.ts";
import { collapseSpace } from "./evidence.ts";
import { isCall, lastNameOf, optionsOf } from "./expressions.ts";
import {
  type Attribute,
  type Block,
  type Component,
  matchAt,
  type Piece,
  readTag,
  type Tag,
} from "./markup.ts";
import type { Node } from "./nodes.ts";

const STRING = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`;
/** In a branch of an ICU message, a third brace comes first. */
const INTERPOLATION = String.raw`\{\{(?!\{)((?:${STRING}|[^'"{}]|\{(?!\{)|\}(?!\}))*)\}\}`;
const INTERPOLATIONS = new RegExp(INTERPOLATION, "g");
const NEXT = new RegExp(
  String.raw`${INTERPOLATION}|@let\s((?:${STRING}|[^'";])*);|@(?:if|else if|for|switch|case|defer)\s*\(((?:${STRING}|[^'"@])*?)\)\s*\{|<!--|</?[A-Za-z]`,
  "g",
);

const VOID_ELEMENTS = "area base br col embed hr img input link meta source track wbr".split(" ");

/** An element that is open. */
interface Open {
  name: string;
  block: Block | undefined;
  /** Whether a directive takes its text for a key. */
  holdsKeys: boolean;
}

interface Reading {
  calls: TemplateCalls;
  component: Component;
  /** Where the template starts in its file. */
  start: number;
}

/** The string in `@Component({ template: … })`. */
export function inlineTemplateOf(node: Node): Node[] {
  const isComponent = isCall(node) && lastNameOf(node.callee) === "Component";
  const template = isComponent ? optionsOf(node.arguments[0]).values.get("template") : undefined;
  return template?.type === "StringLiteral" || template?.type === "TemplateLiteral" ? [template] : [];
}

/** Throws a `FileFault` for a tag that does not end. */
export function readAngular(text: string, reading: Reading): void {
  const open: Open[] = [];
  let [index, textStart] = [0, 0];
  for (;;) {
    const match = matchAt(NEXT, text, index);
    const inside = open.at(-1);
    const [token = "", ...codes] = match ?? [];
    const at = match?.index ?? text.length;
    const code = codes.find((one) => one !== undefined);
    index = at + token.length;
    if (code !== undefined) {
      addCode("expression", code, at + token.indexOf(code, 2), inside?.block, reading);
      continue;
    }
    addText(text.slice(textStart, at), textStart, inside?.holdsKeys === true, reading);
    if (!match) return;
    if (token === "<!--") index = readUpTo("-->", text, index, reading);
    else if (token.startsWith("</")) {
      const [whole = "", name] = matchAt(/<\/([^\s>]*)[^>]*>?/y, text, at) ?? [];
      const depth = open.findLastIndex((element) => element.name === name);
      if (depth >= 0) open.length = depth;
      index = at + whole.length;
    } else {
      const tag = readTag(text, at);
      const element = readElement(tag, inside?.block, reading);
      const isRaw = tag.name === "script" || tag.name === "style";
      index = isRaw ? readUpTo(`</${tag.name}>`, text, tag.end, reading) : tag.end;
      if (!isRaw && !tag.isSelfClosing && !VOID_ELEMENTS.includes(tag.name)) open.push(element);
    }
    textStart = index;
  }
}

/** Takes all before an end as text, and gives where that end ends. */
function readUpTo(end: string, text: string, from: number, { component }: Reading): number {
  const found = text.indexOf(end, from);
  component.texts.push(text.slice(from, found < 0 ? undefined : found));
  return found < 0 ? text.length : found + end.length;
}

function addCode(
  kind: Piece["kind"],
  code: string,
  offset: number,
  block: Block | undefined,
  reading: Reading,
): void {
  // With no string, pipe or call, it can only be a key as a whole.
  if (kind === "expression" && !/['"`|(]/.test(code) && !block) return;
  const written = toJavaScript(decodeReferences(code));
  if (written.trim())
    reading.component.pieces.push({ kind, code: written, offset: reading.start + offset, block });
}

/** Text with interpolations is kept as a shape, such as `menu.{x}`. */
function addText(text: string, offset: number, isKey: boolean, { component, start }: Reading): void {
  const key = text.trim();
  if (key === "") return;
  if (isKey && !/[{}&]/.test(key)) {
    const code = JSON.stringify(collapseSpace(key));
    component.pieces.push({ kind: "key", code, offset: start + offset + text.indexOf(key) - 1 });
  } else component.texts.push(decodeReferences(key.replace(INTERPOLATIONS, "{x}").replaceAll("&nbsp;", " ")));
}

function readElement(tag: Tag, outer: Block | undefined, reading: Reading): Open {
  const { directives } = reading.calls;
  const { block, read } = openBlock(tag, outer, reading);
  let holdsKeys = false;
  for (const attribute of tag.attributes) {
    const { name, value, offset } = attribute;
    const isDirective = directives.includes(name.replace(/^\[(.*)\]$/, "$1"));
    if (read.includes(attribute)) continue;
    if (/^(?:[[(*]|bind-|on-)/.test(name))
      addCode(isDirective ? "key" : "expression", value, offset, block, reading);
    else {
      for (const { 1: code = "", index } of value.matchAll(INTERPOLATIONS))
        addCode("expression", code, offset + index + 2, block, reading);
      holdsKeys ||= isDirective && value === "" && reading.calls.takesText === true;
      // HTML has `translate="no"` for the browser's own translation.
      addText(value, offset, isDirective && value !== "yes" && value !== "no", reading);
    }
  }
  return { name: tag.name, block, holdsKeys };
}

/** Reads `*name="let t; prefix: 'a'"`, or the same as `<ng-template name let-t namePrefix="a">`. */
function openBlock(
  { name, attributes }: Tag,
  outer: Block | undefined,
  reading: Reading,
): { block: Block | undefined; read: Attribute[] } {
  const { name: directive, prefixes } = reading.calls.block;
  const named = (...names: string[]): Attribute | undefined =>
    attributes.find((attribute) => names.includes(attribute.name.replace(/^\[(.*)\]$/, "$1").toLowerCase()));
  const declare = (translator: string, code: string, offset: number): Block => {
    const block = { parent: outer };
    reading.component.pieces.push({
      kind: "translator",
      name: translator,
      code,
      offset: reading.start + offset,
      block,
    });
    return block;
  };

  const short = named(`*${directive}`.toLowerCase());
  if (short) {
    const translator = /\blet\s+([\w$]+)(?![\w$]|\s*=(?!\s*\$implicit))/.exec(short.value)?.[1];
    const clause = new RegExp(
      String.raw`\b(?:${prefixes.join("|") || "(?!)"})\b\s*:?((?:${STRING}|[^'";,])*)`,
    );
    const match = clause.exec(short.value);
    const [whole = "", code = ""] = match ?? [];
    const offset = short.offset + (match?.index ?? 0) + whole.length - code.length;
    if (translator) return { block: declare(translator, toJavaScript(code), offset), read: [short] };
  }
  const variable = attributes.find(
    (attribute) => attribute.name.startsWith("let-") && attribute.value === "",
  );
  if (name !== "ng-template" || !variable || !named(directive.toLowerCase()))
    return { block: outer, read: [] };
  const prefix = named(...prefixes.map((key) => (directive + key).toLowerCase()));
  const translator = variable.name.slice("let-".length);
  if (!prefix) return { block: declare(translator, "", 0), read: [] };
  if (prefix.name.startsWith("["))
    return { block: declare(translator, toJavaScript(prefix.value), prefix.offset), read: [prefix] };
  // An interpolation may give anything, as a name that nothing declares may.
  const code = prefix.value.includes("{{") ? "anything" : JSON.stringify(prefix.value);
  return { block: declare(translator, code, prefix.offset - 1), read: [prefix] };
}
