;; A web session (§4.2.2) is a delimited continuation, resumed by another thread.
;; It keeps its own language and handler, writes to the new thread's stream, and rethrows to that thread's handler.
;; Machines: db-dc, dc
;; Value: ((stream-1 french name?) (stream-2 french ada) (thread-3 logs session-failed no-name))
(define (page text) (list ^stream ^language text))
(define (throw problem) (^handler problem))

;; Sends a page, and suspends the session until the answer comes.
(define (ask question)
  (let ((sent (page question)))
    (shift resume (cons sent resume))))

(define (session)
  (dlet ((^language 'french)
         ;; dupp calls its function outside this binding, where the server's handler is the innermost.
         (^handler (lambda (problem) (dupp ^handler (lambda (own) (throw (list 'session-failed problem)))))))
    (let ((name (ask 'name?)))
      (if name (page name) (throw 'no-name)))))

(define (serve thread stream request)
  (dlet ((^stream stream)
         (^language 'english)
         (^handler (lambda (problem) (cons thread (cons 'logs problem)))))
    (reset (request))))

(define opened (serve 'thread-1 'stream-1 session))

(list (car opened)
      (serve 'thread-2 'stream-2 (lambda () ((cdr opened) 'ada)))
      (serve 'thread-3 'stream-3 (lambda () ((cdr opened) #f))))
