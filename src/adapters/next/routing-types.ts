import type { ReactNode } from "react";
import type { LocaleRouterOptions } from "../web/links.ts";
import type { Pathnames } from "../web/pathnames.ts";
import type { AnchorProps } from "./link.ts";

/** Options of `createRouting`. The base path is that of `next.config`. */
export interface RoutingOptions<Locale extends string = string, Paths = Pathnames>
  extends Omit<LocaleRouterOptions<Locale>, "basePath" | "pathnames"> {
  /** Each route, with the locales that spell it otherwise. Links to any other path but `/` are then type errors. */
  pathnames?: Paths & Pathnames<NoInfer<Locale>>;
}

type Value = string | number;

type Filled<Template> = Template extends `${infer Head}/[[...${string}]]`
  ? Filled<Head> | `${Filled<Head>}/${string}`
  : Template extends `${infer Head}[${string}]${infer Tail}`
    ? `${Head}${string}${Filled<Tail>}`
    : Template & string;

type ParamsOf<Template> = Template extends `${infer Head}/[[...${infer Name}]]`
  ? ParamsOf<Head> & { [Key in Name]?: Value[] }
  : Template extends `${string}[${infer Name}]${infer Tail}`
    ? (Name extends `...${infer Rest}` ? Record<Rest, Value[]> : Record<Name, Value>) & ParamsOf<Tail>
    : unknown;

type Described<Template> = Template extends string
  ? {
      pathname: Template;
      query?: Record<string, Value | Value[] | undefined>;
      hash?: string;
    } & (unknown extends ParamsOf<Template>
      ? { params?: Record<string, Value | Value[]> }
      : { params: ParamsOf<Template> })
  : never;

type Path<Template> = string extends Template ? string : Filled<Template | "/">;

/** A path of the app, with no locale and no base path, or a URL. */
export type Href<Template = string> =
  | Path<Template>
  | `${Path<Template> | ""}${"?" | "#"}${string}`
  | `${string}:${string}`
  | Described<Template | "/">;

/** What `useLocale` gives fits too, and is checked when it is used. */
type AnyLocale<Locale> = Locale | (string & Record<never, never>);

export interface NavigateOptions<Locale = string> {
  /** Switches to this locale, and remembers the choice. */
  locale?: AnyLocale<Locale>;
  scroll?: boolean;
}

/** What `createRouting` returns. */
export interface Routing<Locale = string, Template = string> {
  /** Export it from `proxy.ts`. It sends a request to its locale's page. */
  proxy(request: Request): Response;
  /** Next's `Link`, in the route's locale. With `locale` it switches to that one, and remembers the choice. */
  Link(props: AnchorProps & { href: Href<Template>; locale?: AnyLocale<Locale> }): ReactNode;
  /** Next's `redirect`, in the route's locale or the given one. */
  redirect(href: Href<Template>, locale?: AnyLocale<Locale>): never;
  /** The path as `Link` takes it. For client components. */
  usePathname(): Path<Template>;
  /** Next's router, with paths as `Link` takes them. For client components. */
  useRouter(): {
    push(href: Href<Template>, options?: NavigateOptions<Locale>): void;
    replace(href: Href<Template>, options?: NavigateOptions<Locale>): void;
    prefetch(href: Href<Template>, options?: NavigateOptions<Locale>): void;
    back(): void;
    forward(): void;
    refresh(): void;
  };
  /** A page's canonical and `hreflang` links, for the `alternates` of its metadata. */
  alternates(
    href: Href<Template>,
    locale: AnyLocale<Locale>,
  ): { canonical: string | undefined; languages: Record<string, string> };
}
