#lang racket
;; CESK and Moreau's Figure 6 in PLT Redex. Usage: racket redex.rkt cesk|figure-6 SECONDS < term
;; It prints its steps, seconds and value. To be fair to Redex, patterns use `any` where the grammar need not be checked
;; again, the store is a Racket hash, and substitution is plain, since only closed values are substituted.
(require redex/reduction-semantics)

(define-language L
  (V ::= c (λ x any) (dλ x any))
  (c ::= integer boolean (prim any ...))
  (x ::= variable-not-otherwise-mentioned)
  (E ::= hole (app E any) (app V E) (if E any any) (dlet x any E)))

(define (delta f v)
  (match f
    [`(prim ,op) `(prim ,op ,v)]
    [`(prim ,op ,u) ((case op [(+) +] [(-) -] [(<) <] [(=) =]) u v)]))

(define (find name env) (cdr (assq name env)))

(define cesk
  (reduction-relation
   L
   (--> (eval (var x) any_e any_s any_k) (ret ,(hash-ref (term any_s) (find (term x) (term any_e))) any_s any_k))
   (--> (eval (λ x any) any_e any_s any_k) (ret (clo (λ x any) any_e) any_s any_k))
   (--> (eval (app any_m any_n) any_e any_s any_k) (eval any_m any_e any_s (arg any_n any_e any_k)))
   (--> (ret any_f any_s (arg any_n any_e any_k)) (eval any_n any_e any_s (fun any_f any_k)))
   (--> (ret any_v any_s (fun (clo (λ x any) any_e) any_k))
        ,(let ([n (hash-count (term any_s))])
           (list 'eval (term any) (cons (cons (term x) n) (term any_e)) (hash-set (term any_s) n (term any_v)) (term any_k))))
   (--> (eval (σ x any) any_e any_s any_k) (ret (clo (σ x any) any_e) any_s any_k))
   (--> (ret any_v any_s (fun (clo (σ x any) any_e) any_k))
        (eval any any_e ,(hash-set (term any_s) (find (term x) (term any_e)) (term any_v)) any_k))
   (--> (eval c any_e any_s any_k) (ret c any_s any_k))
   (--> (ret any_v any_s (fun c any_k)) (ret ,(delta (term c) (term any_v)) any_s any_k))
   (--> (eval (if any_l any_m any_n) any_e any_s any_k) (eval any_l any_e any_s (branch any_m any_n any_e any_k)))
   (--> (ret any_v any_s (branch any_m any_n any_e any_k))
        (eval ,(if (term any_v) (term any_m) (term any_n)) any_e any_s any_k))))

(define (replace m name v)
  (match m
    [`(var ,y) (if (eq? y name) v m)]
    [`(λ ,y ,body) (if (eq? y name) m `(λ ,y ,(replace body name v)))]
    [(? pair?) (map (λ (part) (replace part name v)) m)]
    [_ m]))

(define-metafunction L
  [(binds? x hole) #f]
  [(binds? x (dlet x any E)) #t]
  [(binds? x (any_1 ... E any_2 ...)) (binds? x E)])

(define figure-6
  (reduction-relation
   L
   (--> (in-hole E (app (λ x any) V)) (in-hole E ,(replace (term any) (term x) (term V))))
   (--> (in-hole E (app (dλ x any) V)) (in-hole E (dlet x V any)))
   (--> (in-hole E (dlet x V (in-hole E_1 (dvar x)))) (in-hole E (dlet x V (in-hole E_1 V)))
        (where #f (binds? x E_1)))
   (--> (in-hole E (dlet x any V)) (in-hole E V))
   (--> (in-hole E (app c V)) (in-hole E ,(delta (term c) (term V))))
   (--> (in-hole E (if V any_m any_n)) (in-hole E ,(if (term V) (term any_m) (term any_n))))))

(match-define (vector model seconds) (current-command-line-arguments))
(define cesk? (equal? model "cesk"))
(define program (read))
(define started (current-inexact-milliseconds))
(define (elapsed) (/ (- (current-inexact-milliseconds) started) 1000))

;; The cache helps to find a context, and only slows a machine that has none.
(caching-enabled? (not cesk?))
(let loop ([state (if cesk? `(eval ,program () ,(hasheqv) stop) program)] [steps 0])
  (match (and (< (elapsed) (string->number seconds)) (apply-reduction-relation (if cesk? cesk figure-6) state))
    [(cons next _) (loop next (add1 steps))]
    [done (printf "~a ~a ~a\n" steps (elapsed) (cond [(not done) "-"] [cesk? (second state)] [else state]))]))
