;; Mobile code (§4.2.1) is a delimited continuation.
;; After it migrates it sees the new host, and keeps its own search limit.
;; Machines: db-dc, dc
;; Value: (home away 3)
(define hostname (make-parameter 'nowhere))
(define limit (make-parameter 0))

(define (migrate) (shift k k))

(define (agent)
  (parameterize ((limit 3))
    (let ((origin (hostname)))
      (migrate)
      (list origin (hostname) (limit)))))

(define packed (parameterize ((hostname 'home)) (reset (agent))))

(parameterize ((hostname 'away) (limit 99)) (packed))
