// The built command, each time in a new process: its start, a large model, and a long log.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { chainFlow, chainText, DIFFERING } from "./chains.ts";
import { duration, median, verdict } from "./measure.ts";
import { scratchFile } from "./programs.ts";

const REPORT_MEMORY = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;

/** With extra certificates, Node itself takes 80 ms longer to start. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** The medians of the time, and of the most memory in MB. */
function measure(args: readonly string[], rounds: number): { readonly seconds: number; readonly megabytes: number } {
  const runs = Array.from({ length: rounds }, () => {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, ["--import", REPORT_MEMORY, ...args], {
      encoding: "utf8",
      env,
    });
    if (status !== 0) throw new Error(stderr);
    return [(performance.now() - start) / 1000, Math.round(Number(stderr.trim().split("\n").at(-1)) / 1024)] as const;
  });
  return {
    seconds: median(runs.map(([seconds]) => seconds)),
    megabytes: median(runs.map(([, megabytes]) => megabytes)),
  };
}

const run = (rounds: number, ...args: string[]): ReturnType<typeof measure> =>
  measure(["dist/cli.js", "run", ...args], rounds);

export async function benchCommand(): Promise<boolean> {
  const bare = measure(["-e", "0"], 9).seconds;
  const verdicts = ["test/data/cases/pid-motor.eq", "flows/speed-loop.json"].map((file) => {
    const { seconds } = run(9, file);
    return verdict(
      `the whole run of ${file}: ${duration(seconds)} (limit 300 ms), where Node alone takes ${duration(bare)}`,
      seconds < 0.3,
    );
  });

  for (const [extension, textOf] of [
    ["json", chainFlow],
    ["eq", chainText],
  ] as const) {
    const [usual, doubled] = [10_000, 20_000].map((length) => {
      const file = scratchFile(`chain.${extension}`);
      writeFileSync(file, textOf(length, DIFFERING));
      return run(3, file, "--stop", "0");
    }) as [ReturnType<typeof run>, ReturnType<typeof run>];
    const text = `starting, reading and compiling 10,000 lags as .${extension}: ${duration(usual.seconds)} and ${usual.megabytes} MB (limits 2 s and 400 MB)`;
    const isLinear = doubled.seconds < 2.3 * usual.seconds;
    verdicts.push(
      verdict(
        `${text}; 20,000: ${duration(doubled.seconds)} and ${doubled.megabytes} MB`,
        usual.seconds < 2 && usual.megabytes < 400 && isLinear,
      ),
    );
  }

  const model = scratchFile("wave.eq");
  writeFileSync(model, "state x = 0\nder(x) = cos(t)");
  const [short, long] = [1e6, 1e7].map((rows) =>
    run(1, model, "--every", `${10 / rows}`, "--out", scratchFile("rows.csv")),
  ) as [ReturnType<typeof run>, ReturnType<typeof run>];
  const text = `10 million rows of CSV: ${long.megabytes} MB and ${duration(long.seconds)}, against ${short.megabytes} MB for 1 million`;
  verdicts.push(verdict(text, long.megabytes < 1.2 * short.megabytes));
  return !verdicts.includes(false);
}
