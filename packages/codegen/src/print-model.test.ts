import { expect, it } from "vitest";
import { namesOf } from "./print-model.ts";

it.each([
  ["Aux", "my_aux"],
  ["COM1", "my_com1"],
  ["nul?", "my_nul"],
  ["control", "control"],
  ['a:b\\c/d*"e" <f>|.', "a_b_c_d_e_f"],
])("a model named %s is exported as %s, which Windows can hold", (name, stem) => {
  expect(namesOf({ name }).dialect.name).toBe(stem);
});
