import { programOf } from "@loopwire/codegen";
import { buildAndRun, describeWithC } from "@test/c";
import { model } from "@test/run";
import { expect, it } from "vitest";

const MAIN = `#include <math.h>
#include <stdio.h>
#include "model.h"

int main(void) {
  static model_state state;
  const model_inputs in = {0};
  const double times[] = {(double)INFINITY, (double)NAN};
  model_parameters parameters;
  model_defaults(&parameters);
  for (int i = 0; i < 2; i++) {
    if (model_init(&state, &parameters, &in) != MODEL_OK) return 1;
    if (model_feed(&state, times[i], &in) == MODEL_BAD_PARAMETER) puts("refused");
    if (model_feed(&state, 2, &in) == MODEL_OK) printf("%.9g\\n", state.x.all[0]);
  }
  return 0;
}
`;

describeWithC("exported C with events", () => {
  it("refuses a time that it could never reach, and goes on", async () => {
    const { files } = programOf(model("state x = 0\nder(x) = x < 1"), { name: "model", solver: "rk4" });
    const { code, stdout } = await buildAndRun(new Map([...files, ["main.c", MAIN]]), []);
    expect([code, stdout]).toEqual([0, "refused\n1\n".repeat(2)]);
  });
});
