import { parseArgs } from "node:util";
import { InputError, messageOf } from "../checks/validate.js";
import { check } from "./check.js";
import { exportGlb } from "./export.js";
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
      [--rival MACHINE]... [--driver auto] [--skill easy|normal|hard] [--record FILE]
  snapyard verify REPLAY            simulate a replay again; exits 1 if it does not match
  snapyard export FILE OUT.glb      write a machine, a preset or a level as a GLB model

MACHINE is preset:NAME, a file or a link, and --level takes a file too.
--blocks FILE adds a block pack; --json prints JSON.`;

interface Command {
  /** What its arguments are called. */
  takes?: string[];
  options: (keyof Options)[];
  act(options: Options, ...args: string[]): Report | Promise<Report>;
}

const COMMANDS = new Map<string | undefined, Command>([
  [undefined, { options: ["port", "host"], act: serve }],
  ["list", { options: ["blocks"], act: list }],
  ["check", { takes: ["MACHINE"], options: ["blocks"], act: check }],
  [
    "run",
    {
      takes: ["MACHINE"],
      options: ["blocks", "level", "seed", "seconds", "input", "rival", "driver", "skill", "record"],
      act: run,
    },
  ],
  ["trial", { takes: ["MACHINE"], options: ["blocks"], act: trial }],
  ["verify", { takes: ["REPLAY"], options: [], act: verify }],
  ["export", { takes: ["FILE", "OUT.glb"], options: ["blocks"], act: exportGlb }],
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
  const [name, ...rest] = positionals;
  const command = COMMANDS.get(name);
  if (!command) throw new InputError(`Unknown command "${name}". See snapyard --help`);
  const call = `snapyard ${name ?? ""}`.trim();
  const { takes = [] } = command;
  if (rest.length !== takes.length)
    throw new InputError(`${call} takes ${takes.map((each) => `one ${each}`).join(" and ") || "no argument"}`);
  const stray = Object.keys(values).find(
    (option) => option !== "json" && !command.options.includes(option as keyof Options),
  );
  if (stray) throw new InputError(`${call} has no option --${stray}`);

  const { json, lines, failed } = await command.act(values, ...rest);
  console.log(values.json ? JSON.stringify(json) : lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n"));
  if (failed) process.exitCode = 1;
}
