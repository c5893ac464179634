import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { commands, window, type LogOutputChannel } from "vscode";
import { LanguageClient, State, type LanguageClientOptions } from "vscode-languageclient/node";
import { findBinary } from "./binary";
import { pathSetting, places, section, serverSettings } from "./settings";
import type { Status } from "./status";

/** How long a restart waits for a server that has not answered `initialize`. */
const startPatienceMs = 20_000;

/** Runs one server at a time for all the workspace's folders. */
export class Server {
  private client: LanguageClient | undefined;
  private turn = Promise.resolve();

  constructor(
    private readonly extensionPath: string,
    private readonly log: LogOutputChannel,
    private readonly status: Status,
  ) {}

  restart(): Promise<void> {
    return this.inTurn(async () => {
      await this.stopClient();
      await this.startClient();
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.stopClient());
  }

  // Requests to restart can come in bursts, and a client cannot be stopped while it starts.
  private inTurn(step: () => Promise<void>): Promise<void> {
    this.turn = this.turn.then(step).catch((error: unknown) => {
      this.log.error(String(error));
    });
    return this.turn;
  }

  private async startClient(): Promise<void> {
    const found = findBinary(places(this.extensionPath));
    if ("problem" in found) {
      void this.explain(found.problem);
      return;
    }
    const { binary } = found;
    this.log.info(`Starting ${binary}`);
    const client = new LanguageClient(section, "rowls", { command: binary, args: ["lsp"] }, this.clientOptions());
    this.client = client;
    client.onDidChangeState(({ newState }) => {
      if (this.client !== client) {
        return;
      }
      if (newState === State.Starting) {
        this.status.show("starting", `Starting ${binary}`);
      } else if (newState === State.Running) {
        this.status.show("running", `rowls ${client.initializeResult?.serverInfo?.version ?? ""} at ${binary}`);
      } else {
        this.status.show("stopped", `${binary} has stopped. The log says why.`);
      }
    });
    await Promise.race([client.start(), new Promise((resolve) => setTimeout(resolve, startPatienceMs))]);
  }

  private async stopClient(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // The process is ended even when this fails.
    await client?.dispose().catch((error: unknown) => {
      this.log.warn(String(error));
    });
  }

  private clientOptions(): LanguageClientOptions {
    return {
      documentSelector: [
        { language: "elixir", scheme: "file" },
        { language: "elixir", scheme: "untitled" },
      ],
      outputChannel: this.log,
      stdioOptions: { stdout: copyLines, stderr: copyLines },
      initializationOptions: serverSettings,
      middleware: {
        workspace: {
          // A change carries no values, so the server asks, and only ever sees serverSettings.
          didChangeConfiguration: async (_sections, next) => {
            const client = this.client;
            await this.turn; // the same change may be replacing this client
            if (client?.isRunning()) {
              await next(undefined);
            }
          },
          configuration: ({ items }) => items.map((item) => (item.section === section ? serverSettings() : null)),
        },
      },
    };
  }

  private async explain(problem: string): Promise<void> {
    this.log.error(problem);
    this.status.show("stopped", problem);
    if (await window.showErrorMessage(problem, "Open Settings")) {
      await commands.executeCommand("workbench.action.openSettings", pathSetting);
    }
  }
}

// The server's log has levels of its own; the client would mark every line as an error.
function copyLines(input: Readable, log: LogOutputChannel): void {
  createInterface({ input }).on("line", (line) => {
    log.info(line);
  });
}
