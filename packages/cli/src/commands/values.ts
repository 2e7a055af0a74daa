// Readers of the flags' values.
import { evaluateNumber, ModelError, tidy } from "@loopwire/core";
import { InvalidArgumentError } from "commander";

export function number(text: string): number {
  try {
    return evaluateNumber(text);
  } catch (error) {
    throw error instanceof ModelError ? new InvalidArgumentError(`Expected a number: ${error.reason}`) : error;
  }
}

export function assignment(text: string, earlier: readonly [string, string][] = []): [string, string][] {
  const mark = text.indexOf("=");
  const name = mark < 0 ? "" : tidy(text.slice(0, mark));
  if (!name) throw new InvalidArgumentError("Expected name=expression.");
  return [...earlier, [name, text.slice(mark + 1)]];
}

export function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("Expected a number from 0 to 65535.");
  return Number(text);
}

export const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];
