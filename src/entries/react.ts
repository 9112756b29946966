/** `mf2kit/react`: rich text. `FormattedMessage` and `renderParts` work in server components, and the rest in client components. */
export {
  MessageProvider,
  type MessageProviderProps,
  type Register,
  type RichTranslator,
  useTranslator,
} from "../react/client.ts";
export type { Components } from "../react/components.ts";
export { FormattedMessage, type FormattedMessageProps } from "../react/formatted-message.ts";
export { renderParts } from "../react/render.ts";
export { useLocale } from "../react/use-locale.ts";
