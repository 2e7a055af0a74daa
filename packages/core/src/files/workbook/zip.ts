// The parts of a zip archive. fflate's own reader trusts the sizes that an archive states, and checks no sum.
import { Inflate } from "fflate";
import { ModelError } from "../../errors.ts";

export const damaged = (): ModelError => new ModelError("this workbook is damaged, or was cut short. Save it again.");

const [END, ENTRY] = [0x06054b50, 0x02014b50];
const [STORED, DEFLATED] = [0, 8];
/** In a field of 32 bits, this says that the value is in the entry's Zip64 field. */
const ELSEWHERE = 0xffffffff;
/** Deflate shrinks at most 1032 times, so a piece of this size unpacks to 17 MB or less. */
const PIECE = 2 ** 14;

let crcTable: Int32Array | undefined;
function crcOf(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, crc) => {
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    return crc;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ crcTable[(crc ^ bytes[i]!) & 255]!;
  return ~crc >>> 0;
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const whole = new Uint8Array(size);
  let length = 0;
  // `set` throws as soon as there is more than was stated.
  const stream = new Inflate((piece) => {
    whole.set(piece, length);
    length += piece.length;
  });
  for (let at = 0; at < packed.length; at += PIECE)
    stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length);
  return whole;
}

/** Whatever goes wrong among an archive's offsets and codes, it is damage. */
function guarded<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof ModelError ? error : damaged();
  }
}

/** A way to unpack each part, by its name in lower case. `spend` is told a part's size first, and may refuse it. */
export function partsIn(bytes: Uint8Array, spend: (size: number) => void): Map<string, () => Uint8Array> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  function unpack(entry: number): Uint8Array {
    let wide = entry + 46 + u16(entry + 28);
    const fields = [24, 20, 42].map((at) => u32(entry + at));
    if (fields.includes(ELSEWHERE)) while (u16(wide) !== 1) wide += 4 + u16(wide + 2);
    const [size, packedSize, header] = fields.map((field) => (field === ELSEWHERE ? u64((wide += 8) - 4) : field));
    spend(Math.max(size!, packedSize!));
    const start = header! + 30 + u16(header! + 26) + u16(header! + 28);
    const packed = bytes.subarray(start, start + packedSize!);
    const method = u16(entry + 10);
    const part = method === STORED ? packed : method === DEFLATED ? inflate(packed, size!) : undefined;
    if (!part || crcOf(part) !== u32(entry + 16)) throw damaged();
    return part;
  }

  return guarded(() => {
    let end = bytes.length - 22;
    while (u32(end) !== END) end--;
    const parts = new Map<string, () => Uint8Array>();
    let at = u32(end + 16) === ELSEWHERE ? u64(u64(end - 12) + 48) : u32(end + 16);
    for (; u32(at) === ENTRY; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
      const [entry, name] = [at, new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + u16(at + 28)))];
      parts.set(name.replaceAll("\\", "/").toLowerCase(), () => guarded(() => unpack(entry)));
    }
    if (parts.size === 0) throw damaged();
    return parts;
  });
}
