import withMf2kit from "mf2kit/next/plugin";
import type { NextConfig } from "next";

const config: NextConfig = {
  basePath: process.env.BASE_PATH,
  turbopack: { root: import.meta.dirname },
  // With trailingSlash, /about is about/index.html, which any file server finds.
  ...(process.env.STATIC_EXPORT && { output: "export", trailingSlash: true }),
};

export default withMf2kit(config);
