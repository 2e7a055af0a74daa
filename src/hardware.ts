// The public API of "loopwire/hardware".
export { customDrive, mqttDrive, rosbridgeDrive, serialDrive } from "@loopwire/hardware";
export type { Board, DriveSettings, MqttCredentials, Reading } from "@loopwire/hardware";
