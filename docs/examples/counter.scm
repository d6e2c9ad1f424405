;; Two counters, each with a variable of its own. Watch how each machine keeps them apart:
;; CESK and CS by locations, the other three by labels.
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
