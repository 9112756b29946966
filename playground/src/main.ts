/** The page has one state. Each change of it is read once, and every part shows that reading. */
import { showArguments } from "./arguments.ts";
import { createControls } from "./controls.ts";
import { byId, copy, note } from "./dom.ts";
import { createEditor } from "./editor.ts";
import { FIRST_SHOWN } from "./examples.ts";
import type { Page, Panel } from "./panels/panel.ts";
import { pointInTree } from "./panels/tree.ts";
import { type Reading, read } from "./reading.ts";
import { showResult } from "./result.ts";
import { fromFragment, MAX_LENGTH, type State, TOO_LONG, toFragment } from "./state.ts";
import { createTabs } from "./tabs.ts";

const MAX_FINDINGS = 8;
/** Browsers limit how often a page may replace its address. */
const ADDRESS_DELAY_MS = 300;

let reading = read(FIRST_SHOWN.state);
let panel: Panel;
let addressTimer: number | undefined;

const editor = createEditor(byId("editor"), {
  onEdit: (source) => change({ source }),
  onPoint: (offset) => pointInTree(byId("panel"), offset),
  onTooLong: () => tell(TOO_LONG),
});
const page: Page = { change, setArguments, point: editor.point };
const showControls = createControls(change);

function tell(sentence: string): void {
  byId("notice").textContent = sentence;
}

function change(changes: Partial<State>): void {
  const state = { ...reading.state, ...changes };
  if (state.source.length > MAX_LENGTH) {
    tell(TOO_LONG);
    return;
  }
  show(state);
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(() => history.replaceState(null, "", toFragment(state)), ADDRESS_DELAY_MS);
}

function setArguments(texts: [name: string, text: string][]): void {
  change({ args: new Map([...reading.state.args, ...texts]) });
}

function show(state: State): void {
  const before = reading.state;
  reading = read(state);
  tell("");
  showControls(state);
  editor.show(reading);
  showFindings(reading);
  showArguments(byId("arguments"), reading, (name, text) => setArguments([[name, text]]));
  showResult(reading);
  // No panel shows the arguments, and a button in one that has set them keeps the focus this way.
  if (toFragment({ ...state, args: before.args }) !== toFragment(before)) showPanel();
}

function showPanel(): void {
  byId("panel").replaceChildren(panel(reading, page));
}

function showFindings({ findings, keptAsText }: Reading): void {
  const notes = findings.slice(0, MAX_FINDINGS).map(({ severity, message }) => note(severity, message));
  if (findings.length > MAX_FINDINGS)
    notes.push(note("hint", `… and ${findings.length - MAX_FINDINGS} more.`));
  if (keptAsText.length > 0)
    notes.push(note("hint", "What is shaded could not be read, and is kept as text."));
  byId("findings").replaceChildren(...notes);
}

function openAddress(): void {
  clearTimeout(addressTimer);
  const state = location.hash.length > 1 ? fromFragment(location.hash) : FIRST_SHOWN.state;
  show(typeof state === "string" ? FIRST_SHOWN.state : state);
  if (typeof state === "string") tell(`${state} An example is shown in its place.`);
}

createTabs((chosen) => {
  panel = chosen;
  showPanel();
});
byId("share").onclick = () => copy(new URL(toFragment(reading.state), location.href).href);
window.onhashchange = openAddress;
openAddress();
