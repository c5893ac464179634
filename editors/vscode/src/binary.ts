import { accessSync, constants, statSync } from "node:fs";
import * as path from "node:path";

/** Everything that decides which server is run. */
export interface Places {
  /** The value of `rowls.server.path`. */
  setting: string;
  /** What a relative setting starts from: absent unless the workspace is trusted. */
  workspace: string | undefined;
  home: string;
  searchPath: string;
  extension: string;
}

export type Lookup = { binary: string } | { problem: string };

const suffix = process.platform === "win32" ? ".exe" : "";

/** Takes the setting, else PATH, else the bundled server. A wrong setting is not passed over. */
export function findBinary(places: Places): Lookup {
  const setting = places.setting.trim();
  const candidates = setting
    ? namedBy(setting, places)
    : [...onPath("rowls", places), path.join(places.extension, "bin", "rowls")];
  const binary = candidates.map((file) => (file.endsWith(suffix) ? file : file + suffix)).find(isExecutable);
  if (binary !== undefined) {
    return { binary };
  }
  if (!setting) {
    return {
      problem:
        'rowls was not found. Run "go install ./cmd/rowls" in a clone of rowls, ' +
        "then put the binary on PATH or set rowls.server.path.",
    };
  }
  const why =
    isRelative(setting) && places.workspace === undefined
      ? "is relative, which needs a trusted workspace folder"
      : "is not an executable file";
  return { problem: `rowls.server.path ${why}. Correct it, or clear it to use the server inside the extension.` };
}

function namedBy(setting: string, places: Places): string[] {
  if (isRelative(setting)) {
    return places.workspace === undefined ? [] : [path.resolve(places.workspace, setting)];
  }
  if (startsAtHome(setting)) {
    return [path.join(places.home, setting.slice(1))];
  }
  return path.isAbsolute(setting) ? [setting] : onPath(setting, places);
}

function startsAtHome(setting: string): boolean {
  return /^~[/\\]/.test(setting);
}

function isRelative(setting: string): boolean {
  return path.basename(setting) !== setting && !path.isAbsolute(setting) && !startsAtHome(setting);
}

// A relative entry of PATH would let the workspace supply the binary.
function onPath(name: string, places: Places): string[] {
  return places.searchPath
    .split(path.delimiter)
    .filter((dir) => path.isAbsolute(dir))
    .map((dir) => path.join(dir, name));
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
