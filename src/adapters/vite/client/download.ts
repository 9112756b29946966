/** In a build, each chunk's texts are in a file for each locale. This downloads them. */
import { indexOf, loaded, type MessageFunction, markLoaded, standIn } from "./loaded.ts";

// The plugin writes this above the code.
declare function importTexts(name: string, index: number, query: string): Promise<{ default: Text[] }>;

/** A plain text, or what takes the helpers that a message needs and gives its entries. */
type Text = string | ((...helpers: unknown[]) => unknown[]);

/** One chunk's texts, by the index of the locale. */
interface Table {
  name: string;
  texts: Text[][];
  downloads: (Promise<void> | undefined)[];
}

/** The chunks that have run, or are about to. */
const tables = new Map<string, Table>();

/** The locales that are loaded, or on their way. */
const wanted = new Set<number>();

let failures = 0;

function download(table: Table, index: number): Promise<void> {
  // A browser remembers that an import failed, so the next try needs another URL.
  table.downloads[index] ??= importTexts(table.name, index, failures ? `?${failures}` : "").then(
    (file) => {
      table.texts[index] = file.default;
    },
    (error) => {
      table.downloads[index] = undefined;
      failures++;
      throw error;
    },
  );
  return table.downloads[index];
}

/** From now on, `loadLocale` brings this chunk's texts too. */
function open(name: string): Table {
  const table = tables.get(name) ?? { name, texts: [], downloads: [] };
  tables.set(name, table);
  // Whoever waits for a download reports its failure.
  for (const index of wanted) download(table, index).catch(() => {});
  return table;
}

/** Brings the loaded locales for chunks that are about to run. */
export function prepare(names: string[]): Promise<unknown> {
  return Promise.all(names.map(open).flatMap((table) => [...loaded].map((index) => download(table, index))));
}

export async function loadLocale(tag: string): Promise<void> {
  const index = indexOf(tag);
  wanted.add(index);
  try {
    // More chunks may come while it waits. It waits even with none, since those that import the caller run next.
    let count: number;
    do {
      count = tables.size;
      await Promise.all([...tables.values()].map((table) => download(table, index)));
    } while (count < tables.size);
    // Another call for this locale may have failed meanwhile.
    wanted.add(index);
    markLoaded(tag);
  } finally {
    if (!loaded.has(index)) wanted.delete(index);
  }
}

type Wrapper = (entries: unknown[]) => MessageFunction;

/** Gives the functions of one chunk. `slot` is a message's place in the chunk's files. */
export function messagesOf(name: string) {
  const { texts } = open(name);
  const standIns: MessageFunction[] = [];
  return (slot: number, wrapper: Wrapper, ...helpers: unknown[]): MessageFunction =>
    (standIns[slot] ??= standInFor(texts, slot, wrapper, helpers));
}

function standInFor(texts: Text[][], slot: number, wrapper: Wrapper, helpers: unknown[]): MessageFunction {
  const made: MessageFunction[] = [];
  // The page knows no id to show.
  const missing = wrapper(["{\ufffd}"]);
  return standIn(missing.parts, (index, requested) => {
    const text = texts[index]?.[slot];
    if (text !== undefined) made[index] ??= wrapper(typeof text === "string" ? [text] : text(...helpers));
    if (!made[index] || !loaded.has(indexOf(requested)))
      console.error(`[mf2kit] A message is not loaded. First await loadLocale("${requested}").`);
    return made[index] ?? missing;
  });
}

const functions = new Map<string, MessageFunction>();

/** A message that is used as a value is one function, whichever module imports it. */
export function shared(id: string, message: MessageFunction): MessageFunction {
  if (!functions.has(id)) functions.set(id, message);
  return functions.get(id) as MessageFunction;
}
