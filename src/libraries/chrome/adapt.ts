/** Chrome takes arguments by position and has few characters for ids. Each new name holds in all locales. */
import type { MessageError } from "../../ast/errors.ts";
import type { Declaration, LocalizedMessage, Message, MessageBundle } from "../../ast/nodes.ts";
import { IdRenaming, Renaming } from "../../serialize/unrepresentable.ts";
import { type Argument, partsOf } from "./parts.ts";
import { isChromeName, nearestChromeName, POSITIONS } from "./placeholders.ts";

type Report = (error: MessageError, id: string) => void;

export function adaptToChrome(
  bundles: MessageBundle[],
  sourceLocale: string,
  onError: Report,
  mayRenameIds = false,
): MessageBundle[] {
  const positioned = bundles.map((bundle) => withPositions(bundle, sourceLocale, onError));
  return mayRenameIds ? withChromeIds(positioned, onError) : positioned;
}

const argumentsOf = (message: Message): Argument[] =>
  partsOf(message, { onError() {} }).filter((part) => typeof part !== "string");

/** Names take the free positions, in the order in which the source message first shows them. */
function withPositions(bundle: MessageBundle, sourceLocale: string, onError: Report): MessageBundle {
  const isSource = ({ locale }: LocalizedMessage): number => Number(locale === sourceLocale);
  const shown = bundle.messages.toSorted((a, b) => isSource(b) - isSource(a)).flatMap(argumentsOf);
  const names = new Set(shown.flatMap(({ input, position }) => (position === undefined ? input : [])));
  if (names.size === 0) return bundle;

  const taken = new Set(shown.map(({ position }) => position));
  const free = [...Array(POSITIONS).keys()].filter((position) => !taken.has(position));
  const positions = new Map([...names].slice(0, free.length).map((name, index) => [name, `${free[index]}`]));
  for (const [name, position] of positions)
    onError(new Renaming("Chrome", `the name "${name}"`, name, `$${Number(position) + 1}`), bundle.id);
  return { ...bundle, messages: bundle.messages.map((message) => declarePositions(message, positions)) };
}

/** Each name becomes a local variable for its position, so that its placeholder can be called after it. */
function declarePositions(message: LocalizedMessage, positions: Map<string, string>): LocalizedMessage {
  const names = new Set(argumentsOf(message).map(({ input }) => input));
  let declarations = message.declarations;
  for (const [name, position] of positions) {
    if (!names.has(name)) continue;
    const isInput = (other: Declaration): other is Declaration & { type: "input-variable" } =>
      other.type === "input-variable" && other.name === name;
    const { annotation, attributes } = declarations.find(isInput) ?? {};
    const arg = { type: "variable-reference", name: position } as const;
    declarations = [
      { type: "local-variable", name, value: { type: "expression", arg, annotation, attributes } },
      ...declarations.filter((other) => !isInput(other)),
    ];
  }
  return { ...message, declarations };
}

/** Case does not tell ids apart. */
function withChromeIds(bundles: MessageBundle[], onError: Report): MessageBundle[] {
  const owners = new Map<string, string>();
  for (const { id } of bundles.toReversed()) if (isChromeName(id)) owners.set(id.toLowerCase(), id);
  const counts = new Map<string, number>();
  return bundles.map((bundle) => {
    if (owners.get(bundle.id.toLowerCase()) === bundle.id) return bundle;
    const base = nearestChromeName(bundle.id);
    let count = counts.get(base.toLowerCase()) ?? 1;
    let id = base;
    while (owners.has(id.toLowerCase())) id = `${base}_${++count}`;
    counts.set(base.toLowerCase(), count);
    owners.set(id.toLowerCase(), id);
    onError(new IdRenaming("Chrome", `the id "${bundle.id}"`, bundle.id, id), bundle.id);
    return { ...bundle, id };
  });
}
