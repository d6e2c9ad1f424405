;; Mutual recursion with no annotations.
;; λa allocates dummy blocks and updates them in place, where CESK backpatches locations.
;; Machines: lambda-a, lambda-rec, cesk
;; Value: #t
(letrec ((even? (lambda (n) (or (= n 0) (odd? (- n 1)))))
         (odd? (lambda (n) (and (> n 0) (even? (- n 1))))))
  (even? 2))
