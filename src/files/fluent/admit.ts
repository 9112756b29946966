import { idOf } from "../../ast/entries.ts";
import { MessageError } from "../../ast/errors.ts";
import { entryOf, isFluentName, isTerm } from "../../libraries/fluent/ids.ts";
import { type Addition, type FileFormat, isVacant } from "../types.ts";
import { normalizeValue } from "./values.ts";

const ID_RULE =
  "An id has ASCII letters, digits, _ and -, begins with a letter, and may have one dot before an attribute.";

/** An untranslated message and an empty map need no place held. */
export const admit: FileFormat["admit"] = (additions, staying, onError) => {
  const refuse = ({ path }: Addition, reason: string): [] => {
    const sentence = `An .ftl file cannot hold "${idOf(undefined, path)}", so it is left out. ${reason}`;
    onError(new MessageError("unrepresentable", sentence));
    return [];
  };
  const admitted = additions
    .filter(({ value }) => value !== "" && !isVacant(value))
    .flatMap((addition) => {
      const name = idOf(undefined, addition.path);
      if (!isFluentName(name)) return refuse(addition, ID_RULE);
      const value = typeof addition.value === "string" ? tryNormalizing(addition.value) : undefined;
      if (value === undefined) return refuse(addition, "Its value is no Fluent pattern.");
      return { ...addition, path: [name], value };
    });
  const names = new Set([...staying, ...admitted].map(({ path }) => path[0]));
  return admitted.flatMap((addition) => {
    const entry = entryOf(addition.path[0] as string);
    return isTerm(entry) && !names.has(entry)
      ? refuse(addition, `The term ${entry} needs a value first.`)
      : addition;
  });
};

function tryNormalizing(value: string): string | undefined {
  try {
    return normalizeValue(value);
  } catch (thrown) {
    if (thrown instanceof MessageError) return undefined;
    throw thrown;
  }
}
