import { signs } from "./text.js";

const folded = (name: string, unit: string): string => `(define (%any-${name} . xs) (fold-left ${name} ${unit} xs))`;

const reduced = (name: string): string => `(define (%any-${name} x . xs) (fold-left ${name} x xs))`;

const chained = (name: string): string =>
  `(define (%any-${name} x . xs) (if (null? xs) (begin (${name} x x) #t) (%chain ${name} x xs)))`;

const onPort = (name: string): string => `(define (%any-${name} x . port) (%standard port) (${name} x))`;

/** One of several lists. `f` is given an element of each, before or after what it has made so far. */
const mapped = (name: string): string =>
  `(define (%any-${name} f xs . more) (${name} (lambda (row) (apply f row)) (%rows (cons xs more))))`;

const accumulated = (name: string, args: string): string =>
  `(define (%any-${name} f z xs . more) (${name} (lambda (${args}) (apply f ${args === "z row" ? "z row" : "(append row (list z))"})) z (%rows (cons xs more))))`;

const comparisons = signs.flatMap((sign) => [
  sign,
  ...["char", "char-ci", "string", "string-ci"].map((of) => `${of}${sign}?`),
]);

/**
 * What takes any number of arguments. `%any-f` stands in for the primitive or the function `f` wherever that may be
 * called with another number than its own.
 */
export const variadic = `
(define (%apply f xs) (apply f xs))
(define (apply f x . xs) (%apply f (%improper x xs)))
(define (%improper x xs) (if (null? xs) x (cons x (%improper (car xs) (cdr xs)))))
(define (const x) (lambda ignored x))
(define (%any-compose . fs)
  (cond ((null? fs) identity)
        ((null? (cdr fs)) (car fs))
        (else (let ((inner (apply %any-compose (cdr fs)))) (lambda xs ((car fs) (apply inner xs)))))))

${[folded("+", "0"), folded("*", "1"), folded("gcd", "0"), folded("lcm", "1"), folded("string-append", '""')].join("\n")}
${["min", "max"].map(reduced).join("\n")}
(define (%any-- x . xs) (if (null? xs) (- x) (fold-left - x xs)))
(define (%any-/ x . xs) (if (null? xs) (/ x) (fold-left / x xs)))
(define (%chain related? x xs) (or (null? xs) (and (related? x (car xs)) (%chain related? (car xs) (cdr xs)))))
${comparisons.map(chained).join("\n")}
(define %any-atan (case-lambda ((y) (atan y)) ((y x) (%angle y x))))
(define %any-log (case-lambda ((x) (log x)) ((x base) (/ (log x) (log base)))))
(define %any-number->string (case-lambda ((x) (number->string x)) ((x radix) (%digits x radix))))
(define %any-string->number (case-lambda ((s) (string->number s)) ((s radix) (%in-radix s radix))))

(define (%any-void . ignored) (void))
(define (%any-error x . xs) (error (or (find string? (cons x xs)) x)))
(define (%any-list . xs) xs)
(define (%any-list* x . xs) (%improper x xs))
(define (%any-cons* x . xs) (%improper x xs))
(define (%appended xs more) (if (null? more) xs (append xs (%appended (car more) (cdr more)))))
(define (%any-append . lists) (%appended '() lists))
(define (%steps from to step)
  (if (if (< step 0) (> from to) (< from to)) (cons from (%steps (+ from step) to step)) '()))
(define %any-range
  (case-lambda ((to) (range to)) ((from to) (%steps from to 1)) ((from to step) (%steps from to step))))
(define (%series n from step) (build-list n (lambda (i) (+ from (* i step)))))
(define %any-iota
  (case-lambda ((n) (iota n)) ((n from) (%series n from 1)) ((n from step) (%series n from step))))
(define (%rows lists)
  (cond ((andmap null? lists) '())
        ((ormap null? lists) (%uneven))
        (else (cons (map car lists) (%rows (map cdr lists))))))
${["map", "for-each", "append-map", "filter-map", "count", "andmap", "ormap", "every", "any"].map(mapped).join("\n")}
${["foldl", "foldr", "fold", "fold-right"].map((name) => accumulated(name, "row z")).join("\n")}
${accumulated("fold-left", "z row")}
(define %any-member
  (case-lambda ((x xs) (member x xs)) ((x xs same?) (find-tail (lambda (y) (same? x y)) xs))))
(define %any-assoc
  (case-lambda ((x xs) (assoc x xs)) ((x xs same?) (find (lambda (row) (same? x (car row))) xs))))

(define (string . cs) (list->string cs))
(define (symbol-append . symbols) (string->symbol (string-join (map symbol->string symbols) "")))
(define %any-substring
  (case-lambda ((s from) (substring s from (string-length s))) ((s from to) (substring s from to))))
(define (%any-string-copy s . range) (if (null? range) (string-copy s) (apply %any-substring s range)))
(define (%any-string->list s . range) (string->list (apply %any-string-copy s range)))
(define %any-make-string (case-lambda ((n) (make-string n #\\nul)) ((n c) (make-string n c))))
(define %any-string-join (case-lambda ((parts) (string-join parts " ")) ((parts gap) (string-join parts gap))))

(define (%standard ports)
  (unless (or (null? ports) (equal? ports (list (current-output-port))))
    (%error "the only port here is (current-output-port)")))
${["display", "write", "displayln", "writeln", "write-string", "write-char"].map(onPort).join("\n")}
(define (%any-newline . port) (%standard port) (newline))
(define (%any-flush-output . port) (%standard port))
(define (%printed x)
  (if (or (symbol? x) (null? x) (pair? x) (vector? x) (box? x)) (string-append "'" (%written x)) (%written x)))
(define (print x) (display (%printed x)))
(define (println x) (print x) (newline))
(define (%formatted cs xs done)
  (define (insert show)
    (if (null? xs)
        (%error "the format string needs more arguments")
        (%formatted (cddr cs) (cdr xs) (string-append done (show (car xs))))))
  (cond ((null? cs) (if (null? xs) done (%error "the format string needs fewer arguments")))
        ((not (char=? (car cs) #\\~)) (%formatted (cdr cs) xs (string-append done (%string (car cs)))))
        (else (case (and (pair? (cdr cs)) (char-downcase (cadr cs)))
                ((#\\a #\\c) (insert %displayed))
                ((#\\s) (insert %written))
                ((#\\v) (insert %printed))
                ((#\\n #\\%) (%formatted (cddr cs) xs (string-append done "\\n")))
                ((#\\~) (%formatted (cddr cs) xs (string-append done "~")))
                (else (%error "a format string here has only ~a ~s ~v ~c ~n ~% and ~~"))))))
(define (printf pattern . xs) (display (%formatted (string->list pattern) xs "")))
(define (format to . xs)
  (cond ((string? to) (%formatted (string->list to) xs ""))
        ((not to) (%formatted (string->list (car xs)) (cdr xs) ""))
        (else (%standard (if (boolean? to) '() (list to))) (apply printf xs))))
`;
