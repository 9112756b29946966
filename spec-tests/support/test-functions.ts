import { createRegistry, MessageError } from "mf2kit";

/** The suite's `:test:` functions, as its README defines them, on the public registry API alone. */
function testFunction({ formats, selects }) {
  return (operand, options, context) => {
    if (typeof operand !== "number" && !/^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(String(operand))) {
      throw new MessageError("bad-operand", "The value must be a number.");
    }
    const value = Number(operand);
    const state = { places: 0, ...(context.operand?.type === "test" && context.operand.options) };
    const { decimalPlaces, fails = "never" } = options;
    if (decimalPlaces !== undefined) {
      if (!/^[01]$/.test(decimalPlaces))
        throw new MessageError("bad-option", "decimalPlaces must be 0 or 1.");
      state.places = Number(decimalPlaces);
    }
    if (fails === "always" || fails === "format") state.failsFormat = true;
    if (fails === "always" || fails === "select") state.failsSelect = true;
    if (!/^(never|always|format|select)$/.test(fails))
      context.onError(new MessageError("bad-option", "Bad fails."));

    const format = () => {
      if (state.failsFormat) throw new MessageError("bad-option", "Formatting was told to fail.");
      const size = Math.abs(value);
      return `${value < 0 ? "-" : ""}${Math.floor(size)}${state.places ? `.${Math.floor((size % 1) * 10)}` : ""}`;
    };
    const match = (key) => {
      if (state.failsSelect) throw new MessageError("bad-option", "Selection was told to fail.");
      return value === 1 && (key === "1" || (key === "1.0" && state.places === 1));
    };
    return {
      type: "test",
      value,
      options: state,
      ...(formats && { format }),
      ...(selects && { match, betterThan: (key) => key === "1.0" }),
    };
  };
}

export const testRegistry = createRegistry({
  "test:function": testFunction({ formats: true, selects: true }),
  "test:select": testFunction({ selects: true }),
  "test:format": testFunction({ formats: true }),
});
