import { useLocale } from "mf2kit/react";
import { lazy, Suspense, useSyncExternalStore } from "react";
import { store } from "./locale";
import * as m from "./messages/functions.js";
import { Switcher } from "./switcher";

// Each route is a chunk, with texts of its own. Any router that uses import() works the same.
const Home = lazy(() => import("./routes/home"));
const Basket = lazy(() => import("./routes/basket"));

function onHashChange(listener: () => void) {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

export function App() {
  const locale = useLocale(store);
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  return (
    <>
      <title>{m["app.name"](locale)}</title>
      <header>
        <a className="name" href="#/">
          {m["app.name"](locale)}
        </a>
        <a href="#/basket">{m["app.basket"](locale)}</a>
        <Switcher />
      </header>
      <main>
        <Suspense>{hash === "#/basket" ? <Basket /> : <Home />}</Suspense>
      </main>
    </>
  );
}
