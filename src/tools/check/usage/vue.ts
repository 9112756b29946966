/** Finds the code in a Vue component. */
import { decodeReferences } from "../../../files/xml/references.ts";
import {
  type Attribute,
  attributeOf,
  type Component,
  createComponent,
  indexOrThrow,
  matchAt,
  type Piece,
  readBlock,
  readTag,
  type Tag,
} from "./markup.ts";

/** The attribute that holds the key, for each name of vue-i18n's component. */
const KEY_ATTRIBUTES = new Map([
  ["i18n-t", "keypath"],
  ["I18nT", "keypath"],
  ["i18n", "path"],
]);

export function readVue(text: string): Component {
  const component = createComponent();
  let depth = 0;
  let index = 0;
  for (;;) {
    const match = matchAt(/<!--|<\/template|<[A-Za-z]|\{\{/g, text, index);
    if (!match) return component;
    const { 0: token, index: start } = match;
    component.texts.push(text.slice(index, start));
    index = start + token.length;
    if (token === "<!--") index = indexOrThrow(text, "-->", index);
    else if (token === "</template") depth--;
    else if (token === "{{") {
      const end = indexOrThrow(text, "}}", index);
      component.pieces.push({
        kind: "expression",
        code: decodeReferences(text.slice(index, end)),
        offset: index,
      });
      index = end + 2;
    } else {
      const tag = readTag(text, start);
      const isTemplate = tag.name === "template" && (attributeOf(tag, "lang") ?? "html") === "html";
      const isRaw = (depth <= 0 && !isTemplate) || attributeOf(tag, "v-pre") !== undefined;
      index = isRaw ? readBlock(text, tag, component) : tag.end;
      if (isTemplate && !tag.isSelfClosing) depth++;
      if (!isRaw) for (const attribute of tag.attributes) readAttribute(tag, attribute, component);
    }
  }
}

function readAttribute(tag: Tag, { name, value, offset }: Attribute, { pieces, texts }: Component): void {
  const code = decodeReferences(value);
  const add = (kind: Piece["kind"]): number => pieces.push({ kind, code, offset });
  const keyAttribute = KEY_ATTRIBUTES.get(tag.name);
  if (code.trim() === "") return;
  if (name === keyAttribute) pieces.push({ kind: "key", code: JSON.stringify(code), offset: offset - 1 });
  else if (/^v-t(?:\.|$)/.test(name) || name.replace(/^(?:v-bind)?:/, "") === keyAttribute) add("key");
  else if (/^(?:#|v-slot|slot-scope$)/.test(name)) add("parameters");
  else if (/^(?:@|v-on:)/.test(name)) add("statements");
  else if (name === "v-for") {
    const { 0: word = "", index = 0 } = /\s(?:in|of)\s/.exec(code) ?? {};
    const names = code
      .slice(0, index)
      .trim()
      .replace(/^\((.*)\)$/s, "$1");
    pieces.push({ kind: "parameters", code: names, offset });
    pieces.push({
      kind: "expression",
      code: code.slice(index + word.length),
      offset: offset + index + word.length,
    });
  } else if (/^(?:[:.]|v-)/.test(name)) add("expression");
  else texts.push(code);
}
