"use client";
import { renderParts } from "mf2kit/react";
import { type ReactNode, useState } from "react";
import * as m from "@/generated/functions";
import type { Locale } from "@/generated/locales";

export function Basket({ locale, price }: { locale: Locale; price: number }): ReactNode {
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
