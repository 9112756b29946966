import { defaultsOf } from "../../../src/ast/defaults.ts";
import { directionOf } from "../../../src/registry/locale.ts";
import { type Sample, samplesOfTree } from "../../../src/tools/language/message/samples.ts";
import { element, note } from "../dom.ts";
import type { Panel } from "./panel.ts";

export const variants: Panel = ({ message, options, findings, state }, page) => {
  const { locale } = state;
  if (message.selectors.length === 0)
    return element("p", { className: "empty" }, [
      "This message has one text for all arguments. A plural or a select has several.",
    ]);

  const chooser = (selectedBy: NonNullable<Sample["selectedBy"]>): HTMLElement => {
    const pairs = Object.entries(selectedBy).map(([name, value]): [string, string] => [name, `${value}`]);
    const onclick = (): void => page.setArguments(pairs);
    const text = pairs.map((pair) => pair.join(" = ")).join(", ");
    return element("button", { type: "button", className: "quiet", title: "Format with this", onclick }, [
      text,
    ]);
  };
  const rows = samplesOfTree(message, locale, { defaults: defaultsOf(options.syntax) }).map(
    ({ keys, selectedBy, text }) =>
      element("tr", {}, [
        element("th", { scope: "row" }, [element("code", { className: "token-key" }, [keys.join(" ")])]),
        element("td", {}, [selectedBy ? chooser(selectedBy) : `Nothing in ${locale}`]),
        element("td", { lang: locale, dir: directionOf(locale) }, [text]),
      ]),
  );
  const heads = ["Variant", "Selected by", "Text"].map((title) => element("th", { scope: "col" }, [title]));
  const lacking = findings.filter(({ rule }) => rule === "missing-plural-category");
  return element("div", {}, [
    element("table", {}, [element("thead", {}, [element("tr", {}, heads)]), element("tbody", {}, rows)]),
    element(
      "ul",
      { className: "notes" },
      lacking.map(({ message }) => note("warning", message)),
    ),
  ]);
};
