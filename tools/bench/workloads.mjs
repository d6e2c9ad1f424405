// @ts-check

/** @param {number} n */
const numeral = (n) => `(lambda (f) (lambda (x) ${"(f ".repeat(n)}x${")".repeat(n)}))`;

/**
 * Each program comes in a size to time, and a small one on which every peer must give our value in our number of steps.
 * Redex's Figure 6 is timed on a `modest` one: it copies terms as trees, which a large numeral makes exponential.
 * @type {{ name: string, source: (size: number) => string, size: number, modest: number, small: number }[]}
 */
export const workloads = [
  {
    name: "church",
    source: (n) => `(((${numeral(n)} ${numeral(2)}) (lambda (y) y)) 0)`,
    size: 22,
    modest: 10,
    small: 3,
  },
  {
    name: "fib",
    source: (n) => `(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (fib ${n})`,
    size: 27,
    modest: 9,
    small: 5,
  },
  {
    name: "counter",
    source: (n) => `(define i 0) (let loop () (if (< i ${n}) (begin (set! i (+ i 1)) (loop)) i))`,
    size: 500_000,
    modest: 20,
    small: 5,
  },
  {
    name: "rebinding",
    source: (n) => `
      (define (sum n total) (if (= n 0) total (sum (- n 1) (+ total ^outer))))
      (define (nest depth) (if (= depth 0) (sum ${n} 0) (dlet ((^inner depth)) (nest (- depth 1)))))
      (dlet ((^outer 1)) (nest ${Math.min(n, 100)}))`,
    size: 200_000,
    modest: 20,
    small: 5,
  },
];

/** For a machine that has only functions, `+` and `letcc`: each round takes its continuation, and throws to it. */
export const escapes = {
  name: "escapes",
  source: (/** @type {number} */ n) => `(((${numeral(n)} ${numeral(2)}) (lambda (y) (+ 1 (letcc k (+ 9 (k y)))))) 0)`,
  size: 20,
  modest: 20,
  small: 3,
};
