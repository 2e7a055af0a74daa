import { configure, evaluateNumber, ModelError, quote, unknown } from "@loopwire/core";
import { describe, type FlowNode, settingsOf } from "@loopwire/flow";
import { COMMANDS, faultOf, isCommand } from "../protocol.ts";
import type { NodeRed, Request } from "./node-red.ts";
import { tuningFrom } from "./payload.ts";
import { published } from "./published.ts";
import type { Scheduler } from "./scheduler/scheduler.ts";
import type { Sessions } from "./sessions.ts";
import type { SpareThread } from "./spare-thread.ts";

/** A field of a body or a query, which may hold any JSON. */
function textOf(fields: Request["body"], name: string): string | undefined {
  const value = fields?.[name];
  if (typeof value === "object" && value !== null) throw new ModelError(`the field ${quote(name)} must be text.`);
  return value ? String(value) : undefined;
}

/** The editor's routes, under the admin root. Each needs a permission. */
export function addRoutes(
  RED: NodeRed,
  sessions: Sessions,
  schedulers: ReadonlyMap<string, Scheduler>,
  spare: SpareThread,
): void {
  const modules = (): string[] => [...published.modules];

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

  route("post", "check", "write", ({ body }) =>
    spare
      .get()
      .call("check", body?.nodes as FlowNode[], modules())
      .then(() => null, faultOf),
  );

  route("post", "export", "write", ({ body = {} }) => {
    const [{ nodes, kind, float }, step] = [body, textOf(body, "step")];
    return spare
      .get()
      .call("export", nodes as FlowNode[], modules(), {
        kind: kind === "program" || kind === "arduino" ? kind : "controller",
        float: float === true,
        step: step ? evaluateNumber(step) : undefined,
      })
      .catch(faultOf);
  });

  route("get", "schedulers", "read", ({ query: { tab } }) =>
    [...schedulers.values()].filter(({ node }) => node.z === tab).map(({ view }) => view),
  );

  route("get", "schedulers/:id/page", "read", ({ params }) => schedulers.get(params.id!)?.page);

  route("get", "models/:tab/signals", "read", ({ params }) => {
    const nodes = sessions.find(params.tab!)?.nodes;
    return (
      nodes &&
      spare
        .get()
        .call("signals", nodes, modules())
        .catch(() => null)
    );
  });

  route("post", "models/:tab/analysis", "read", async ({ params, body = {} }) => {
    const session = sessions.get(params.tab!);
    const [from, to, loop, period, lqr, kalman, place] = ["from", "to", "loop", "period", "lqr", "kalman", "place"].map(
      (name) => textOf(body, name),
    );
    const question = {
      from: from ? [from] : undefined,
      to: to ? [to] : undefined,
      period: period ? evaluateNumber(period) : undefined,
      loop,
      lqr,
      kalman,
      place,
    };
    return spare.get().call("analyze", session.nodes, modules(), await session.point(), question);
  });

  route("get", "models/:tab", "read", ({ params, query }) => {
    const [trace, count, ghost, revision] = ["trace", "count", "ghost", "revision"].map(
      (name) => textOf(query, name) ?? "",
    );
    const seen = { trace, count: Math.trunc(Number(count)) || 0, ghost, revision };
    return sessions.find(params.tab!)?.view({ ...seen, isBrief: query.brief !== undefined });
  });

  route("post", "models/:tab/parameters", "write", ({ params, body = {} }) =>
    sessions.get(params.tab!).tune(tuningFrom(body)),
  );

  route("post", "emergency-stop", "read", () => sessions.emergencyStop());
  route("get", "models/:tab/drive", "read", ({ params }) => sessions.driveView(params.tab!));
  route("post", "models/:tab/arm", "write", ({ params }) => sessions.arm(params.tab!));
  route("post", "models/:tab/clear", "write", ({ params }) => sessions.get(params.tab!).drives.clear());

  route("post", "models/:tab/:command", "write", ({ params: { tab, command = "" } }) => {
    if (!isCommand(command)) throw new ModelError(unknown("command", command, COMMANDS));
    return sessions.get(tab!).command(command);
  });
}
