/** `mf2kit/react`: rich text. `FormattedMessage` works in server components, and the rest in client components. */
export { MessageProvider, type MessageProviderProps, type RichTranslator, useTranslator } from "./client.ts";
export { FormattedMessage, type FormattedMessageProps } from "./formatted-message.ts";
export type { Components } from "./render.ts";
