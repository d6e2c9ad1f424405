;; One parameter, read inside and outside a rebinding.
;; Deep binding pushes on a list, shallow binding on a cell, and a future takes the bindings with it.
;; Machines: deep, shallow, futures
;; Value: (0 1 0)
(define y (make-parameter 0))
(define (show) (y))

(list (show)
      (parameterize ((y 1)) (future (show)))
      (show))
