/** The selectors of four letters that the first part of the library lacks. */
const selectors = Array.from({ length: 16 }, (_, n) =>
  n
    .toString(2)
    .padStart(4, "0")
    .replace(/./g, (bit) => (bit === "0" ? "a" : "d")),
)
  .filter((path) => !path.endsWith("ddd"))
  .map((path) => `(define (c${path}r x) (c${path.charAt(0)}r (c${path.slice(1)}r x)))`);

/** More on lists, and the tests for objects, which need no assignment. */
export const lists = `
${selectors.join("\n")}
(define (fifth xs) (list-ref xs 4))
(define (sixth xs) (list-ref xs 5))
(define (last-pair xs) (if (pair? (cdr xs)) (last-pair (cdr xs)) xs))
(define (list-head xs n) (take xs n))
(define (list-copy xs) (if (pair? xs) (cons (car xs) (list-copy (cdr xs))) xs))
(define (make-list n x) (let grow ((n n) (xs '())) (if (zero? n) xs (grow (sub1 n) (cons x xs)))))
(define (list-tabulate n f) (build-list n f))
(define (concatenate lists) (foldr append '() lists))
(define (flatten x) (cond ((null? x) '()) ((pair? x) (append (flatten (car x)) (flatten (cdr x)))) (else (list x))))
(define (reduce f none xs) (if (null? xs) none (foldl f (car xs) (cdr xs))))
(define (count keep? xs) (length (filter keep? xs)))
(define (find-tail keep? xs) (cond ((null? xs) #f) ((keep? (car xs)) xs) (else (find-tail keep? (cdr xs)))))
(define (find keep? xs) (let ((rest (find-tail keep? xs))) (and rest (car rest))))
(define (memf keep? xs) (find-tail keep? xs))
(define (findf keep? xs) (find keep? xs))
(define (filter-not drop? xs) (filter (lambda (x) (not (drop? x))) xs))
(define (filter-map f xs) (filter identity (map f xs)))
(define (take-while keep? xs) (if (and (pair? xs) (keep? (car xs))) (cons (car xs) (take-while keep? (cdr xs))) '()))
(define (drop-while drop? xs) (if (and (pair? xs) (drop? (car xs))) (drop-while drop? (cdr xs)) xs))
(define (delete x xs) (filter-not (lambda (y) (equal? x y)) xs))
(define (delq x xs) (filter-not (lambda (y) (eq? x y)) xs))
(define (%racket-remove x xs)
  (cond ((null? xs) xs) ((equal? x (car xs)) (cdr xs)) (else (cons (car xs) (%racket-remove x (cdr xs))))))
(define (remove x xs) (if (procedure? x) (filter-not x xs) (%racket-remove x xs)))
(define (remove-duplicates xs) (if (null? xs) xs (cons (car xs) (remove-duplicates (delete (car xs) (cdr xs))))))
(define (delete-duplicates xs) (remove-duplicates xs))
(define (acons key value rest) (cons (cons key value) rest))

(define (vector? x) (eq? (%kind x) 'vector))
(define (box? x) (eq? (%kind x) 'box))
(define (promise? x) (eq? (%kind x) 'promise))
`;
