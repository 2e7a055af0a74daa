import { quote } from "@loopwire/core";
import type { Change } from "@loopwire/flow";

/** The flag that gives `run` this value, quoted for a shell if it needs to be. */
export function setFlag([name, value]: Change): string {
  const word = `${name}=${value}`;
  return `--set ${/^[\p{L}\d_.=+-]+$/u.test(word) ? word : quote(word)}`;
}
