;; An exception that escapes, and one that resumes.
;; Each handler is the value of a dynamic variable, with a copy of its context inside.
;; Machines: dlet
;; Value: (caught 11)
(list (handle (lambda (e) e) (+ 1 (raise 'caught)))
      (monitor (lambda (resumable v) (* v 2)) (+ 1 (signal #t 5))))
