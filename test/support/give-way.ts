import { constants, setPriority } from "node:os";

// This worker, and the programs that it starts, get only the time that the real-time tests leave.
setPriority(constants.priority.PRIORITY_LOW);
