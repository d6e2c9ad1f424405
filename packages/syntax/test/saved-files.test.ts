import { alphaEqual, isProgramError, limits } from "@lamstep/terms";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { terms } from "../../terms/test/arbitrary.js";
import { parse, print } from "../src/index.js";

const scheme = '; é\n(define (größe x)\n  (list x "naïve – €" #t))\n(größe 1)\n';
const samples = {
  scm: scheme,
  lam: '; é\nlet größe = \\x.[x, "naïve – €", #t] in\n  größe 1\n',
  json: print(parse(scheme), { syntax: "json", width: 80 }),
};
const windows1252 = (text) => Buffer.from(text.replace("–", "\x96").replace("€", "\x80"), "latin1");

describe.each(Object.entries(samples))("a .%s file", (extension, text) => {
  test.each([
    ["with a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["as a string with a byte-order mark", `\ufeff${text}`],
    ["in UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["in UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["in UTF-16 with no mark", Buffer.from(text, "utf16le")],
    ["in Windows-1252", windows1252(text)],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with CR", text.replaceAll("\n", "\r")],
    ["with tabs", text.replaceAll("  ", "\t")],
    ["with no-break spaces", text.replaceAll("  ", "\u00a0\u00a0")],
    ["with accents decomposed", text.normalize("NFD")],
  ])("%s reads as the clean one", (_, saved) => {
    for (const file of [`a.${extension}`, `A.${extension.toUpperCase()}`, "no-extension"])
      expect(parse(saved, { file }), file).toEqual(parse(text, { file: `a.${extension}` }));
  });
});

test.each([
  ["scheme", "(− 1 −2)", "(- 1 -2)"],
  ["scheme", "(list ’a ‘(b) “c” #true #false)", "(list 'a '(b) \"c\" #t #f)"],
  ["scheme", "((𝜆 (𝑥) x) 'ﬁ)", "((lambda (x) x) 'fi)"],
  ["scheme", "(lambda (ŷ être) (list y\u0302 e\u0302tre))", "(lambda (^y être) (list ^y être))"],
  ["paper", "(𝜆𝑥.− x −1) ’a", "(λx.- x -1) 'a"],
])("%s from a PDF: %s", (syntax, pasted, meant) => {
  expect(alphaEqual(parse(pasted, { syntax }), parse(meant, { syntax }))).toBe(true);
});

test.each([
  ["(– 1 2)", "1:2: unexpected en dash (U+2013)"],
  ["(ad\u200bd1 1)", "1:4: unexpected zero-width space (U+200B)"],
  [Buffer.concat([Buffer.from('"é" "'), Buffer.from([0xff, 0x22])]), "1:6: this byte is not UTF-8"],
])("%s is refused by name", (text, message) => expect(() => parse(text)).toThrow(message));

describe("limits", () => {
  const nested = (open, leaf, close, n) => open.repeat(n) + leaf + close.repeat(n);
  const json = (n) => `{"version":1,"term":${nested('{"type":"future","body":', '{"type":"nil"}', "}", n)}}`;

  test.each([
    ["scheme", (n) => nested("(add1 ", "0", ")", n)],
    ["paper", (n) => nested("add1 (", "0", ")", n)],
    ["paper", (n) => nested("λx.", "x", "", n)],
    ["json", json],
  ])("nesting in %s (%#)", (syntax, make) => {
    const term = parse(make(9000), { syntax });
    for (const to of ["scheme", "paper", "json"])
      expect(alphaEqual(parse(print(term, { syntax: to, width: 80 }), { syntax: to }), term)).toBe(true);
    expect(() => parse(make(limits.nesting + 1), { syntax })).toThrow("past the limit of 10,000 levels");
  });

  test.each(["scheme", "paper", "json"])("a list of 100,000 is not nesting in %s", (syntax) => {
    const term = parse(`'(${"0 ".repeat(100_000)})`);
    expect(alphaEqual(parse(print(term, { syntax }), { syntax }), term)).toBe(true);
  });

  test("size and integers", () => {
    expect(() => parse(new Uint8Array(limits.sourceBytes + 1))).toThrow("past the limit of 10 MB");
    expect(() => parse("é".repeat(limits.sourceBytes / 2 + 1))).toThrow("past the limit of 10 MB");
    expect(() => parse("9".repeat(5_000_000))).toThrow("past the limit of 1,000,000 bits");
  });
});

describe.each(["scheme", "paper", "json"])("damaged %s gives a term or a located error", (syntax) => {
  const words =
    `( ) [ ] { } ⟦ ⟧ ⟨ ⟩ ‹ › . , ' " \` | \\ #; #| |# # #% ^ @ = =[2] : ; λ σ ε 𝒟 ³ 1 -1 1.5 1e999 x ^x ŷ __proto__ constructor
    define lambda let let* letrec rec do cond case else => begin quote set! sigma if in then as to shift reset dlet pop record select
    make-parameter parameterize #%pop #%partial #%var #%closure map list - < null "type" "version" "bindings" true \n \0 \ud800`.split(
      / +/,
    );
  const word = fc.constantFrom(...words);
  const programs = [
    "(define p (make-parameter 1)) (define ((f a) b) (let loop ((i 0)) (cond ((p) => f) (else (case i ((1) 2) (else (set! a b)))))))",
    "(do ((i 0 (+ i 1))) ((< 1 i 3) (let* ((x '(1 . 2))) (parameterize () (map + x x)))) (when i (unless i 1)))",
  ];
  const valid = fc.oneof(
    terms().map((term) => print(term, { syntax })),
    fc.constantFrom(...programs).map((text) => (syntax === "scheme" ? text : print(parse(text), { syntax }))),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.option(word, { nil: "", freq: 2 })), {
    minLength: 1,
    maxLength: 3,
  });
  const damaged = fc.tuple(valid, edits).map(([text, changes]) => {
    const tokens = text.match(/[\w#%!*-]+|[^]/gu);
    for (const [where, removed, added] of changes) tokens.splice(where % (tokens.length + 1), removed, added);
    return tokens.join("");
  });
  const balanced = fc.letrec((tie) => ({
    form: fc.oneof(
      { maxDepth: 3 },
      word,
      fc.array(tie("form"), { maxLength: 4 }).map((items) => `(${items.join(" ")})`),
    ),
  })).form;

  test.each([
    ["edited", damaged],
    ["nested words", balanced],
    ["loose words", fc.array(word).map((items) => items.join(" "))],
    ["random text", fc.string({ unit: "binary" })],
    ["random bytes", fc.uint8Array()],
  ])("%s", (_, input) => {
    const property = fc.property(input, fc.boolean(), fc.boolean(), (text, open, guess) => {
      try {
        expect(print(parse(text, { syntax: guess ? undefined : syntax, open }))).not.toBe("");
      } catch (error) {
        if (!isProgramError(error) || error.position === undefined) throw error;
      }
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) });
  });
});
