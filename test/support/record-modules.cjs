// For `node --require`: each thread adds the address of every script that it loads to the file that MODULE_LOG names.
const { appendFileSync } = module.require("node:fs");
const { Session } = module.require("node:inspector");

const session = new Session();
session.connect();
session.on("Debugger.scriptParsed", ({ params: { url } }) => {
  if (url.startsWith("file:")) appendFileSync(process.env.MODULE_LOG, `${url}\n`);
});
session.post("Debugger.enable");
