// Starts `tablex lsp`, which does all the work.

import { commands, type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

const PATH_SETTING = "tablex.path";

let client: LanguageClient | undefined;
/** Starts and stops take turns, so that there is never a second server. */
let lastTurn = Promise.resolve();

export function activate(context: ExtensionContext): Promise<void> {
  const outputChannel = window.createOutputChannel("tablex", { log: true });

  async function start(): Promise<void> {
    const command = workspace.getConfiguration().get<string>(PATH_SETTING) || "tablex";
    const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "tablex" }));
    const server = { command, args: ["lsp"] };
    client = new LanguageClient("tablex", server, { documentSelector, outputChannel });
    await client.start().catch(() => void offerSetting(command));
  }

  function restart(): Promise<void> {
    lastTurn = lastTurn.then(stop).then(start);
    return lastTurn;
  }

  context.subscriptions.push(
    outputChannel,
    commands.registerCommand("tablex.restart", restart),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(PATH_SETTING)) void restart();
    }),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return lastTurn.then(stop);
}

async function stop(): Promise<void> {
  // A server that never started, or has died, cannot be stopped.
  await client?.dispose().catch(() => {});
  client = undefined;
}

async function offerSetting(command: string): Promise<void> {
  const message = `Cannot run "${command} lsp". Install tablex, or give its path in ${PATH_SETTING}.`;
  if (await window.showErrorMessage(message, "Open Settings")) {
    await commands.executeCommand("workbench.action.openSettings", PATH_SETTING);
  }
}
