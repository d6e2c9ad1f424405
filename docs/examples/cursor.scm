;; A database cursor (§4.2.3), with handlers as parameters.
;; The handler of the cursor lasts from row to row, while that of the client changes with each call.
;; Machines: db-dc, dc
;; Value: ((1 close-cursor first) (2 close-cursor second))
(define cursor-handler (make-parameter 'none))
(define client-handler (make-parameter 'none))

;; A cursor is a function that gives a pair of a row and the next cursor.
(define (open-cursor rows)
  (lambda ()
    (reset
      (parameterize ((cursor-handler 'close-cursor))
        (for-each (lambda (row)
                    (let ((seen (list row (cursor-handler) (client-handler))))
                      (shift k (cons seen k))))
                  rows)))))

(let* ((one (parameterize ((client-handler 'first)) ((open-cursor '(1 2)))))
       (two (parameterize ((client-handler 'second)) ((cdr one)))))
  (list (car one) (car two)))
