/** UTF-16 units in one message's source. Far above any real message, and small enough to parse at once. */
export const MAX_SOURCE_LENGTH = 1_048_576;

/** Declarations resolve one another recursively, so their number bounds the formatter's stack. */
export const MAX_DECLARATIONS = 1000;

/** ICU messages and catalog files are read recursively, so their depth bounds the stack. */
export const MAX_NESTING = 100;
