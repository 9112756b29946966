import type { NextConfig } from "next";

const config: NextConfig = {
  basePath: process.env.BASE_PATH,
  // Leaves the host of a rewrite in proxy.ts as it is.
  skipProxyUrlNormalize: true,
  turbopack: { root: import.meta.dirname },
  // With trailingSlash, /about is about/index.html, which any file server finds.
  ...(process.env.STATIC_EXPORT && { output: "export", trailingSlash: true }),
};

export default config;
