// A frame is a payload and its CRC-32, stuffed by COBS so that it has no zero, between two zeros.

/** What COBS can stuff with distances of one byte. */
const LONGEST_FRAME = 255;
const CRC_BYTES = 4;

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1;
  }
  return ~crc >>> 0;
}

export function frameOf(payload: Uint8Array): Buffer {
  const end = 2 + payload.length + CRC_BYTES;
  const frame = Buffer.alloc(end + 1);
  frame.set(payload, 2);
  frame.writeUInt32LE(crc32(payload), end - CRC_BYTES);
  // Each zero, and the byte before the payload, becomes the distance to the next zero.
  for (let at = end - 1, next = end; at > 0; at--) if (frame[at] === 0) [frame[at], next] = [next - at, at];
  return frame;
}

/** Returns a function that takes bytes in any pieces, and passes on the payload of each sound frame. */
export function frameReader(onPayload: (payload: Buffer) => void): (bytes: Uint8Array) => void {
  const gathered: number[] = [];
  return (bytes) => {
    for (const byte of bytes) {
      if (byte !== 0) {
        if (gathered.length < LONGEST_FRAME) gathered.push(byte);
        continue;
      }
      const frame = Buffer.from(gathered.splice(0));
      if (frame.length === LONGEST_FRAME || frame.length <= 1 + CRC_BYTES) continue;
      let at = 0;
      while (at < frame.length) [frame[at], at] = [0, at + frame[at]!];
      const payload = frame.subarray(1, -CRC_BYTES);
      if (at === frame.length && frame.readUInt32LE(at - CRC_BYTES) === crc32(payload)) onPayload(payload);
    }
  };
}
