import { homedir } from "node:os";
import { workspace } from "vscode";
import type { Places } from "./binary";

export const section = "rowls";
export const pathSetting = "rowls.server.path";

/**
 * The settings that the server sees. VS Code hides an untrusted workspace's own `format.enable`,
 * but the user's would still run that workspace's formatter.
 */
export function serverSettings(): object {
  const settings = workspace.getConfiguration(section);
  return {
    inlayHints: settings.get("inlayHints"),
    format: { enable: workspace.isTrusted && settings.get("format.enable") === true },
  };
}

export function places(extension: string): Places {
  const setting = workspace.getConfiguration().get(pathSetting);
  return {
    setting: typeof setting === "string" ? setting : "",
    workspace: workspace.isTrusted ? workspace.workspaceFolders?.[0]?.uri.fsPath : undefined,
    home: homedir(),
    searchPath: process.env.PATH ?? "",
    extension,
  };
}
