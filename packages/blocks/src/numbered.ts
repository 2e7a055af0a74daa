// Ports whose count is a setting are numbered from 1: u1, u2, and so on.
import { LIMITS, type PortOptions, type Ports } from "@loopwire/core";

export const MAX_PORTS = LIMITS.ports.most;

export const numberedNames = (prefix: string, length: number): string[] =>
  Array.from({ length }, (_, i) => `${prefix}${i + 1}`);

export const numberedPorts = (prefix: string, length: number, describe?: (index: number) => PortOptions): Ports =>
  Object.fromEntries(numberedNames(prefix, length).map((name, i) => [name, describe?.(i) ?? {}]));

type UpTo<N extends number, Seen extends unknown[] = [], Found = never> = Seen["length"] extends N
  ? Found
  : UpTo<N, [...Seen, 0], Found | [...Seen, 0]["length"]>;

export type Numbered<Prefix extends string, N extends number> = number extends N
  ? string
  : `${Prefix}${UpTo<N> & number}`;

export type LengthOf<Text extends string, Seen extends unknown[] = []> = string extends Text
  ? number
  : Text extends `${string}${infer Rest}`
    ? LengthOf<Rest, [...Seen, 0]>
    : Seen["length"];
