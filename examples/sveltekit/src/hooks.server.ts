import type { Handle } from "@sveltejs/kit";
import { getTextDirection } from "mf2kit/web";
import { router } from "$lib/router";

export const handle: Handle = ({ event, resolve }) => {
  const { locale, redirect } = router.resolve(event.request);
  const transformPageChunk = ({ html }: { html: string }) =>
    html.replace("%lang%", locale).replace("%dir%", getTextDirection(locale));
  return redirect ?? resolve(event, { transformPageChunk });
};
