/** Every state depends on every other through their mean m, so the Jacobian is dense. The rates go from 1 to 1e6. */
export function coupledStiffModel(n: number, drive = "sin(t)", rateOf = (i: number) => 10 ** ((6 * i) / (n - 1))) {
  const names = Array.from({ length: n }, (_, i) => `x${i}`);
  const lines = names.map((x, i) => `state ${x} = 0\nder(${x}) = ${rateOf(i)} * (${drive} - ${x} - c * m)`);
  return `param c = 0.5\n${lines.join("\n")}\nm = (${names.join(" + ")}) / ${n}\noutput y = m\n`;
}
