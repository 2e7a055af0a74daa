import { expect, it } from "vitest";
import { Sheet } from "./sheet.ts";

it("puts names for the IDs of a pasted table", () =>
  expect(Sheet.from("ID\tjob\tduration\tafter\n1\ta\t1\n2\tb\t1\n3\tc\t1\t1, 2").text).toBe(
    "job,duration,after,earliest,deadline\navailable,,,,\na,1,,,\nb,1,,,\nc,1,a|b,,\n",
  ));
