#!/usr/bin/env node
import { main } from "@lamstep/cli";

process.exitCode = await main(process.argv.slice(2));
