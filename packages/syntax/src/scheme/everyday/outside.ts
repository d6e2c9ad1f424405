const elsewhere: Readonly<Record<string, string>> = {
  input:
    "read read-line read-char peek-char read-string char-ready? eof-object eof-object? current-input-port command-line",
  "files and ports":
    "load load-option include open-input-file open-output-file open-input-string open-output-string get-output-string call-with-input-file call-with-output-file call-with-output-string with-input-from-file with-output-to-file with-output-to-string close-port close-input-port close-output-port current-error-port fprintf eprintf file-exists? delete-file pretty-print pp exit",
  macros:
    "define-syntax define-syntax-rule let-syntax letrec-syntax syntax-rules syntax-case define-macro defmacro er-macro-transformer sc-macro-transformer rsc-macro-transformer cond-expand fluid-let named-lambda",
  "pattern matching":
    "match match* match-define match-lambda match-lambda* match-let match-let* define/match define-datatype cases define-type type-case",
  "evaluator of its own":
    "eval primitive-eval interaction-environment scheme-report-environment system-global-environment user-initial-environment the-environment",
  "control operators but shift, reset and call/cc":
    "dynamic-wind shift0 reset0 shift0-at reset0-at control prompt control0 prompt0 control-at prompt-at call-with-continuation-prompt abort-current-continuation call-with-composable-continuation make-continuation-prompt-tag call-with-prompt abort-to-prompt make-prompt-tag with-continuation-mark within-continuation amb",
  "clock and no random numbers":
    "time runtime real-time current-time current-second current-jiffy current-milliseconds current-inexact-milliseconds get-internal-real-time random gensym generate-uninterned-symbol",
  "multiple values":
    "values call-with-values let-values let*-values define-values receive exact-integer-sqrt floor/ truncate/ partition split-at",
  "optional or keyword arguments": "define* lambda*",
  "structures and modules":
    "struct define-struct define-structure define-record-type module module+ module* define-module define-library library",
  "hash tables":
    "hash hasheq make-hash make-hasheq make-hash-table make-equal-hash-table make-strong-eqv-hash-table hash-ref hash-set hash-set! hash-table-ref hash-table-set! hash-table/get hash-table/put!",
  "mutable strings and no bytevectors": "string-set! string-fill! string-copy! bytevector make-bytevector",
  "pairs of a second kind: use cons and set-car!": "mcons mcar mcdr set-mcar! set-mcdr! mpair? mlist",
  "streams but those of cons-stream": "stream stream-cons stream-first stream-rest stream-empty? empty-stream",
  "complex numbers": "make-rectangular make-polar real-part imag-part magnitude angle",
  "operations on bits": "bitwise-and bitwise-ior bitwise-xor bitwise-not arithmetic-shift ash logand logior logxor",
  threads: "thread parallel-execute make-mutex make-semaphore sleep",
  "loops of Racket's kind": "for for* for/list for*/list for/fold for/sum for/and for/or for/vector in-range in-list",
  "exceptions of Scheme's kind": "with-handlers guard with-exception-handler raise-continuable catch throw assert",
};

let kinds: Map<string, string> | undefined;

/** For a well-known name that the subset lacks, the kind of thing that it is. */
export function missingFeature(name: string): string | undefined {
  kinds ??= new Map(Object.entries(elsewhere).flatMap(([kind, names]) => names.split(" ").map((one) => [one, kind])));
  return kinds.get(name);
}
