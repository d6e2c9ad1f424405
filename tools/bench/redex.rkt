#lang racket
;; CESK, the CEK of letcc.mjs and Moreau's Figure 6 in PLT Redex. Usage: racket redex.rkt cesk|cek|figure-6 SECONDS < term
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

(define-extended-language L+ L
  (W ::= integer (clo any any) (cont any)))

(define cek
  (reduction-relation
   L+
   (--> ((var x) any_e any_k) (,(find (term x) (term any_e)) () any_k))
   (--> ((λ x any) any_e any_k) ((clo (λ x any) any_e) () any_k))
   (--> ((app any_m any_n) any_e any_k) (any_m any_e (arg any_n any_e any_k)))
   (--> (W _ (arg any_n any_e any_k)) (any_n any_e (fun W any_k)))
   (--> (W _ (fun (clo (λ x any) any_e) any_k)) (any ,(cons (cons (term x) (term W)) (term any_e)) any_k))
   (--> ((+ any_m any_n) any_e any_k) (any_m any_e (add any_n any_e any_k)))
   (--> (W _ (add any_n any_e any_k)) (any_n any_e (plus W any_k)))
   (--> (integer_2 _ (plus integer_1 any_k)) (,(+ (term integer_1) (term integer_2)) () any_k))
   (--> ((letcc x any) any_e any_k) (any ,(cons (cons (term x) (term (cont any_k))) (term any_e)) any_k))
   (--> (W _ (fun (cont any_j) any_k)) (W () any_j))))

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
(define program (read))
(define started (current-inexact-milliseconds))
(define (elapsed) (/ (- (current-inexact-milliseconds) started) 1000))

(define-values (relation start value-of)
  (match model
    ["cesk" (values cesk `(eval ,program () ,(hasheqv) stop) second)]
    ["cek" (values cek `(,program () stop) first)]
    ["figure-6" (values figure-6 program values)]))

;; The cache helps to find a context, and only slows a machine that has none.
(caching-enabled? (equal? model "figure-6"))
(let loop ([state start] [steps 0])
  (match (and (< (elapsed) (string->number seconds)) (apply-reduction-relation relation state))
    [(cons next _) (loop next (add1 steps))]
    [done (printf "~a ~a ~a\n" steps (elapsed) (if done (value-of state) "-"))]))
