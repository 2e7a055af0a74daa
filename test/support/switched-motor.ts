/**
 * A DC motor on a bridge of ideal switches and diodes, by brute force: Euler steps of 1/1020 of a PWM period.
 * Returns the speed and the mean current of each period.
 */
export function switchedMotor(
  { R, L, k, J, friction = 0, supply, frequency, coasts, speed = 0 },
  dutyAt,
  stop: number,
) {
  const STEPS = 1020;
  const h = 1 / frequency / STEPS;
  const periods = [];
  let [current, angle] = [0, 0];
  for (let n = 0; n < stop * frequency; n++) {
    let charge = 0;
    for (let step = 0; step < STEPS; step++) {
      const duty = dutyAt((n + step / STEPS) / frequency);
      const isOn = Math.abs(step + 0.5 - STEPS / 2) < (Math.abs(duty) * STEPS) / 2;
      const isOpen = !isOn && coasts;
      const floating = current === 0 ? Math.max(-supply, Math.min(supply, k * speed)) : -Math.sign(current) * supply;
      const voltage = isOn ? Math.sign(duty) * supply : isOpen ? floating : 0;
      const next = current + (h * (voltage - R * current - k * speed)) / L;
      current = isOpen && next * current < 0 ? 0 : next;
      speed += (h * (k * current - friction * speed)) / J;
      angle += h * speed;
      charge += current / STEPS;
    }
    periods.push({ t: (n + 1) / frequency, speed, angle, current: charge });
  }
  return periods;
}
