import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { extname, join } from "node:path";
import { describeInBrowser } from "@test/browser";
import { readProjectFile, ROOT } from "@test/cli";
import { expectNear } from "@test/run";
import { Rolldown } from "tsdown";
import { expect, it, onTestFinished } from "vitest";

/** The chunks of a bundle for a browser, and what the bundler could not find. */
async function bundle(input: string | string[]) {
  const missing = [];
  const onLog = (_, { code, exporter }) => void (code === "UNRESOLVED_IMPORT" && missing.push(exporter));
  const { output } = await Rolldown.build({ input, platform: "browser", write: false, onLog });
  return { output, missing };
}

async function serve(files: Map<string, string | Buffer>) {
  const types = { "": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };
  const server = createServer(({ url }, response) =>
    response.writeHead(200, { "content-type": types[extname(url)] ?? "text/plain" }).end(files.get(url.slice(1))),
  );
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}

it("the core, the robot, analysis and flows bundle with nothing of Node's, and without HiGHS", async () => {
  const { output, missing } = await bundle(
    ["index", "robot", "analysis", "flow"].map((name) => join(ROOT, `dist/${name}.js`)),
  );
  expect(missing).toEqual([]);
  const libraries = output.flatMap(({ moduleIds }) => moduleIds).map((id) => /.*node_modules.([\w-]+)/.exec(id)?.[1]);
  expect(new Set(libraries.filter(Boolean))).toEqual(new Set(["rxjs", "tslib"]));
});

describeInBrowser("a user's bundle", (open) => {
  it("gives the closed forms", async () => {
    const { output } = await bundle(join(import.meta.dirname, "page.js"));
    const { page, errors, requests } = await open(
      await serve(
        new Map([
          ["", '<!doctype html><script type="module" src="page.js"></script>'],
          ["highs.wasm", readFileSync(createRequire(import.meta.url).resolve("highs/runtime"))],
          ...output.map(({ fileName, code }) => [fileName, code] as const),
        ]),
      ),
    );
    const call = (name: string, ...args: unknown[]) =>
      page.evaluate(([name, args]) => program[name](...args), [name, args]);

    expect(await call("sharesRxjs")).toBe(true);
    // The sine is held between its samples, so the integral is h Σ sin(2πkh) = h cot(πh).
    expectNear(await call("integral"), 1e-3 / Math.tan(1e-3 * Math.PI), 1e-9);
    const decay = "input u = 0\nstate x = 1\nder(x) = u - 3 * x\noutput y = x";
    expectNear((await call("equations", decay, 1)).y, Math.exp(-3), 1e-7);
    expect(await call("poles", decay)).toEqual([{ re: -3, im: 0 }]);
    // Wheels of 0.075 m, at 2 rad/s for 2 s.
    expectNear(await call("pose", [2, 2]), [0.3, 0, 0], 1e-9);
    // The integral action leaves no error from the target of 10 rad/s.
    expectNear((await call("flow", readProjectFile("flows/speed-loop.json"))).speed, 10, 1e-5);

    // Five jobs in a ring, where neighbours share a tool: the chromatic number is 3, and the fractional one 5/2.
    const jobs = [0, 1, 2, 3, 4].map(
      (i) => `j${i},1,${[0, 1, 2, 3, 4].map((k) => Number(k === i || k === (i + 1) % 5))}`,
    );
    const ring = ["job,duration,a,b,c,d,e", "available,,1,1,1,1,1", ...jobs].join("\n");
    expect(requests.join()).not.toContain("highs");
    expect((await call("schedule", ring, false)).makespan).toBe(3);
    expectNear((await call("schedule", ring, true)).makespan, 2.5, 1e-9);
    expect(requests.join()).toContain("highs.wasm");
    expect(errors).toEqual([]);
  });
});
