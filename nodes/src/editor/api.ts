// Requests go through the editor's jQuery, which adds the login's token. Relative URLs follow the admin root.
import { ModelError } from "@loopwire/core";
import { html } from "@loopwire/report/view";
import { type Fault, faultOf } from "../protocol.ts";
import { isEnabled } from "./lifetime.ts";
import { jQuery, RED } from "./red.ts";

type Reply = ReturnType<typeof jQuery.ajax>;

function send(path: string, body: object | undefined, async: boolean): Reply {
  if (!isEnabled()) throw new ModelError("loopwire is disabled or removed in the palette.");
  return jQuery.ajax({
    url: `loopwire/${path}`,
    dataType: "json",
    async,
    ...(body && { method: "POST", contentType: "application/json", data: JSON.stringify(body) }),
  });
}

/** By the status with which Node-RED, or a proxy in front of it, refuses a request itself. */
const REFUSALS: Partial<Record<number, string>> = {
  401: "you do not have permission.",
  403: "you do not have permission.",
  413: "the model is larger than Node-RED takes in one request. Raise apiMaxLength in its settings.",
};

function resultOf<T>({ status, responseJSON }: Reply): T {
  if (status === 200) return responseJSON as T;
  const { reason, place } = (responseJSON ?? {}) as Partial<Fault>;
  throw new ModelError(reason ?? REFUSALS[status] ?? "Node-RED did not answer.", place);
}

export async function request<T>(path: string, body?: object): Promise<T> {
  const reply = send(path, body, true);
  await new Promise<void>((resolve) => reply.always(() => resolve()));
  return resultOf(reply);
}

/** For the user's own blocks only: their code is on the server, and the editor asks for ports where it cannot wait. */
export const requestNow = <T>(path: string, body?: object): T => resultOf(send(path, body, false));

export const modelPath = (tab: string, rest = ""): string => `models/${encodeURIComponent(tab)}${rest}`;

/** A notification shows a string as markup, so the text goes in an element. */
export const notify = (text: string, type = "warning"): void => void RED.notify(html("p", {}, text), { type });

export const notifyOf = (error: unknown): void => notify(faultOf(error).message, "error");
