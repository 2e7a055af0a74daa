// Builds the package, then runs loopwire with the arguments given or, with none, runs the robot.
import { fileURLToPath } from "node:url";
import { build } from "tsdown";

await build({ logLevel: "error", dts: false, clean: false });

const robot = fileURLToPath(new URL("../flows/robot.json", import.meta.url));
const args = process.argv.slice(2).filter((arg, i) => i > 0 || arg !== "--");
process.argv.splice(2, Infinity, ...(args.length > 0 ? args : ["run", robot, "--out", "robot.html"]));

// pnpm runs a script in the package's folder, but paths should mean what they did where the user typed them.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../dist/cli.js");
