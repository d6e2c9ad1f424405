;; The definition x = f x of §1.2.
;; In-place update can pass x before it has a value. Backpatching must read it, and is stuck.
;; Machines: lambda-rec, lambda-a, cesk
;; Value: 1
;; Differs: stuck
(define (f y) (lambda (z) (if (= z 0) 1 (y (- z 1)))))
(define x (f x))
(x 3)
