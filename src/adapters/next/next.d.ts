// What we use of Next.js, which is too large to install for its types. The example is checked against the real ones.
declare module "next/link" {
  export interface LinkProps {
    href: string;
    prefetch?: boolean | null;
  }
  export default function Link(
    props: import("react").ComponentProps<"a"> & LinkProps,
  ): import("react").ReactNode;
}

declare module "next/navigation" {
  export function notFound(): never;
  export function redirect(url: string): never;
  export function useParams(): Record<string, string | string[]> | null;
  export function usePathname(): string;
  export function useRouter(): {
    push(href: string, options?: { scroll?: boolean }): void;
    replace(href: string, options?: { scroll?: boolean }): void;
    prefetch(href: string): void;
    back(): void;
    forward(): void;
    refresh(): void;
  };
}

declare module "next/server" {
  export const NextResponse: {
    next(init: ResponseInit): Response;
    rewrite(url: URL, init: ResponseInit): Response;
  };
}

declare module "next/dist/client/components/client-page" {
  export function ClientPageRoot(props: {
    Component: unknown;
    serverProvidedParams: null;
  }): import("react").ReactNode;
}

declare module "next/dist/server/request/root-params" {
  export function getRootParam(name: string): Promise<unknown>;
}

declare module "next/dist/server/app-render/action-async-storage.external" {
  export const actionAsyncStorage: { getStore(): { isAction?: boolean } | undefined };
}

declare module "next/dist/server/app-render/work-unit-async-storage.external" {
  export const workUnitAsyncStorage: { getStore(): { rootParams?: Record<string, unknown> } | undefined };
}
