import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, describe, it } from "node:test";
import { findBinary, type Places } from "../src/binary.ts";

describe("finding the server", () => {
  const top = mkdtempSync(path.join(tmpdir(), "rowls-binary-"));
  after(() => {
    rmSync(top, { recursive: true });
  });
  const at = (name: string) => path.join(top, name);
  for (const file of ["extension/bin/rowls", "path/rowls", "path/rowls-dev", "home/rowls", "work/rowls", "text/rowls"]) {
    mkdirSync(path.dirname(at(file)), { recursive: true });
    writeFileSync(at(file), "", { mode: file === "text/rowls" ? 0o644 : 0o755 });
  }
  const usual = { setting: "", workspace: at("work"), home: at("home"), searchPath: at("path"), extension: at("extension") };

  const cases: [string, Partial<Places>, string | RegExp][] = [
    ["PATH before the bundled server", {}, "path/rowls"],
    ["the bundled server", { searchPath: at("text") }, "extension/bin/rowls"],
    ["no relative entry of PATH", { searchPath: path.relative(".", at("work")) }, "extension/bin/rowls"],
    ["an absolute setting", { setting: at("home/rowls") }, "home/rowls"],
    ["a setting from home", { setting: "~/rowls" }, "home/rowls"],
    ["a name on PATH", { setting: "rowls-dev" }, "path/rowls-dev"],
    ["a setting from the workspace", { setting: "./rowls" }, "work/rowls"],
    ["not from an untrusted workspace", { setting: "./rowls", workspace: undefined }, /needs a trusted workspace/],
    ["a setting that names a folder", { setting: at("home") }, /not an executable file/],
    ["nothing anywhere", { searchPath: "", extension: top }, /go install/],
  ];
  for (const [name, places, want] of cases) {
    it(name, () => {
      const found = findBinary({ ...usual, ...places });
      if (typeof want === "string") {
        assert.deepEqual(found, { binary: at(want) });
      } else {
        assert.ok("problem" in found);
        assert.match(found.problem, want);
      }
    });
  }
});
