import { type CancellationToken, type LogOutputChannel, workspace } from "vscode";
import {
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  LanguageClient,
  type MessageSignature,
  TransportKind,
} from "vscode-languageclient/node";
import { RUN_POD_COMMAND } from "../../server/src/lsp/custom-protocol.js";
import { provideCompletionItem } from "./completion.js";
import { DOCUMENTS, MANIFESTS } from "./documents.js";
import { parseServerUri } from "./rule-pages.js";

/** This is the port in .vscode/launch.json. */
const DEBUG_PORT = 6009;

class Client extends LanguageClient {
  /** The editor goes on asking while a server is being replaced. Those requests fail, and that is no error. */
  override handleFailedRequest<T>(
    type: MessageSignature,
    token: CancellationToken | undefined,
    error: unknown,
    fallback: T,
    ...rest: boolean[]
  ): T {
    return this.isRunning() ? super.handleFailedRequest(type, token, error, fallback, ...rest) : fallback;
  }
}

export function createClient(module: string, output: LogOutputChannel): LanguageClient {
  const trusted = workspace.isTrusted;
  const proxy = workspace.getConfiguration("http").get<string>("proxy") || undefined;
  output.info(trusted ? "Starting the server." : "Starting the server offline, because of Restricted Mode.");

  const run = { module, transport: TransportKind.stdio };
  const client = new Client(
    "podls",
    "podls",
    { run, debug: { ...run, options: { execArgv: [`--inspect=${DEBUG_PORT}`] } } },
    {
      documentSelector: DOCUMENTS,
      initializationOptions: { trusted, proxy, commands: trusted ? [RUN_POD_COMMAND] : [] },
      uriConverters: { code2Protocol: (uri) => uri.toString(), protocol2Code: parseServerUri },
      outputChannel: output,
      traceOutputChannel: output,
      diagnosticPullOptions: { onChange: true, onFocus: true },
      middleware: { provideCompletionItem },
    },
  );
  formatOnlyManifests(client);
  return client;
}

/** Otherwise podls would stand as a formatter for PHP and JSON, and VS Code would stop to ask which to use. */
function formatOnlyManifests(client: LanguageClient): void {
  const features = [
    client.getFeature(DocumentFormattingRequest.method),
    client.getFeature(DocumentRangeFormattingRequest.method),
  ];
  for (const formatting of features) {
    const initialize = formatting.initialize.bind(formatting);
    formatting.initialize = (capabilities) => initialize(capabilities, MANIFESTS);
  }
}
