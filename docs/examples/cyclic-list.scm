;; A list that is its own tail.
;; The dummy block for xs is overwritten by a pair that points to it.
;; Machines: lambda-a, lambda-rec
;; Value: #0=(0 . #0#)
;; Differs: stuck
(letrec ((xs (cons 0 xs))) xs)
