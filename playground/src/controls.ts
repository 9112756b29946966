/** The choices around the editor: examples, syntax, delimiters and locale. */
import { byId, element } from "./dom.ts";
import { EXAMPLES } from "./examples.ts";
import { SYNTAXES } from "./reading.ts";
import { DELIMITERS, type State } from "./state.ts";

/** Between them, these have every plural category, both directions and several kinds of digits. */
const LOCALES = "en ar-EG cs cy de es fa fr he hi it ja ko nl pl pt-BR ru sl tr uk zh".split(" ");
const LANGUAGE_NAMES = new Intl.DisplayNames("en", { type: "language" });

function localeOption(locale: string): HTMLOptionElement {
  return new Option(LANGUAGE_NAMES.of(new Intl.Locale(locale).baseName), locale);
}

/** Gives the function that brings them into line with a state. */
export function createControls(change: (state: Partial<State>) => void): (state: State) => void {
  const [syntax, locale] = [byId<HTMLSelectElement>("syntax"), byId<HTMLSelectElement>("locale")];
  const [open, close] = [byId<HTMLInputElement>("open"), byId<HTMLInputElement>("close")];
  syntax.append(
    ...Array.from(SYNTAXES.keys(), (name) => new Option(name)),
    new Option("own delimiters", DELIMITERS),
  );
  locale.append(...LOCALES.map(localeOption).sort((a, b) => a.text.localeCompare(b.text)));
  const controls = { syntax, locale, open, close };
  for (const [key, control] of Object.entries(controls))
    control.oninput = () => change({ [key]: control.value });

  const buttons = EXAMPLES.map(({ title, state }) =>
    element("button", { type: "button", onclick: () => change(state) }, [title]),
  );
  byId("examples").append(...buttons);

  return (state) => {
    if (![...locale.options].some(({ value }) => value === state.locale))
      locale.append(localeOption(state.locale));
    for (const key of ["syntax", "locale", "open", "close"] as const) controls[key].value = state[key];
    byId("delimiters").hidden = state.syntax !== DELIMITERS;
    const chosen = EXAMPLES.findIndex((example) => example.state.source === state.source);
    for (const [index, button] of buttons.entries()) button.ariaPressed = `${index === chosen}`;
    // The lesson stays while its example is edited, so that the page does not jump.
    byId("lesson").textContent = EXAMPLES[chosen]?.lesson ?? byId("lesson").textContent;
  };
}
