// The user's text reaches C only through here: as an identifier, a comment or a string.
import anyAscii from "any-ascii";

const GREEK = `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau
  upsilon phi chi psi omega`.split(/\s+/);

/** The words of C and C++, and the macros of math.h, stdio.h and stdlib.h. */
const RESERVED = new RegExp(
  `^(${`alignas alignof and and_eq asm auto bitand bitor bool break case catch char char(8|16|32)_t class co_await co_return
  co_yield compl complex concept const const_cast consteval constexpr constinit continue decltype default delete do double
  dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable namespace new
  noexcept not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires restrict return
  short signed sizeof static static_assert static_cast struct switch template this thread_local throw true try typedef
  typeid typename typeof typeof_unqual union unsigned using virtual void volatile wchar_t while xor xor_eq
  linux unix i386 AVR WIN32 WIN64 errno stdin stdout stderr math_errhandling NAN SNANF? INFINITY HUGE(_VAL.*)? MAXFLOAT NULL EOF BUFSIZ
  DOMAIN SING OVERFLOW UNDERFLOW [TP]LOSS X_TLOSS (M|FP|MATH|SEEK|EXIT|FD)_[A-Z0-9_]+[lf]? [A-Z_]+_MAX L_(tmpnam|ctermid|cuserid) P_tmpdir
  (LITTLE|BIG|PDP)_ENDIAN BYTE_ORDER NFDBITS W(NOHANG|UNTRACED|STOPPED|EXITED|CONTINUED|NOWAIT)`
    .split(/\s+/)
    .join("|")})$`,
);

const LONGEST_NAME = 56;

/** Letters, digits and single underscores, from a name in any script. A Greek letter by itself is spelt out. */
export function spelt(text: string): string {
  const greek = text.replace(/(?<!\p{Script=Greek})[α-ωΑ-ΡΣ-Ω](?!\p{Script=Greek})/gu, (letter) => {
    const name = GREEK[letter.toLowerCase().charCodeAt(0) - "α".charCodeAt(0)]!;
    return letter === letter.toLowerCase() ? name : name[0]!.toUpperCase() + name.slice(1);
  });
  const words = anyAscii(greek.replace(/['′]/g, " dot "))
    .replace(/['`]/g, "")
    .match(/[a-z0-9]+/gi) ?? ["unnamed"];
  return words.join("_").replace(/^\d/, "n$&").slice(0, LONGEST_NAME).replace(/_$/, "");
}

/** Windows takes a file or a folder of such a name for a device, whatever its extension. */
export const isDeviceName = (name: string): boolean => /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(name);

/** Hands out identifiers that differ from each other, and mean nothing to C. */
export class Namespace {
  readonly #uses = new Map<string, number>();
  readonly #isTaken: (name: string) => boolean;

  constructor(isTaken: (name: string) => boolean = () => false) {
    this.#isTaken = isTaken;
  }

  claim(text: string): string {
    const plain = spelt(text);
    const wanted = RESERVED.test(plain) || this.#isTaken(plain) ? `${plain}_` : plain;
    let name = wanted;
    while (this.#uses.has(name) || (name !== wanted && this.#isTaken(name))) {
      this.#uses.set(wanted, this.#uses.get(wanted)! + 1);
      name = `${wanted}${wanted === plain ? "_" : "v"}${this.#uses.get(wanted)}`;
    }
    this.#uses.set(name, 1);
    return name;
  }
}

/** Text that cannot end a comment, start one, join lines, or hide from a reader. */
export const commentText = (text: string): string =>
  text
    .replace(
      /[\p{C}\p{Zl}\p{Zp}]/gu,
      (hidden) => `U+${hidden.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`,
    )
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, "$& ")
    .replace(/\\$/, "\\.");

export const comment = (text: string): string => `/* ${commentText(text)} */`;

export function stringLiteral(text: string): string {
  const escaped = Array.from(new TextEncoder().encode(text), (byte) => {
    const letter = String.fromCharCode(byte);
    if (letter === "\n") return "\\n";
    return '"\\?'.includes(letter)
      ? `\\${letter}`
      : byte < 32 || byte > 126
        ? `\\${byte.toString(8).padStart(3, "0")}`
        : letter;
  });
  return `"${escaped.join("")}"`;
}
