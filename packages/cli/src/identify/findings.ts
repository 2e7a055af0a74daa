// A result, for people to read.
import type { Estimate, Finding, Identification, Tie } from "@loopwire/analysis";

export const brief = (value: number, digits = 5): number => Number(value.toPrecision(digits));
const percent = (share: number, digits: number): string => `${brief(100 * share, digits)}%`;
const listed = (names: readonly string[]): string => new Intl.ListFormat("en-GB").format(names);

function tableOf(estimates: readonly Estimate[]): string[][] {
  const rows = estimates.map(({ name, unit = "", status, value = NaN, low = NaN, high = NaN }) => {
    if (status !== "fitted") return [name, status === "known" ? `${value}` : "?", unit, status, ""];
    const share = (high - low) / 2 / Math.abs(value);
    // Enough digits to tell the ends apart, and no more.
    const digits = Math.min(8, Math.max(3, 2 - Math.floor(Math.log10(share))));
    const [middle, from, to] = [value, low, high].map((each) => `${brief(each, digits)}`);
    return [name, middle!, unit, `${from} to ${to}`, low * high > 0 ? `±${percent(share, 2)}` : "may be 0"];
  });
  return rows.length > 0 ? [["", "value", "unit", "95% interval", ""], ...rows] : [];
}

const tieText = ({ names, needed }: Tie): string =>
  `${listed(names)} cannot be told apart. Give ${needed} of them with --set NAME=VALUE.`;

/** What the log leaves open, a sentence each. */
export function gapsIn({ parameters, ties, signals }: Identification, isMotor: boolean): string[] {
  const alone = parameters
    .filter(({ name, status }) => status === "undetermined" && !ties.some(({ names }) => names.includes(name)))
    .map(({ name }) => name);
  const has = (...names: string[]): boolean => signals.some(({ name }) => names.includes(name));
  const isDelayKnown = parameters.some(({ name, status }) => name === "delay" && status === "known");
  const lacking = !has("angle", "speed") ? "speed" : !has("current", "torque") && "current";
  return [
    ...ties.map(tieText),
    ...(isMotor && ties.length > 0 && lacking ? [`A log with the ${lacking} as well would tell them apart.`] : []),
    ...(alone.length > 0 ? [`This log shows too little of ${listed(alone)}.`] : []),
    ...(isMotor && alone.includes("L") && !isDelayKnown
      ? ["L acts much as a delay does. If that is known, give it with --set delay=SECONDS."]
      : []),
  ];
}

/** A motor's first-order model, which most logs determine even where they leave its constants open. */
function responseOf({ combinations }: Identification): string | undefined {
  const [gain, tau] = ["gain", "slow time constant"].map(
    (name) => combinations.find((each) => each.name === name)?.value,
  );
  if (gain === undefined) return undefined;
  const lag = tau === undefined ? "" : `, and a time constant tau = ${brief(tau, 3)} s`;
  return `From voltage to speed: a gain of ${brief(gain, 3)} rad/s per volt${lag}.`;
}

export function findingsOf(result: Identification, isMotor: boolean, flags: string | undefined): Finding[] {
  const quality = result.signals.map(({ name, unit = "", rms, match, correlation }) => [
    name,
    `${brief(rms, 3)} ${unit}`,
    percent(match, 4),
    correlation.toFixed(2),
  ]);
  const findings: Finding[] = [
    { title: "Response", note: isMotor ? responseOf(result) : undefined, rows: [] },
    { title: "Parameters", rows: tableOf(result.parameters) },
    { title: "Not determined", note: gapsIn(result, isMotor).join("\n"), rows: [] },
    { title: "Combinations", rows: tableOf(result.combinations) },
    {
      title: `Fit to ${result.t.length} rows`,
      note: result.notes.join("\n"),
      rows: [["", "RMS residual", "match", "correlation"], ...quality],
    },
    { title: "Settings", note: flags, rows: [] },
  ];
  return findings.filter(({ note, rows }) => note || rows.length > 0);
}
