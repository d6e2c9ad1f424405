;; Two counters, each with a variable of its own.
;; CESK and CS keep them apart by locations, and the other three by labels.
;; Machines: cesk, cs, c, mc, lambda-sigma
;; Value: (3 2)
(define (make-counter)
  (let ((n 0))
    (lambda ()
      (set! n (+ n 1))
      n)))

(define a (make-counter))
(define b (make-counter))

(a)
(a)
(b)
(list (a) (b))
