import react from "@vitejs/plugin-react";
import mf2kit from "mf2kit/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [react(), mf2kit()] });
