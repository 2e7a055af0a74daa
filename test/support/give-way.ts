import { constants, setPriority } from "node:os";

// This worker, and the programs that it starts, give way to the real-time tests. On Linux, V8's helper threads do not.
setPriority(constants.priority.PRIORITY_LOW);
