;; The example of §3.3: a continuation that is called twice.
;; The context (+ 1 []) becomes the function f.
;; Machines: dc, db-dc
;; Value: 4
(reset (+ 1 (shift f (f (f 2)))))
