import { wholeNumber, type Definition } from "../flags.js";
import { exit, UsageError } from "../status.js";
import type { Terminal } from "../terminal.js";

export interface PlayOptions {
  readonly port?: number;
}

const usualPort = 8417;

/** Returns once the server listens. It then keeps the process alive until Ctrl-C. */
async function playCommand({ port }: PlayOptions, terminal: Terminal): Promise<number> {
  if (port !== undefined && port > 65_535) throw new UsageError("--port takes a number from 0 to 65535");
  const { playgroundFolder, serve } = await import("../server.js");
  const folder = playgroundFolder();
  const { address } = await serve(folder, port ?? usualPort).catch((error: unknown) => {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    if (port === undefined) return serve(folder, 0);
    throw new UsageError(`port ${port} is ${code === "EACCES" ? "not allowed" : "in use"}; --port 0 picks a free one`);
  });
  await terminal.out(`The playground is at ${address} (Ctrl-C stops it).\nTo host it elsewhere, copy ${folder}\n`);
  return exit.ok;
}

export const definePlay: Definition = (program, terminal, finish) => {
  program
    .command("play")
    .description("serve the playground on the loopback address")
    .addOption(
      wholeNumber("--port <n>", "the port; 0 picks a free one (default: 8417, or a free one if that is taken)"),
    )
    .action((options: PlayOptions) => finish(playCommand(options, terminal)));
};
