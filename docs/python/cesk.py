# cesk.py
import json, sys

PRIMITIVES = {"zero?": (1, lambda a: a == 0), "+": (2, lambda a, b: a + b), "-": (2, lambda a, b: a - b)}


def lacks(term):
    """Names the first form or primitive of a term that this machine does not have."""
    kind = term["type"]
    if kind == "prim":
        return None if term["name"] in PRIMITIVES else term["name"]
    if kind not in ("var", "lambda", "sigma", "app", "if", "int", "bool"):
        return kind
    return next(filter(None, (lacks(part) for part in term.values() if isinstance(part, dict))), None)


def write(V):
    return "#t" if V is True else "#f" if V is False else str(V) if type(V) is int else "#<procedure>"


def run(C, fuel):
    """A value V is an int, a bool, a closure (term, E), or a primitive with its arguments so far (term, list)."""
    E, S, K, V = {}, [], None, None
    for _ in range(fuel):
        if C is not None:
            M, C, kind = C, None, C["type"]
            if kind == "app":
                C, K = M["fn"], ("arg", M["arg"], E, K)
            elif kind == "if":
                C, K = M["test"], ("if", M, E, K)
            elif kind == "var":
                V = S[E[M["name"]]]
            elif kind in ("int", "bool"):
                V = int(M["value"]) if kind == "int" else M["value"]
            else:
                V = (M, [] if kind == "prim" else E)
            continue
        if K is None:
            return {"status": "value", "value": write(V)}
        frame, M, saved, K = K
        if frame == "arg":
            C, E, K = M, saved, ("fun", V, None, K)
        elif frame == "if":
            C, E = M["alternative" if V is False else "consequent"], saved
        elif not isinstance(M, tuple):
            return {"status": "stuck", "reason": "that is not a procedure"}
        else:
            F, held = M
            if F["type"] == "lambda":
                C, E = F["body"], {**held, F["param"]: len(S)}
                S.append(V)
            elif F["type"] == "sigma":
                C, E = F["body"], held
                S[E[F["target"]["name"]]] = V
            else:
                (arity, apply), args = PRIMITIVES[F["name"]], held + [V]
                if len(args) == arity and any(type(arg) is not int for arg in args):
                    return {"status": "stuck", "reason": "that is not a number"}
                V = apply(*args) if len(args) == arity else (F, args)
    return {"status": "out-of-fuel"}


for line in sys.stdin.buffer:
    request = json.loads(line)
    term, fuel = request["params"]["program"]["term"], request["params"]["fuel"]
    try:
        form = lacks(term)
        reply = {"result": {"status": "unsupported", "reason": f"no {form}"} if form else run(term, fuel)}
    except Exception as error:
        reply = {"error": {"code": -32603, "message": repr(error)}}
    print(json.dumps({"jsonrpc": "2.0", "id": request["id"], **reply}), flush=True)
