;; Removing duplicates (§6.2).
;; The bindings in the context are the list of what has been seen.
;; Machines: db, dc
;; Value: (1 3 2)
;; Each binding of ^seen is '() for "no more", or a list of one element.
(define (dmember v)
  (dupp ^seen (lambda (binding)
                (and (pair? binding)
                     (or (= v (car binding)) (dmember v))))))

(define (nub xs)
  (cond ((null? xs) '())
        ((dmember (car xs)) (nub (cdr xs)))
        (else (dlet ((^seen (list (car xs))))
                (cons (car xs) (nub (cdr xs)))))))

(dlet ((^seen '())) (nub '(1 1 3 2 1 1 2 1)))
