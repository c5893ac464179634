import assert from "node:assert/strict";
import path from "node:path";
import { after, afterEach, before, describe, it } from "node:test";
import { createVSIX } from "@vscode/vsce";
import { until, Workbench, type Options } from "./workbench.mts";

/** Opens one window for a suite. Each test leaves a screenshot, whether it passes or not. */
function workbench(options: (code: Workbench) => Promise<Options> | Options = () => ({})): Workbench {
  const code = new Workbench();
  before(async () => code.open(await options(code)));
  afterEach((test) => code.screenshot(test.name));
  after(() => code.close());
  return code;
}

async function assertAnnotationHighlighted(code: Workbench): Promise<void> {
  // As a comment, the line would be one token.
  await code.line("fields()").locator("span span", { hasText: /^binary$/ }).first().waitFor();
}

describe("alone", () => {
  const code = workbench();

  it("shows the squiggles", async () => {
    await code.status("running").waitFor();
    await code.find(".squiggly-error").waitFor();
    await code.find(".squiggly-warning").waitFor();
    await assertAnnotationHighlighted(code);
    await code.press("Control+B");
  });

  it("explains the error", async () => {
    const hover = await code.hover(10, 30, "Quick Fix...");
    assert.match(await hover.innerText(), /:emial[^]*:email[^]*missing-key/);
  });

  it("hovers a map", async () => {
    const hover = await code.hover(10, 25, "plan:");
    assert.match(await hover.innerText(), /email:\s\S*binary\(\)/);
  });

  it("offers a quick fix", async () => {
    await code.repeat(
      async () => {
        await code.press("Escape");
        await code.goTo(10, 30);
        await code.press("Control+.");
      },
      code.find(".action-widget .monaco-list-row.focused", "email"),
    );
    await code.screenshot("quick fix menu");
    await code.press("Enter");
    await code.line("user.email)").waitFor();
    await code.find(".squiggly-error").waitFor({ state: "hidden" });
  });

  it("completes keys", async () => {
    await code.goTo(11, 1);
    await code.press("Control+Shift+Enter");
    await code.page.keyboard.type("user.");
    const rows = ".suggest-widget .monaco-list-row";
    await code.repeat(() => code.press("Escape", "Control+Space"), code.find(rows, "plan"));
    assert.deepEqual((await code.page.locator(`${rows} .label-name`).allInnerTexts()).sort(), ["email", "name", "plan"]);
    await code.screenshot("completion menu");
    await code.page.keyboard.type("pl");
    await code.find(`${rows}.focused`, "plan").waitFor();
    await code.press("Tab");
    await code.line("user.plan").waitFor();
  });

  it("has editing rules", async () => {
    await code.goTo(12, 1);
    await code.run("Toggle Line Comment");
    await code.line("# end").waitFor();
    await code.run("Toggle Line Comment");
    await code.line("# end").waitFor({ state: "hidden" });
  });

  it("passes settings to the server", async () => {
    const hint = code.find(".editor-instance .view-line", /user.*%\{email:.*Accounts\.new/);
    await hint.waitFor();
    code.configure({ "rowls.inlayHints.bindings": false });
    await hint.waitFor({ state: "hidden" });
  });

  it("says what to do when the binary is missing", async () => {
    code.configure({ "rowls.server.path": path.join(code.home, "absent") });
    await code.find(".notification-toast", "Correct it, or clear it").waitFor();
    await code.status("stopped").waitFor();
    await code.find(".squiggly-warning").waitFor({ state: "hidden" });
  });

  it("restarts, and logs it", async () => {
    code.recordingServer(path.join(code.home, "absent"));
    await code.run("rowls: Restart Server");
    await code.status("running").waitFor();
    await code.find(".squiggly-warning").waitFor();
    assert.equal(await code.page.locator(".notification-toast", { hasText: /failed/i }).count(), 0);
    await code.status("running").click();
    await code.find(".panel .view-line").waitFor();
    await code.run("View: Toggle Maximized Panel");
    await code.find(".panel .view-line", /Starting.*absent/).waitFor();
  });
});

describe("untrusted, beside another Elixir extension", () => {
  let sentToPath: () => string;
  let sentToWorkspace: () => string;
  const code = workbench(async ({ home, bin, project }) => {
    const other = path.join(home, "other.vsix");
    await createVSIX({
      cwd: path.join(import.meta.dirname, "other-extension"),
      packagePath: other,
      dependencies: false,
      allowMissingRepository: true,
      skipLicense: true,
    });
    sentToPath = code.recordingServer(path.join(bin, "rowls"));
    sentToWorkspace = code.recordingServer(path.join(project, "server"));
    return {
      untrusted: true,
      extensions: [other],
      settings: { "rowls.format.enable": true },
      workspaceSettings: { "rowls.format.enable": true, "rowls.server.path": path.join(project, "server") },
    };
  });

  it("checks and highlights in restricted mode", async () => {
    await code.find(".statusbar-item", "Restricted Mode").waitFor();
    await code.find(".squiggly-error").waitFor();
    await assertAnnotationHighlighted(code);
  });

  it("takes neither the binary nor formatting from the workspace", async () => {
    await until("the server on PATH has asked for its settings", () => sentToPath().includes('"result":[{"inlayHints"'));
    assert.match(sentToPath(), /"format":\{"enable":false\}/);
    assert.doesNotMatch(sentToPath(), /"enable":true/);
    assert.equal(sentToWorkspace(), "");
  });

  it("leaves editing rules to the other extension", async () => {
    await code.goTo(2, 1);
    await code.run("Toggle Line Comment");
    await code.line("#other alias").waitFor();
  });

  it("takes both once the workspace is trusted", async () => {
    await code.run("Workspaces: Manage Workspace Trust");
    await code.find(".workspace-trust-editor .monaco-button", /^Trust/).click();
    await until("the workspace's server may format", () => sentToWorkspace().includes('"format":{"enable":true}'));
  });
});
