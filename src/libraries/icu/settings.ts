import { BOOLEAN, NON_EMPTY_STRING } from "../settings.ts";

export interface RecordSettings {
  /** Where a file has an object for each id, as in `{ "hi": { "string": "Hi", "context": "…" } }`: the field with the text. */
  messageField?: string;
}

export interface IcuSettings extends RecordSettings {
  /** FormatJS's option of that name: tags are text. */
  ignoreTag?: boolean;
}

export const RECORD_SETTING_KINDS = { messageField: NON_EMPTY_STRING };

export const SETTING_KINDS = {
  ...RECORD_SETTING_KINDS,
  ignoreTag: BOOLEAN,
};
