// @ts-check
// `npm start -- ARGS`: sets up, then runs the command line in the folder where npm was called.
await import("./setup.mjs");
if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
await import(new URL("../packages/cli/bin/lamstep.mjs", import.meta.url).href);
