import { renderParts, useLocale } from "mf2kit/react";
import { useState } from "react";
import { store } from "../locale";
import * as m from "../messages/functions.js";

export default function Basket() {
  const locale = useLocale(store);
  const [count, setCount] = useState(1);
  return (
    <>
      <h1>{m["basket.count"](locale, { count })}</h1>
      <p>{renderParts(m["basket.total"].parts(locale, { total: count * 2.4 }), { b: <strong /> })}</p>
      <button type="button" onClick={() => setCount(count + 1)}>
        {m["basket.more"](locale)}
      </button>
    </>
  );
}
