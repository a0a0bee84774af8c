import { parseArgs } from "node:util";
import { InputError, messageOf } from "../checks/validate.js";
import { check } from "./check.js";
import { list } from "./list.js";
import { OPTIONS, type Options, type Report } from "./options.js";
import { run } from "./run.js";
import { serve } from "./serve.js";
import { trial } from "./trial.js";
import { verify } from "./verify.js";

const USAGE = `Usage:
  snapyard [--port N] [--host H]    serve the game
  snapyard list                     list blocks, presets, levels and challenges
  snapyard check MACHINE            compile a machine and report on it
  snapyard trial MACHINE            drive a machine, and say what it does and where it fails
  snapyard run MACHINE              simulate a machine with no screen
      [--level ID] [--seed N] [--seconds S] [--input ACTION=VALUE[@FROM-TO]]...
      [--rival MACHINE]... [--record FILE]
  snapyard verify REPLAY            simulate a replay again; exits 1 if it does not match

MACHINE is preset:NAME, a file or a link, and --level takes a file too.
--blocks FILE adds a block pack; --json prints JSON.`;

interface Command {
  /** What its one argument is called, if it has one. */
  argument?: string;
  options: (keyof Options)[];
  act(options: Options, argument: string): Report | Promise<Report>;
}

const COMMANDS = new Map<string | undefined, Command>([
  [undefined, { options: ["port", "host"], act: serve }],
  ["list", { options: ["blocks"], act: list }],
  ["check", { argument: "MACHINE", options: ["blocks"], act: check }],
  [
    "run",
    { argument: "MACHINE", options: ["blocks", "level", "seed", "seconds", "input", "rival", "record"], act: run },
  ],
  ["trial", { argument: "MACHINE", options: ["blocks"], act: trial }],
  ["verify", { argument: "REPLAY", options: [], act: verify }],
]);

function parse(args: string[]): { values: Options; positionals: string[] } {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (fault) {
    throw new InputError(`${messageOf(fault).split(/\.\s/)[0]}. See snapyard --help`);
  }
}

export async function runCommand(args: string[]): Promise<void> {
  const { values, positionals } = parse(args);
  if (values.help) return console.log(USAGE);
  const [name, ...rest] = positionals as (string | undefined)[];
  const command = COMMANDS.get(name);
  if (!command) throw new InputError(`Unknown command "${name}". See snapyard --help`);
  const call = `snapyard ${name ?? ""}`.trim();
  if (rest.length !== (command.argument ? 1 : 0))
    throw new InputError(`${call} takes ${command.argument ? `one ${command.argument}` : "no argument"}`);
  const stray = Object.keys(values).find(
    (option) => option !== "json" && !command.options.includes(option as keyof Options),
  );
  if (stray) throw new InputError(`${call} has no option --${stray}`);

  const { json, lines, failed } = await command.act(values, rest[0] ?? "");
  console.log(values.json ? JSON.stringify(json) : lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n"));
  if (failed) process.exitCode = 1;
}
