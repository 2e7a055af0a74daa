// Runs loopwire from a clone, with the arguments given.
if (process.argv[2] === "--") process.argv.splice(2, 1);

// pnpm runs a script in the package's folder, but paths should mean what they did where the user typed them.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../dist/cli.js");
