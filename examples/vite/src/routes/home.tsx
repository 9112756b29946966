import { renderParts, useLocale } from "mf2kit/react";
import { store } from "../locale";
import * as m from "../messages/functions.js";

export default function Home() {
  const locale = useLocale(store);
  return (
    <>
      <h1>{m["home.headline"](locale)}</h1>
      <p>{m["home.offer"](locale, { price: 2.4, day: "2027-03-01" })}</p>
      {/* biome-ignore lint/a11y/useAnchorContent: The message gives the link its text. */}
      <p>{renderParts(m["home.invitation"].parts(locale), { link: <a href="#/basket" />, b: <strong /> })}</p>
    </>
  );
}
