import { sveltekit } from "@sveltejs/kit/vite";
import mf2kit from "mf2kit/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [sveltekit(), mf2kit()] });
