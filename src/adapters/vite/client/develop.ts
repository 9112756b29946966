/** In development the page has every text, and withholds those that a build would not have downloaded. */
import { indexOf, loaded, type MessageFunction, markLoaded, standIn } from "./loaded.ts";

/** A build leaves a worker's functions whole. */
const isWorker = (): boolean => typeof document === "undefined";

let current: Record<string, MessageFunction> = {};

const warned = new Set<string>();

/** Gives every stand-in its newest text, even one that a module still holds from before a hot update. */
export function setFunctions(functions: typeof current): void {
  current = functions;
}

export async function revealLocale(tag: string): Promise<void> {
  // A download ends in a later task, so a call that is not awaited must not seem to work.
  if (!loaded.has(indexOf(tag))) await new Promise((resolve) => setTimeout(resolve));
  markLoaded(tag);
}

export function withheld(id: string, exportName: string): MessageFunction {
  if (isWorker()) return current[exportName] as MessageFunction;
  const missing: MessageFunction = () => `{${id}}`;
  missing.parts = () => [{ type: "text", value: `{${id}}` }];
  return standIn(current[exportName]?.parts, (index, requested) => {
    if (!loaded.has(indexOf(requested)) && !warned.has(requested)) {
      warned.add(requested);
      const [message, locale] = [JSON.stringify(id), JSON.stringify(requested)];
      console.warn(
        `[mf2kit] ${message} was called in a locale that is not loaded. First await loadLocale(${locale}).`,
      );
    }
    return (loaded.has(index) && current[exportName]) || missing;
  });
}
