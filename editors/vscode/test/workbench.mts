import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { chromium, errors, type Locator, type Page } from "playwright-core";

/** Only a failing test waits this long, so it can suit a very busy machine. */
const limitMs = 300_000;

// Exit in good order, so that code-server is not left running.
for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"]) {
  process.once(signal, () => process.exit(1));
}

export function fromEnvironment(name: string): string {
  const value = process.env[name];
  assert.ok(value, `${name} is not set: run these tests with editors/test`);
  return value;
}

const quietSettings = {
  "breadcrumbs.enabled": false,
  "chat.disableAIFeatures": true,
  "editor.hover.above": false,
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "editor.wordBasedSuggestions": "off",
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "workbench.colorTheme": "Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

export interface Options {
  untrusted?: boolean;
  extensions?: string[];
  settings?: object;
  workspaceSettings?: object;
}

/** VS Code with the packaged extension, in a home of its own, open on the sample project. */
export class Workbench {
  page!: Page;
  readonly home = mkdtempSync(path.join(tmpdir(), "rowls-vscode-"));
  readonly project = path.join(this.home, "shop");
  /** A folder on VS Code's PATH. */
  readonly bin = path.join(this.home, "bin");
  private readonly cleanups: (() => Promise<unknown>)[] = [];

  async open(options: Options = {}): Promise<void> {
    cpSync(new URL("../../testdata/shop", import.meta.url), this.project, { recursive: true });
    write(path.join(this.home, "data/User/settings.json"), JSON.stringify({ ...quietSettings, ...options.settings }));
    this.configure(options.workspaceSettings ?? {});
    const host = await this.startCodeServer(options);

    const browser = await chromium.launch({
      executablePath: fromEnvironment("CHROMIUM"),
      args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
      timeout: limitMs,
    });
    this.cleanups.push(() => browser.close());
    this.page = await browser.newPage({ viewport: { width: 960, height: 600 } });
    this.page.setDefaultTimeout(limitMs);
    const payload = JSON.stringify([["openFile", `vscode-remote://${host}${this.project}/lib/signup.ex`]]);
    await this.page.goto(`http://${host}/?${new URLSearchParams({ folder: this.project, payload }).toString()}`);
    await this.line("defmodule Shop.Signup").waitFor();
  }

  private async startCodeServer(options: Options): Promise<string> {
    const command = [
      fromEnvironment("ROWLS_TEST_CODE_SERVER"),
      `--user-data-dir=${path.join(this.home, "data")}`,
      `--extensions-dir=${path.join(this.home, "extensions")}`,
    ];
    // Without the machine's own rowls, so that the one in the package is tested.
    const inherited = fromEnvironment("PATH").split(path.delimiter);
    const searchPath = [this.bin, ...inherited.filter((dir) => !existsSync(path.join(dir, "rowls")))];
    const env = { HOME: this.home, SHELL: "/bin/sh", PATH: searchPath.join(path.delimiter), EXTENSIONS_GALLERY: "{}" };
    // Extensions get the PATH of a login shell.
    write(path.join(this.home, ".profile"), `export PATH='${env.PATH}'\n`);
    const packages = [fromEnvironment("ROWLS_TEST_VSIX"), ...(options.extensions ?? [])];
    execFileSync(process.execPath, [...command, ...packages.map((file) => `--install-extension=${file}`)], {
      env,
      stdio: "pipe",
      timeout: limitMs,
    });

    command.push("--bind-addr=127.0.0.1:0", "--auth=none");
    command.push("--disable-telemetry", "--disable-update-check", "--disable-proxy");
    if (!options.untrusted) {
      command.push("--disable-workspace-trust");
    }
    const server = spawn(process.execPath, command, { env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
    const exited = once(server, "exit");
    // The whole group, which holds the extension host and rowls too.
    const kill = () => {
      if (server.pid !== undefined && server.exitCode === null && server.signalCode === null) {
        process.kill(-server.pid, "SIGKILL");
      }
    };
    process.once("exit", kill);
    this.cleanups.push(() => {
      kill();
      return exited;
    });

    const output: string[] = [];
    for await (const line of createInterface({ input: server.stdout, signal: AbortSignal.timeout(limitMs) })) {
      const host = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(line)?.[1];
      if (host) {
        setImmediate(() => server.stdout.resume());
        return host;
      }
      output.push(line);
    }
    throw new Error(`code-server did not start:\n${output.join("\n")}`);
  }

  async close(): Promise<void> {
    for (const cleanup of this.cleanups.reverse()) {
      await cleanup();
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 10 });
  }

  /** Replaces the workspace's settings. */
  configure(settings: object): void {
    write(path.join(this.project, ".vscode/settings.json"), JSON.stringify(settings));
  }

  /** Writes a script that runs the packaged server, and returns a way to read what it has been sent. */
  recordingServer(file: string): () => string {
    const input = `${file}.input`;
    write(input, "");
    write(file, `#!/bin/sh\ntee -a "$0.input" | "$HOME"/extensions/rowls.*/bin/rowls "$@"\n`, 0o755);
    return () => readFileSync(input, "utf8");
  }

  find(selector: string, hasText: string | RegExp = ""): Locator {
    return this.page.locator(selector, { hasText }).filter({ visible: true }).first();
  }

  line(text: string): Locator {
    return this.find(".editor-instance .view-line", text);
  }

  status(state: string): Locator {
    return this.find(`.statusbar-item[aria-label^="rowls is ${state}"]`);
  }

  /**
   * Does action until outcome shows. A busy VS Code drops keys and closes widgets, so one try is
   * not enough, and action must be safe to repeat.
   */
  async repeat(action: () => Promise<unknown>, outcome: Locator): Promise<void> {
    const deadline = Date.now() + limitMs;
    for (let patience = 3000; ; patience *= 1.5) {
      await action();
      try {
        await outcome.waitFor({ timeout: patience });
        return;
      } catch (error) {
        if (!(error instanceof errors.TimeoutError) || Date.now() > deadline) {
          throw error;
        }
      }
    }
  }

  private async quickInput(text: string, row: string): Promise<void> {
    await this.repeat(
      async () => {
        await this.repeat(() => this.press("F1"), this.find(".quick-input-box input"));
        await this.press("Control+A");
        await this.page.keyboard.insertText(text);
      },
      this.find(".quick-input-list .monaco-list-row.focused", row),
    );
    await this.press("Enter");
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  async run(command: string): Promise<void> {
    await this.quickInput(`>${command}`, command);
  }

  async goTo(line: number, column: number): Promise<void> {
    await this.repeat(
      () => this.quickInput(`:${String(line)}:${String(column)}`, `line ${String(line)}`),
      this.find(".statusbar-item", `Ln ${String(line)}, Col ${String(column)}`),
    );
  }

  /** Shows the hover at a place, and returns it once it holds the text. */
  async hover(line: number, column: number, text: string): Promise<Locator> {
    const hover = this.find(".monaco-editor .monaco-hover", text);
    await this.repeat(async () => {
      await this.goTo(line, column);
      await this.press("Control+K", "Control+I");
    }, hover);
    return hover;
  }

  async screenshot(name: string): Promise<void> {
    const file = path.join(fromEnvironment("ROWLS_SCREENSHOTS"), `${name.replace(/\W+/g, "-")}.png`);
    await this.page.screenshot({ path: file });
  }
}

export async function until(what: string, holds: () => boolean): Promise<void> {
  const deadline = Date.now() + limitMs;
  while (!holds()) {
    assert.ok(Date.now() < deadline, `gave up waiting until ${what}`);
    await setTimeout(100);
  }
}

function write(file: string, text: string, mode = 0o644): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text, { mode });
}
