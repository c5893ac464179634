// Builds dist/rowls.vsix at the root of the clone, with this machine's server inside.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import process from "node:process";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import manifest from "./package.json" with { type: "json" };

const extension = import.meta.dirname;
const clone = path.join(extension, "..", "..");
const bin = path.join(extension, "bin");

rmSync(bin, { recursive: true, force: true });
execFileSync(
  "go",
  ["build", "-trimpath", "-ldflags", `-s -w -X main.version=${manifest.version}`, "-o", bin + path.sep, "./cmd/rowls"],
  { cwd: clone, stdio: "inherit", env: { ...process.env, CGO_ENABLED: "1" } },
);

await build({
  absWorkingDir: extension,
  entryPoints: ["src/extension.ts"],
  outfile: manifest.main,
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
});

mkdirSync(path.join(clone, "dist"), { recursive: true });
await createVSIX({
  cwd: extension,
  packagePath: path.join(clone, "dist", "rowls.vsix"),
  target: `${process.platform}-${process.arch}`,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
