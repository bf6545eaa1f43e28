import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses work under whatever prefix a proxy gives the server.
  base: "./",
  build: {
    // The Content-Security-Policy allows no data: address.
    assetsInlineLimit: 0,
    license: { fileName: "licenses.md" },
    chunkSizeWarningLimit: 1000,
    reportCompressedSize: false,
    // "use client" in the libraries is for server rendering, which the dashboard does not do.
    rolldownOptions: { onwarn: (warning, warn) => warning.code === "MODULE_LEVEL_DIRECTIVE" || warn(warning) },
  },
});
