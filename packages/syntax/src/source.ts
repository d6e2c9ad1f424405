// The one place where bytes and text from outside become a source, however they were saved.
import { limits, ProgramError, withCommas, type Origin, type Source } from "@lamstep/terms/internal";

/** What Windows-1252 has from 0x80 to 0x9f, where it differs from Latin-1. Node's own decoder gets these wrong. */
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function utf16(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, the zero halves of ASCII characters give it away.
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (bytes.length % 2 !== 0 || Math.max(even, odd) * 4 < head.length || even === odd) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decode(bytes: Uint8Array, file: string): string {
  const wide = utf16(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return text;
  } catch {
    // Some of it is well-formed UTF-8 beyond ASCII, so this is a damaged file and not an old code page.
    if (/[^\0-\x7f\ufffd]/.test(text))
      throw invalid("this byte is not UTF-8, though the rest of the file is", {
        source: { file, text },
        offset: text.indexOf("\ufffd"),
      });
    return Array.from(bytes, (byte) => windows1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  }
}

/** An error in the input. */
export function invalid(reason: string, origin?: Origin): ProgramError {
  return new ProgramError("invalid", reason, origin);
}

/** Decodes, and makes line ends uniform. Refuses a source that is past the size limit. */
export function decodeSource(input: string | Uint8Array, file: string): Source {
  const mayBeLarge =
    typeof input === "string" && input.length * 3 > limits.sourceBytes && input.length <= limits.sourceBytes;
  if ((mayBeLarge ? new TextEncoder().encode(input) : input).length > limits.sourceBytes) {
    throw invalid(`the source is past the limit of ${limits.sourceBytes / 2 ** 20} MB`);
  }
  const text = typeof input === "string" ? input : decode(input, file);
  return { file, text: text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n") };
}

/** A source in which each accented letter has one spelling, whichever an editor saved. The n of \n takes no accent. */
export const withUniformAccents = ({ file, text }: Source): Source => ({
  file,
  text: text
    .split(/(?<=(?<!#)\\[ntrabvfe])(?=\p{M})/u)
    .map((part) => part.normalize("NFC"))
    .join(""),
});

/** The text as the readers of Scheme and paper notation see it, and count columns in. */
export const toSource = (input: string | Uint8Array, file: string): Source =>
  withUniformAccents(decodeSource(input, file));

/** Refuses nesting that is past the limit. */
export function checkNesting(depth: number, origin: Origin): void {
  if (depth > limits.nesting)
    throw invalid(`nesting is past the limit of ${withCommas(limits.nesting)} levels`, origin);
}
