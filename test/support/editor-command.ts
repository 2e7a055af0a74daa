import { spawn } from "node:child_process";
import { onTestFinished, vi } from "vitest";

/** The command at `cli` with no arguments but these, until the test ends. */
export async function startEditor(cli: string, folder: string, ...flags: string[]) {
  const child = spawn(process.execPath, [cli, "--port", "0", "--no-open", "--user-dir", folder, ...flags]);
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (text) => (output[stream] += text));
  return { child, output, url: await vi.waitFor(() => /http:\S+/.exec(output.stdout)[0], 60_000) };
}
