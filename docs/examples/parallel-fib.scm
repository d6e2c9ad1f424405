;; Fibonacci with a future at each call.
;; Watch tasks fork and join, and compare the work with the span.
;; Machines: futures, deep
;; Value: 8
(define (fib n)
  (if (< n 2)
      n
      (+ (future (fib (- n 1))) (fib (- n 2)))))

(fib 6)
