/** CodeMirror, fed by the same language functions as the language server. */
import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, Direction, EditorView, keymap } from "@codemirror/view";
import type { Range } from "../../src/ast/nodes.ts";
import type { CompletionOptions } from "../../src/tools/language/message/completion.ts";
import { completionsInMessage } from "../../src/tools/language/message/index.ts";
import type { Reading } from "./reading.ts";
import { MAX_LENGTH } from "./state.ts";

export interface Editor {
  show(reading: Reading): void;
  /** Marks the source of a node. */
  point(range: Range | undefined): void;
}

interface Listeners {
  onEdit(source: string): void;
  /** The cursor or the mouse is at an offset. */
  onPoint(offset: number | undefined): void;
  onTooLong(): void;
}

const LETTER = String.raw`[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Thaana}\p{Script=Syriac}\p{Script=Nko}]`;
/** From the first right-to-left letter of a line to its last. */
const RIGHT_TO_LEFT = new RegExp(`${LETTER}(?:.*${LETTER})?`, "gu");
/** Without this, such a text would draw the braces beside it into its own order. */
const ISOLATE = Decoration.mark({ attributes: { dir: "rtl" }, bidiIsolate: Direction.RTL });
const OPENS_COMPLETION = /[{$:#/<=.,[(@%\s]/;

/** A set of marks that is replaced as a whole. */
function createLayer(): {
  field: StateField<DecorationSet>;
  set(marks: [Range, Decoration][]): StateEffect<DecorationSet>;
} {
  const effect = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) =>
      effects.find((one) => one.is(effect))?.value ?? marks.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  const set = (marks: [Range, Decoration][]): StateEffect<DecorationSet> => {
    const ranges = marks.flatMap(([[from, to], mark]) => (from < to ? mark.range(from, to) : []));
    return effect.of(Decoration.set(ranges, true));
  };
  return { field, set };
}

const styled = (name: string): Decoration => Decoration.mark({ class: name });

export function createEditor(parent: HTMLElement, { onEdit, onPoint, onTooLong }: Listeners): Editor {
  const [colours, isolates, pointer] = [createLayer(), createLayer(), createLayer()];
  let shown: Reading | undefined;

  const view: EditorView = new EditorView({
    parent,
    extensions: [
      [colours.field, isolates.field, pointer.field],
      EditorView.bidiIsolatedRanges.from(isolates.field),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      autocompletion({ override: [(context) => complete(context, shown?.options)], icons: false }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Message" }),
      EditorState.changeFilter.of(({ newDoc }) => {
        if (newDoc.length > MAX_LENGTH) onTooLong();
        return newDoc.length <= MAX_LENGTH;
      }),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (docChanged && `${state.doc}` !== shown?.state.source) onEdit(`${state.doc}`);
        if (selectionSet) onPoint(state.selection.main.head);
      }),
      EditorView.domEventHandlers({
        mousemove: (event) => onPoint(view.posAtCoords(event) ?? undefined),
        mouseleave: () => onPoint(undefined),
      }),
    ],
  });

  return {
    show(reading) {
      shown = reading;
      const { state, tokens, findings, keptAsText } = reading;
      const { source } = state;
      if (`${view.state.doc}` !== source)
        view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: source } });
      // A warning on the whole message is listed below it, and would only make it hard to read.
      const marked = findings.filter(
        ({ severity, range: [from, to] }) => severity === "error" || to - from < source.length,
      );
      const diagnostics = marked.map(({ range: [from, to], severity, message }) => ({
        from: Math.min(from, source.length),
        to: Math.min(to, source.length),
        severity,
        message,
      }));
      const rightToLeft = tokens.flatMap(({ range: [start, end] }) =>
        Array.from(
          source.slice(start, end).matchAll(RIGHT_TO_LEFT),
          ({ 0: text, index }): Range => [start + index, start + index + text.length],
        ),
      );
      const effects = [
        colours.set([
          ...tokens.map(({ type, range }): [Range, Decoration] => [range, styled(`token-${type}`)]),
          ...keptAsText.map((range): [Range, Decoration] => [range, styled("kept-as-text")]),
        ]),
        isolates.set(rightToLeft.map((range) => [range, ISOLATE])),
        pointer.set([]),
      ];
      view.dispatch(setDiagnostics(view.state, diagnostics), { effects });
    },
    point: (range) => view.dispatch({ effects: pointer.set(range ? [[range, styled("pointed")]] : []) }),
  };
}

function complete(
  { state, pos, explicit }: CompletionContext,
  options?: CompletionOptions,
): CompletionResult | null {
  const source = `${state.doc}`;
  const offered = completionsInMessage(source, pos, options).filter(({ kind, range: [from] }) => {
    const isBegun = from < pos || OPENS_COMPLETION.test(source.charAt(pos - 1));
    // In running text a whole placeholder could follow any space, which is no reason to interrupt.
    const interrupts = from === pos && /\s/.test(source.charAt(pos - 1)) && kind !== "option";
    return explicit || (isBegun && !interrupts);
  });
  const matching = offered.filter(({ label, filterText = label, text, range: [from] }) => {
    const typed = source.slice(from, pos).toLowerCase();
    return [filterText, text].some((word) => word.toLowerCase().includes(typed));
  });
  if (matching.length === 0) return null;
  return {
    from: pos,
    filter: false,
    options: matching.map(({ label, detail, text, range: [from, to] }) => ({
      label,
      detail,
      apply: (view) =>
        view.dispatch({ changes: { from, to, insert: text }, selection: { anchor: from + text.length } }),
    })),
  };
}
