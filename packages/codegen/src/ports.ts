// What every export has in its structs of inputs and outputs.
import { type Channel, elementName, type Part, type System } from "@loopwire/core";
import type { Job } from "./job.ts";

const inUnit = (unit: string | undefined): string | undefined => (unit ? `in ${unit}` : undefined);

export const inputsOf = ({ shape }: Part, { inputs }: System): Job["inputs"] =>
  [...inputs].flatMap(([name, leaves]) => {
    const { label = name, unit } = shape.inputs.find((port) => port.name === name)!;
    return leaves.map((leaf, i) => ({
      label: elementName(label, i, leaves.length),
      owner: name,
      note: inUnit(unit),
      leaf,
    }));
  });

export const outputOf = ({ name, unit, value, place }: Channel): Job["outputs"][number] => ({
  label: name,
  owner: JSON.stringify(place.path),
  note: inUnit(unit),
  value,
});
