/** `chrome.i18n`. It loads no extension that has an id which it does not allow. */

import type { Finding, LibraryRules, MessageContext } from "../rules.ts";
import { isChromeName } from "./placeholders.ts";

export const rules: LibraryRules = {
  messageRules: [checkKey],
  fallsBackToOther: true,
};

/** The messages that Chrome defines itself, and that no file may. */
const RESERVED = ["@@ui_locale", "@@bidi_dir", "@@bidi_reversed_dir", "@@bidi_start_edge", "@@bidi_end_edge"];

function* checkKey({ id, stored }: MessageContext): Generator<Finding> {
  const key = stored?.item.path.join(".") ?? id;
  const finding = (reason: string): Finding => ({
    rule: "invalid-key",
    message: `${reason}, and will not load the extension. Rename the key.`,
  });
  if (!isChromeName(key)) yield finding("Chrome allows only A-Z, a-z, 0-9, _ and @ in a key");
  else if (RESERVED.includes(key.toLowerCase())) yield finding(`Chrome defines ${key} itself`);
}
