// Settings for a stock Node-RED under test. The test talks to it over the process's IPC channel.
const { createHook } = module.require("node:async_hooks");
const RED = module.require(process.env.NODE_RED_PACKAGE);

// Whatever uiHost says, no test opens a port to the network.
const { Server } = module.require("node:http");
const { listen } = Server.prototype;
Server.prototype.listen = function (port, _host, ...rest) {
  return listen.call(this, port, "127.0.0.1", ...rest);
};

const timers = new Set();
createHook({
  init: (id, type) => type === "Timeout" && timers.add(id),
  destroy: (id) => timers.delete(id),
}).enable();

const census = () => ({
  workers: process.report.getReport().workers.length,
  timers: timers.size,
  listeners: [RED.events, process].flatMap((emitter) => emitter.eventNames().flatMap((name) => emitter.listeners(name)))
    .length,
});

RED.events.on("node-status", ({ id, status }) => process.send({ status: [id, status] }));
process.on("message", ({ to, message }) =>
  to ? RED.nodes.getNode(to).receive(message) : process.send({ census: census() }),
);
process.on("disconnect", () => process.exit());

module.exports = {
  flowFile: "flows.json",
  credentialSecret: false,
  telemetry: { enabled: false },
  runtimeState: { enabled: true },
  editorTheme: { tours: false },
  externalModules: { palette: { allowInstall: false } },
  functionGlobalContext: { report: (message) => process.send({ message }) },
  ...JSON.parse(process.env.EXTRA_SETTINGS),
};
