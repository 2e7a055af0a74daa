export { FIRMWARE_BAUD } from "../firmware/protocols.ts";
export { openLine } from "../line.ts";
export { serveOverMqtt } from "../mqtt/serve.ts";
export { splitMqttUrl } from "../url.ts";
export { plantOf, REFERENCE_ROBOT } from "./plant.ts";
export { openVirtualBoard, plugIn, runInRealTime, serveOverTcp } from "./serve.ts";
export { flashOf } from "./uno.ts";
export { AMPS_PER_VOLT, VirtualBoard } from "./virtual-board.ts";
export { warmUp } from "./warm-up.ts";
