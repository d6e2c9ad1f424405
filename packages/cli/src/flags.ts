// The flags that several commands share.
import { InvalidArgumentError, Option, type Command } from "commander";
import type { Terminal } from "./terminal.js";

/** Adds a command and its flags to the program. `finish` is given the command's exit status. */
export type Definition = (
  program: Command,
  terminal: Terminal,
  finish: (status: Promise<number>) => Promise<void>,
) => void;

export const notations = ["scheme", "paper", "json"] as const;

/** A flag whose value is a whole number, which may be written 1000000, 1_000_000, 1,000,000 or 1e6. */
export function wholeNumber(flags: string, description: string, fallback?: number, least = 0): Option {
  return new Option(flags, description).default(fallback).argParser((text) => {
    const value = /^(\d+|\d{1,3}([_,]\d{3})+|\d+e\d+)$/.test(text) ? Number(text.replace(/[_,]/g, "")) : NaN;
    if (!Number.isSafeInteger(value) || value < least)
      throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
    return value;
  });
}

export const choice = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices);

export const fuel = (steps: number): Option => wholeNumber("--fuel <steps>", "the most steps to take", steps);

export const budget = (nodes: number): Option =>
  wholeNumber("--budget <nodes>", "how much of each component of a state to print", nodes, 1);

export function timeout(seconds?: number): Option {
  return new Option("--timeout <seconds>", "the most time for each run; past it, a run is out of fuel")
    .default(seconds)
    .argParser((text) => {
      if (!/^\d*\.?\d+$/.test(text) || Number(text) === 0)
        throw new InvalidArgumentError("Give a number of seconds, more than 0.");
      return Number(text);
    });
}

export const oneMachine = (): Option =>
  new Option(
    "-m, --machine <id>",
    "an id, or a module: ./file.mjs or ./file.mjs#id (default: one that takes the program)",
  );

const repeated = (text: string, earlier?: string[]): string[] => [...(earlier ?? []), text];

/** Adds the ways of giving a command its programs. */
export function withPrograms(command: Command): Command {
  return command
    .argument("[file...]", "a program's file, or - for standard input")
    .option("-e, --eval <text>", "the program itself", repeated)
    .addOption(
      choice("--syntax <notation>", "how the program is written (default: by extension, else by content)", notations),
    )
    .option("--module <file>", "a module whose forms and primitives the program may use", repeated)
    .option("--exact-arity", "in Scheme, make a call with the wrong number of arguments stuck, and not curried")
    .option("--identity", "in Scheme, let eq? tell pairs and procedures apart; this needs assignment");
}

/** Adds the flags for the machine `futures`. */
export function withSchedule(command: Command): Command {
  return command
    .addOption(
      choice("--schedule <name>", "how futures chooses a task", ["eager", "sequential", "random"]).default("eager"),
    )
    .addOption(wholeNumber("--seed <n>", "the seed of the random schedule", 0));
}

export const fragment = (): Option =>
  new Option("--fragment", "with LaTeX, print only the part to paste into a paper or a slide");

export const stateNotation = (): Option =>
  choice("--notation <notation>", "how to write terms", ["paper", "scheme"]).default("paper");
