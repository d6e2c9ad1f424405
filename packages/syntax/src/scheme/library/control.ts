/** The prompt round each form of a file that uses `call/cc`. */
export const topPrompt = "%top";

/**
 * `call/cc` by `shift`. A `reset` for this prompt gives a thunk, which is called outside it, so that no jump leaves a
 * delimiter behind. `f` is called inside the continuation, where it sees the same parameters as its caller.
 */
export const control = `
(define (call/cc f)
  ((shift-at ${topPrompt} k
     (lambda ()
       ((k (lambda () (f (lambda (v) (shift-at ${topPrompt} _ (lambda () ((k (lambda () v))))))))))))))
(define (call-with-current-continuation f) (call/cc f))
(define (call/ec f) (call/cc f))
(define (call-with-escape-continuation f) (call/cc f))
`;
