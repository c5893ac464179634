import { commands, window, workspace, type ExtensionContext } from "vscode";
import { provideEditingRules } from "./editing";
import { Server } from "./server";
import { pathSetting } from "./settings";
import { Status } from "./status";

let running: Server | undefined;

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel("rowls", { log: true });
  const status = new Status();
  const server = new Server(context.extensionPath, log, status);
  running = server;
  context.subscriptions.push(
    log,
    status,
    ...provideEditingRules(),
    commands.registerCommand("rowls.restart", () => server.restart()),
    commands.registerCommand("rowls.showLog", () => {
      log.show(true);
    }),
    workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(pathSetting)) {
        void server.restart();
      }
    }),
  );
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
