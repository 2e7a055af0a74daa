import { type Channel, ModelError, quote } from "@loopwire/core";

/** The channel that a name means: a logged column or, failing that, a signal that is only plotted or displayed. */
export function findColumn(channels: readonly Channel[], name: string): number | undefined {
  const named = channels.filter((channel) => channel.name === name);
  const column = named.find(({ logged }) => logged) ?? named[0];
  if (column && !column.logged && named.some(({ value }) => value !== column.value))
    throw new ModelError(`several signals are called ${quote(name)}. Log the one that you mean in a scope.`);
  return column && channels.indexOf(column);
}

/** The same, or the elements "x[0]", "x[1]" and so on of the vector x. */
export function findColumns(channels: readonly Channel[], name: string): number[] {
  const whole = findColumn(channels, name);
  if (whole !== undefined) return [whole];
  const elements: number[] = [];
  for (let next; (next = findColumn(channels, `${name}[${elements.length}]`)) !== undefined;) elements.push(next);
  return elements;
}
