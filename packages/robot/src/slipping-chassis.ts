import { defineBlock, nonNegative, positive, scalar } from "@loopwire/core";
import { bodyParams, defineDynamics } from "./body.ts";

const GRAVITY = 9.81;

/**
 * The body moves freely in the plane, and each tyre pushes against its own sliding velocity s, with the force
 * μ N s / √(|s|² + creep²): Coulomb's, rounded off. With grip to spare it is the `chassis`.
 */
export const slippingChassis = defineBlock({
  name: "slipping-chassis",
  category: "robot",
  keywords: ["tyre", "tire", "traction", "friction", "skid", "ice"],
  symbol: "M2 4v12M18 4v12M2 10h3M15 10h3M6 13c4-2 0-4 4-6M10 13c4-2 0-4 4-6",
  summary:
    "The body of a two-wheeled robot whose tyres can spin and skid. It starts at rest. Vectors are (right, left).",
  formula:
    "force = -grip * weight * slide / hypot(slide, creep)\nIw der(speed) = torque - r force\n" +
    "Newton's and Euler's laws for the body, under those forces and the drag",
  params: {
    grip: nonNegative(0.8, "coefficient of friction, for both tyres or for each"),
    share: scalar(positive(0.4, "share of the weight on each tyre")),
    creep: scalar(positive(0.005, "sliding speed at which the force is 71% of its most", "m/s")),
    drag: scalar(nonNegative(0, "drag on the body, for each m/s forward", "N s/m")),
    ...bodyParams,
  },
  inputs: {
    torque: { width: 2, unit: "N m" },
    grip: { width: 2, description: "in place of the setting", optional: true },
    initialPose: { width: 3, optional: true },
  },
  outputs: {
    angle: { width: 2, unit: "rad" },
    speed: { width: 2, unit: "rad/s" },
    pose: { width: 3, description: "of the axle's middle" },
    motion: { width: 3, description: "its speeds forward and leftward, and its rate of turn" },
  },
  build(block) {
    block.state("q1", "[0, 0]");
    block.state("q2", "[0, 0]");
    block.state("place", "initialPose");
    for (const name of ["u", "w", "omega"]) block.state(name, "0");
    defineDynamics(block, "q2");
    block.require("Iw > 0", "a wheel that can spin needs an inertia Iw above 0.");
    block.define("slide", "u + [b, -b] * omega - r * q2");
    block.define("resistance", `grip * share * m * ${GRAVITY} / hypot(slide, w, creep)`);
    block.define("along", "-resistance * slide");
    block.define("across", "-(resistance[0] + resistance[1]) * w");

    // About the axle's middle, with the first moment S = mc d: m (w' + u ω) + S ω' = across, and S (w' + u ω) + I ω' = moment.
    block.define("S", "mc * d");
    block.define("moment", "b * (along[0] - along[1])");
    block.der("u", "(along[0] + along[1] - drag * u + S * omega^2) / m + w * omega");
    block.der("w", "(I * across - S * moment) / (m * I - S^2) - u * omega");
    block.der("omega", "(m * moment - S * across) / (m * I - S^2)");
    block.der("q1", "q2");
    block.der("q2", "(torque - r * along) / Iw");
    block.der("place", "[u * cos(place[2]) - w * sin(place[2]), u * sin(place[2]) + w * cos(place[2]), omega]");
    return { angle: "q1", speed: "q2", pose: "place", motion: "[u, w, omega]" };
  },
});
