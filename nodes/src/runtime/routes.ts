import { configure, ModelError, unknown } from "@loopwire/core";
import { describe, type FlowNode, settingsOf } from "@loopwire/flow";
import { COMMANDS, faultOf, isCommand } from "../protocol.ts";
import { Checker } from "./checker.ts";
import type { NodeRed, Request } from "./node-red.ts";
import { tuningFrom } from "./payload.ts";
import { published } from "./published.ts";
import type { Sessions } from "./sessions.ts";

/** The editor's routes, under the admin root. Each needs a permission. */
export function addRoutes(RED: NodeRed, sessions: Sessions): void {
  const checker = new Checker();

  function route(
    method: "get" | "post",
    path: string,
    permission: "read" | "write",
    answer: (request: Request) => unknown,
  ): void {
    RED.httpAdmin[method](
      `/loopwire/${path}`,
      RED.auth.needsPermission(`loopwire.${permission}`),
      async (request, response) => {
        try {
          // Another site can make a browser post a form, but not JSON.
          if (method === "post" && !request.is("application/json")) throw new ModelError("the body must be JSON.");
          response.set("Cache-Control", "no-store").json((await answer(request)) ?? null);
        } catch (error) {
          response.status(error instanceof ModelError ? 400 : 500).json(faultOf(error));
        }
      },
    );
  }

  route("get", "blocks", "read", () => [...published.definitions.values()].map(describe));

  route("post", "blocks/:name/ports", "read", ({ params: { name = "" }, body }) => {
    const definition = published.definitions.get(name);
    if (!definition) throw new ModelError(unknown("kind of block", name, published.definitions.keys()));
    const { inputs, outputs } = configure(definition, settingsOf({ settings: body })).shape;
    return { inputs, outputs };
  });

  route("post", "check", "write", ({ body }) => checker.check(body?.nodes as FlowNode[]));

  route("get", "models/:tab", "read", ({ params, query: { trace, count, ghost, revision, brief } }) => {
    const seen = {
      trace: String(trace),
      count: Math.trunc(Number(count)) || 0,
      ghost: String(ghost),
      revision: String(revision),
    };
    return sessions.find(params.tab!)?.view({ ...seen, isBrief: brief !== undefined });
  });

  route("post", "models/:tab/parameters", "write", ({ params, body = {} }) =>
    sessions.get(params.tab!).tune(tuningFrom(body)),
  );

  route("post", "models/:tab/:command", "write", ({ params: { tab, command = "" } }) => {
    if (!isCommand(command)) throw new ModelError(unknown("command", command, COMMANDS));
    return sessions.get(tab!).command(command);
  });
}
