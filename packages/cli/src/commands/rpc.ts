import { oneMachine, type Definition } from "../flags.js";
import { exit } from "../status.js";
import type { Terminal } from "../terminal.js";

export interface RpcOptions {
  readonly machine?: string;
}

async function rpcCommand(modules: readonly string[], options: RpcOptions, terminal: Terminal): Promise<number> {
  const [{ serve }, { methodsOf }, { servedMachines }, { Console }] = await Promise.all([
    import("../rpc/server.js"),
    import("../rpc/methods.js"),
    import("../rpc/served.js"),
    import("node:console"),
  ]);
  // Standard output is for messages alone, so what a user's module logs goes to standard error.
  const outer = globalThis.console;
  globalThis.console = new Console(process.stderr);
  try {
    await serve(methodsOf(await servedMachines(modules, options.machine), terminal), terminal);
    return exit.ok;
  } finally {
    globalThis.console = outer;
  }
}

export const defineRpc: Definition = (program, terminal, finish) => {
  program
    .command("rpc")
    .description("serve the machines to another program: JSON-RPC 2.0 on standard input and output")
    .argument("[module...]", "modules whose machines a client may name, besides ours")
    .addOption(oneMachine())
    .action((modules: string[], options: RpcOptions) => finish(rpcCommand(modules, options, terminal)));
};
