"use client";
import { useTranslator } from "mf2kit/react";
import { type ReactNode, useState } from "react";
import type { Messages } from "@/generated/locales";

export function Basket({ price }: { price: number }): ReactNode {
  const t = useTranslator<Messages>();
  const [count, setCount] = useState(1);
  return (
    <section className="basket">
      <div>
        <output>{t("basket.count", { count })}</output>
        <p>{t.rich("basket.total", { total: count * price }, { b: "strong" })}</p>
      </div>
      <button
        type="button"
        aria-label={t("basket.fewer")}
        disabled={count === 0}
        onClick={() => setCount(count - 1)}
      >
        −
      </button>
      <button type="button" aria-label={t("basket.more")} onClick={() => setCount(count + 1)}>
        +
      </button>
    </section>
  );
}
