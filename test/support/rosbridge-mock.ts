/** A board that answers as ROSArduinoBridge does, at 57600 baud, and notes each command that is not well formed. */
export class RosbridgeMock {
  onBytes: (bytes: Uint8Array) => void;
  time = 0;
  readonly commands: string[] = [];
  /** Added to the counts. */
  offsets = [0, 0];
  /** The original firmware has no `o`. */
  isFork = true;
  #deafUntil = 0;
  #text = "";
  #pwm = [0, 0];
  #counts = [0, 0];
  #commandedAt = 0;
  #busyUntil = 0;
  #replies: { time: number; text: string }[] = [];

  constructor(readonly motors) {}

  get isPowered() {
    return this.#pwm.some(Boolean);
  }

  get malformed() {
    const isSound = (command) =>
      /^(b|e|o( (0|-?[1-9]\d{0,2})){2})$/.test(command) &&
      command
        .split(" ")
        .slice(1)
        .every((pwm) => Math.abs(pwm) <= 255);
    return [...this.commands.filter((command) => !isSound(command)), ...(this.#text ? [this.#text] : [])];
  }

  /** A real chip ignores its port for 65 ms. */
  reset(startUp = 0) {
    this.#deafUntil = this.time + startUp;
    [this.#pwm, this.offsets] = [[0, 0], this.#counts.map((count) => -count)];
  }

  receive(bytes: Uint8Array) {
    if (this.time < this.#deafUntil) return;
    const lines = (this.#text + Buffer.from(bytes).toString()).split("\r");
    this.#text = lines.pop();
    for (const line of lines) {
      this.commands.push(line);
      const text = `${this.#answer(line.split(" "))}\r\n`;
      this.#busyUntil = Math.max(this.#busyUntil, this.time + (line.length + 1) / 5760) + text.length / 5760;
      this.#replies.push({ time: this.#busyUntil, text });
    }
  }

  step() {
    this.time += 5e-4;
    if (this.time > this.#commandedAt + 2) this.#pwm = [0, 0];
    // The motors' vectors have the right wheel first.
    const inOrder = (pair) => pair.toReversed();
    this.#counts = inOrder(
      this.motors.advance(inOrder(this.#pwm.map((pwm) => pwm / 255)), 5e-4).counts.map(Math.round),
    );
    while (this.#replies[0]?.time <= this.time) this.onBytes(Buffer.from(this.#replies.shift().text));
  }

  #answer([letter, ...numbers]) {
    if (letter === "b") return "57600";
    if (letter === "e") return this.#counts.map((count, i) => (count + this.offsets[i]) | 0).join(" ");
    if (letter !== "o" || !this.isFork) return "Invalid Command";
    [this.#pwm, this.#commandedAt] = [[0, 1].map((i) => parseInt(numbers[i]) || 0), this.time];
    return "OK";
  }
}
