import { MarkdownString, StatusBarAlignment, ThemeColor, window, type Disposable } from "vscode";

const icons = { starting: "loading~spin", running: "check", stopped: "error" };

/** The server's item in the status bar. */
export class Status implements Disposable {
  private readonly item = window.createStatusBarItem("status", StatusBarAlignment.Left);

  constructor() {
    this.item.name = "rowls";
    this.item.command = "rowls.showLog";
  }

  show(state: keyof typeof icons, detail: string): void {
    const tooltip = new MarkdownString()
      .appendText(detail)
      .appendMarkdown("\n\n[Restart](command:rowls.restart) · [Show log](command:rowls.showLog)");
    tooltip.isTrusted = { enabledCommands: ["rowls.restart", "rowls.showLog"] };
    this.item.text = `$(${icons[state]}) rowls`;
    this.item.tooltip = tooltip;
    this.item.accessibilityInformation = { label: `rowls is ${state}` };
    this.item.backgroundColor = state === "stopped" ? new ThemeColor("statusBarItem.errorBackground") : undefined;
    this.item.show();
  }

  dispose(): void {
    this.item.dispose();
  }
}
