import { type ChildProcess, spawn } from "node:child_process";
import { errorCode, messageOf } from "../base/errors.js";
import { endGroup, endTree, endWithThisProcess } from "./process-tree.js";

export interface RunOptions {
  readonly env: NodeJS.ProcessEnv;
  readonly cwd?: string;
  /** Without it, standard input is closed. */
  readonly input?: string | Uint8Array;
  readonly timeoutSeconds: number;
  /** The most that both streams together may print. */
  readonly maxBytes: number;
}

export type Ending =
  | { readonly kind: "exit"; readonly status: number }
  | { readonly kind: "signal"; readonly signal: string }
  | { readonly kind: "timeout" | "overflow" }
  /** `code` is the system's, such as `ENOENT`. */
  | { readonly kind: "unstarted"; readonly code: string };

export interface Run {
  readonly ending: Ending;
  readonly stdout: string;
  readonly stderr: string;
  /** Both streams, in the order that their pieces arrived. */
  readonly output: string;
}

/** How long to go on reading after a program exits, if something that it started still holds its pipes. */
const DRAIN_MILLISECONDS = 500;
const LONGEST_TIMER = 2 ** 31 - 1;

function unstarted(error: unknown): Ending {
  return { kind: "unstarted", code: errorCode(error) ?? messageOf(error) };
}

function collect(child: ChildProcess, options: RunOptions, resolve: (run: Run) => void): void {
  const { pid } = child;
  const release = pid === undefined ? undefined : endWithThisProcess(pid);
  const chunks: { readonly stream: "stdout" | "stderr"; readonly bytes: Buffer }[] = [];
  const textOf = (only?: string): string =>
    Buffer.concat(chunks.flatMap(({ stream, bytes }) => (only && stream !== only ? [] : [bytes]))).toString();
  let size = 0;
  let exit: Ending | undefined;
  let isFinished = false;

  const finish = (ending: Ending): void => {
    if (isFinished) return;
    isFinished = true;
    clearTimeout(timer);
    if (pid !== undefined) (exit ? endGroup : endTree)(pid);
    release?.();
    for (const stream of child.stdio ?? []) stream?.destroy();
    resolve({ ending, stdout: textOf("stdout"), stderr: textOf("stderr"), output: textOf() });
  };
  const limit = Math.min(options.timeoutSeconds * 1000, LONGEST_TIMER);
  let timer = setTimeout(() => finish({ kind: "timeout" }), limit);

  for (const stream of ["stdout", "stderr"] as const) {
    child[stream]?.on("data", (bytes: Buffer) => {
      chunks.push({ stream, bytes: bytes.subarray(0, Math.max(0, options.maxBytes - size)) });
      size += bytes.length;
      if (size > options.maxBytes) finish({ kind: "overflow" });
    });
  }
  child.on("error", (error) => finish(unstarted(error)));
  child.on("exit", (status, signal) => {
    if (isFinished) return;
    const ending: Ending = signal ? { kind: "signal", signal } : { kind: "exit", status: status ?? 0 };
    exit = ending;
    clearTimeout(timer);
    // Timers run before reads, so one more turn of the loop takes what is already in the pipes.
    timer = setTimeout(() => setImmediate(finish, ending), DRAIN_MILLISECONDS);
  });
  child.on("close", () => exit && finish(exit));
  // A program need not read its input.
  child.stdin?.on("error", () => {}).end(options.input);
}

/** Runs a program without a shell or a terminal. It never rejects, and leaves nothing running in its group. */
export function runProcess(program: string, args: readonly string[], options: RunOptions): Promise<Run> {
  return new Promise((resolve) => {
    try {
      const child = spawn(program, args, {
        cwd: options.cwd,
        env: options.env,
        stdio: [options.input === undefined ? "ignore" : "pipe", "pipe", "pipe"],
        detached: process.platform !== "win32",
        windowsHide: true,
      });
      collect(child, options, resolve);
    } catch (error) {
      resolve({ ending: unstarted(error), stdout: "", stderr: "", output: "" });
    }
  });
}
