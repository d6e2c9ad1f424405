;; Stack inspection (§6.2): was this value ever bound in the context?
;; Each dupp runs outside one more binding.
;; Machines: db, dc
;; Value: (#t #t #f)
;; Each binding of ^seen is '() for "no more", or a list of one element.
(define (dmember v)
  (dupp ^seen (lambda (binding)
                (and (pair? binding)
                     (or (= v (car binding)) (dmember v))))))

(dlet ((^seen '()))
  (dlet ((^seen '(1)))
    (dlet ((^seen '(2)))
      (list (dmember 1) (dmember 2) (dmember 3)))))
