import { NextResponse } from "next/server";
import { router } from "@/i18n";

export function proxy(request: Request): Response {
  const { redirect, headers } = router.resolve(request);
  return redirect ?? NextResponse.next({ headers });
}

export const config = { matcher: "/((?!_next|.*\\..*).*)" };
