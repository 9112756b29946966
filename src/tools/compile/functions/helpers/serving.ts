/**
 * Looks a tag up in a table of `locale-table.ts`: spells out its script, and shortens it until the table has it.
 * `compile` copies its source into `load-messages.js`, so it must use nothing outside itself.
 */
export const findServing = <Row>(table: Record<string, Row>, requested: Intl.Locale): Row | undefined => {
  const subtags = `${requested}`.split("-");
  subtags.splice(1, requested.script ? 1 : 0, requested.maximize().script ?? "Zzzz");
  for (; subtags.length > 0; subtags.pop()) {
    const name = subtags.join("-");
    const row = (requested.script && table[`${name}, spelled out`]) || table[name];
    if (row) return row;
  }
};
