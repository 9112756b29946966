import { expect, it } from "vitest";
import { bundleOf } from "../../spec-tests/support/helpers.ts";
import { MAX_DECLARATIONS } from "../ast/limits.ts";
import { format } from "./format.ts";

// This has a file of its own, since code that has not run before needs the most stack.
it("has the stack for the longest chain of declarations", () => {
  const chain = Array.from(
    { length: MAX_DECLARATIONS },
    (_, i) => `.local $v${i + 1} = {1 :number minimumIntegerDigits=$v${i}}`,
  );
  expect(format(bundleOf(`${chain.join(" ")} {{{$v${MAX_DECLARATIONS}}}}`), "en", { v0: 1 })).toBe("1");
});
