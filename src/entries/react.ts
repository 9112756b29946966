/** `mf2kit/react`: rich text. `FormattedMessage` and `renderParts` work in server components, and the rest in client components. */
export {
  MessageProvider,
  type MessageProviderProps,
  type Register,
  type RichTranslator,
  useTranslator,
} from "../adapters/react/client.ts";
export type { Components } from "../adapters/react/components.ts";
export { FormattedMessage, type FormattedMessageProps } from "../adapters/react/formatted-message.ts";
export { renderParts } from "../adapters/react/render.ts";
export { useLocale } from "../adapters/react/use-locale.ts";
