export const signs = ["=", "<", ">", "<=", ">="] as const;

const comparisons = signs.map(
  (sign) => `
(define (char${sign}? a b) (${sign} (char->integer a) (char->integer b)))
(define (char-ci${sign}? a b) (char${sign}? (char-downcase a) (char-downcase b)))
(define (string${sign}? a b) (${sign} (%order a b) 0))
(define (string-ci${sign}? a b) (string${sign}? (string-downcase a) (string-downcase b)))`,
);

/** Characters, strings, and printing with a fixed number of arguments. */
export const text = `
(define (%one-character s c) (if (= (string-length s) 1) (string-ref s 0) c))
(define (char-upcase c) (%one-character (string-upcase (%string c)) c))
(define (char-downcase c) (%one-character (string-downcase (%string c)) c))
(define (char-alphabetic? c) (%char-is? 'Alphabetic c))
(define (char-numeric? c) (%char-is? 'Nd c))
(define (char-whitespace? c) (%char-is? 'White_Space c))
(define (char-upper-case? c) (%char-is? 'Uppercase c))
(define (char-lower-case? c) (%char-is? 'Lowercase c))
(define (digit-value c)
  (and (char-numeric? c) (if (char<=? c #\\9) (- (char->integer c) 48) (%error "digit-value here knows only 0 to 9"))))
(define (%order a b)
  (let ((m (string-length a)) (n (string-length b)))
    (let from ((i 0))
      (if (or (= i m) (= i n))
          (- m n)
          (let ((gap (- (char->integer (string-ref a i)) (char->integer (string-ref b i)))))
            (if (= gap 0) (from (add1 i)) gap))))))
${comparisons.join("")}
(define (string-null? s) (= (string-length s) 0))
(define (string->list s)
  (let gather ((i (string-length s)) (cs '()))
    (if (= i 0) cs (gather (sub1 i) (cons (string-ref s (sub1 i)) cs)))))
(define (list->string cs) (foldl (lambda (c s) (string-append s (%string c))) "" cs))
(define (make-string n c) (list->string (make-list n c)))
(define (string-copy s) (string-append s ""))
(define (string-reverse s) (list->string (reverse (string->list s))))
(define (string-join parts gap)
  (if (null? parts) "" (foldl (lambda (part s) (string-append s gap part)) (car parts) (cdr parts))))
(define (string-map f s) (list->string (map f (string->list s))))
(define (string-for-each f s) (for-each f (string->list s)))
(define (symbol=? a b) (string=? (symbol->string a) (symbol->string b)))
(define (symbol<? a b) (string<? (symbol->string a) (symbol->string b)))
(define (boolean=? a b) (if a b (not b)))

(define (newline) (display "\\n"))
(define (displayln x) (display x) (newline))
(define (writeln x) (write x) (newline))
(define (write-string s) (display (string-copy s)))
(define (write-char c) (display (%string c)))
(define (current-output-port) '|#<output port>|)
(define (flush-output) (void))
`;
