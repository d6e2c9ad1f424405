;; Lookups under ever more bindings of another variable.
;; Compare the bindings examined: they grow with the depth on deep, and are one a lookup on shallow.
;; Machines: deep, shallow
;; Value: 50
(define unit (make-parameter 1))
(define level (make-parameter 0))

(define (descend n)
  (if (= n 0)
      0
      (parameterize ((level n))
        (+ (unit) (descend (- n 1))))))

(descend 50)
