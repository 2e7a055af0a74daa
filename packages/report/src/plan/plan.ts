// The parts of the scheduler's types that are shown.

export interface PlanJob {
  readonly name: string;
  readonly duration: number;
  readonly needs?: Readonly<Record<string, number>>;
  readonly after?: readonly string[];
  readonly deadline?: number;
}

export interface PlanSegment {
  readonly job: string;
  readonly start: number;
  readonly end: number;
}

export interface PlanAdvice {
  readonly resource: string;
  readonly load: number;
  readonly saving?: number;
  readonly lateness?: number;
  readonly isProved: boolean;
  readonly isBottleneck: boolean;
}

/** Where working time stops for a while, one instant is both the end of a day and the start of the next. */
export type Edge = "start" | "end";

export interface Plan {
  readonly problem: {
    readonly resources: Readonly<Record<string, number>>;
    readonly jobs: readonly PlanJob[];
  };
  readonly schedule: {
    readonly makespan: number;
    readonly lowerBound: number;
    readonly optimal: boolean;
    /** In order of their starts. */
    readonly segments: readonly PlanSegment[];
    readonly late: readonly {
      readonly job: string;
      readonly deadline: number;
      readonly end: number;
      readonly soonest?: number;
    }[];
    readonly infeasible?: boolean;
  };
  readonly advice?: readonly PlanAdvice[];
  /** A time as "2027-01-11 09:00". With it, times are in working hours. */
  readonly dateOf?: (time: number, edge: Edge) => string;
  /** The working hours in a day, and how many of the first day's had gone at time 0. The axis then marks days. */
  readonly day?: { readonly length: number; readonly gone: number };
}

export const jobsByName = ({ problem }: Plan): Map<string, PlanJob> =>
  new Map(problem.jobs.map((job) => [job.name, job]));
