import type { NextConfig } from "next";

const config: NextConfig = {
  basePath: process.env.BASE_PATH,
  turbopack: { root: import.meta.dirname },
  ...(process.env.STATIC_EXPORT && { output: "export", trailingSlash: true }),
};

export default config;
