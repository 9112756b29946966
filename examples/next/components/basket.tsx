"use client";
import { useLocale } from "mf2kit/next";
import { renderParts } from "mf2kit/react";
import { type ReactNode, useState } from "react";
import * as m from "@/generated/functions";

export function Basket({ price }: { price: number }): ReactNode {
  const locale = useLocale();
  const [count, setCount] = useState(1);
  return (
    <section className="basket">
      <div>
        <output>{m["basket.count"](locale, { count })}</output>
        <p>{renderParts(m["basket.total"].parts(locale, { total: count * price }), { b: "strong" })}</p>
      </div>
      <button
        type="button"
        aria-label={m["basket.fewer"](locale)}
        disabled={count === 0}
        onClick={() => setCount(count - 1)}
      >
        −
      </button>
      <button type="button" aria-label={m["basket.more"](locale)} onClick={() => setCount(count + 1)}>
        +
      </button>
    </section>
  );
}
