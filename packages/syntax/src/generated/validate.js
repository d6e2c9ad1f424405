// Generated from schemas/ by `npm run generate`. Do not edit.
"use strict";
export const validateNode = validate20;
const schema31 = {"type":"object","discriminator":{"propertyName":"type"},"oneOf":[{"$ref":"#/$defs/Var"},{"$ref":"#/$defs/Lambda"},{"$ref":"#/$defs/App"},{"$ref":"#/$defs/If"},{"$ref":"#/$defs/Let"},{"$ref":"#/$defs/Letrec"},{"$ref":"#/$defs/Int"},{"$ref":"#/$defs/Bool"},{"$ref":"#/$defs/Str"},{"$ref":"#/$defs/Sym"},{"$ref":"#/$defs/Nil"},{"$ref":"#/$defs/Void"},{"$ref":"#/$defs/Pair"},{"$ref":"#/$defs/Prim"},{"$ref":"#/$defs/Sigma"},{"$ref":"#/$defs/Delabel"},{"$ref":"#/$defs/Dvar"},{"$ref":"#/$defs/Dlambda"},{"$ref":"#/$defs/Dlet"},{"$ref":"#/$defs/Dset"},{"$ref":"#/$defs/Dupp"},{"$ref":"#/$defs/Abort"},{"$ref":"#/$defs/Handle"},{"$ref":"#/$defs/Raise"},{"$ref":"#/$defs/Monitor"},{"$ref":"#/$defs/Signal"},{"$ref":"#/$defs/Future"},{"$ref":"#/$defs/Reset"},{"$ref":"#/$defs/Shift"},{"$ref":"#/$defs/Rec"},{"$ref":"#/$defs/Rcd"},{"$ref":"#/$defs/Select"},{"$ref":"#/$defs/Alloc"},{"$ref":"#/$defs/Update"},{"$ref":"#/$defs/Heap"},{"$ref":"#/$defs/Location"},{"$ref":"#/$defs/Labelled"},{"$ref":"#/$defs/Closure"},{"$ref":"#/$defs/Undefined"},{"$ref":"#/$defs/Pop"},{"$ref":"#/$defs/Fmark"},{"$ref":"#/$defs/Flet"},{"$ref":"#/$defs/Err"},{"$ref":"#/$defs/EnvLambda"},{"$ref":"#/$defs/EnvApp"},{"$ref":"#/$defs/Lookup"},{"$ref":"#/$defs/Extend"},{"$ref":"#/$defs/EmptyEnv"},{"$ref":"#/$defs/Hole"},{"$ref":"#/$defs/Ratio"},{"$ref":"#/$defs/Float"},{"$ref":"#/$defs/Char"},{"$ref":"#/$defs/Elided"},{"$ref":"#/$defs/OwnForm"},{"$ref":"#/$defs/Scope"}],"$defs":{"Term":{"description":"A node of a program or of a machine's state, told apart by `type`.","oneOf":[{"$ref":"#/$defs/Var"},{"$ref":"#/$defs/Lambda"},{"$ref":"#/$defs/App"},{"$ref":"#/$defs/If"},{"$ref":"#/$defs/Let"},{"$ref":"#/$defs/Letrec"},{"$ref":"#/$defs/Int"},{"$ref":"#/$defs/Bool"},{"$ref":"#/$defs/Str"},{"$ref":"#/$defs/Sym"},{"$ref":"#/$defs/Nil"},{"$ref":"#/$defs/Void"},{"$ref":"#/$defs/Pair"},{"$ref":"#/$defs/Prim"},{"$ref":"#/$defs/Sigma"},{"$ref":"#/$defs/Delabel"},{"$ref":"#/$defs/Dvar"},{"$ref":"#/$defs/Dlambda"},{"$ref":"#/$defs/Dlet"},{"$ref":"#/$defs/Dset"},{"$ref":"#/$defs/Dupp"},{"$ref":"#/$defs/Abort"},{"$ref":"#/$defs/Handle"},{"$ref":"#/$defs/Raise"},{"$ref":"#/$defs/Monitor"},{"$ref":"#/$defs/Signal"},{"$ref":"#/$defs/Future"},{"$ref":"#/$defs/Reset"},{"$ref":"#/$defs/Shift"},{"$ref":"#/$defs/Rec"},{"$ref":"#/$defs/Rcd"},{"$ref":"#/$defs/Select"},{"$ref":"#/$defs/Alloc"},{"$ref":"#/$defs/Update"},{"$ref":"#/$defs/Heap"},{"$ref":"#/$defs/Location"},{"$ref":"#/$defs/Labelled"},{"$ref":"#/$defs/Closure"},{"$ref":"#/$defs/Undefined"},{"$ref":"#/$defs/Pop"},{"$ref":"#/$defs/Fmark"},{"$ref":"#/$defs/Flet"},{"$ref":"#/$defs/Err"},{"$ref":"#/$defs/EnvLambda"},{"$ref":"#/$defs/EnvApp"},{"$ref":"#/$defs/Lookup"},{"$ref":"#/$defs/Extend"},{"$ref":"#/$defs/EmptyEnv"},{"$ref":"#/$defs/Hole"},{"$ref":"#/$defs/Ratio"},{"$ref":"#/$defs/Float"},{"$ref":"#/$defs/Char"},{"$ref":"#/$defs/Elided"},{"$ref":"#/$defs/OwnForm"},{"$ref":"#/$defs/Scope"}]},"Binding":{"description":"A name and its term.","type":"object","properties":{"name":{"type":"string","pattern":"[\\s\\S]","description":"The name."},"value":{"type":"object"}},"required":["name","value"],"additionalProperties":false},"LetBinding":{"description":"A definition in a `let`.","type":"object","properties":{"name":{"type":"string","pattern":"[\\s\\S]","description":"Absent for the wildcard _, which discards the value."},"value":{"type":"object"}},"required":["value"],"additionalProperties":false},"RecBinding":{"description":"A definition in a `rec`.","type":"object","properties":{"name":{"type":"string","pattern":"[\\s\\S]","description":"The name."},"size":{"type":"integer","minimum":0,"maximum":9007199254740991,"description":"The size of the value's block: 2 for a function or a pair, the number of fields for a record. Absent if unknown."},"value":{"type":"object"}},"required":["name","value"],"additionalProperties":false},"Var":{"description":"A lexical variable. The placeholders of `futures` and the heap names of `lambda-a` are variables too, bound by `f-let` and `heap`.","type":"object","properties":{"type":{"const":"var"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The variable's name."}},"required":["type","name"],"additionalProperties":false},"Lambda":{"description":"λparam.body, a function of one argument. Binds `param` in `body`.","type":"object","properties":{"type":{"const":"lambda"},"param":{"type":"string","pattern":"[\\s\\S]","description":"The parameter."},"body":{"type":"object"}},"required":["type","param","body"],"additionalProperties":false},"App":{"description":"Applies `fn` to `arg`. Evaluation is left to right, except on `lambda-rec` and `lambda-a`.","type":"object","properties":{"type":{"const":"app"},"fn":{"type":"object"},"arg":{"type":"object"}},"required":["type","fn","arg"],"additionalProperties":false},"If":{"description":"Evaluates `alternative` if `test` is #f, and `consequent` for any other value.","type":"object","properties":{"type":{"const":"if"},"test":{"type":"object"},"consequent":{"type":"object"},"alternative":{"type":"object"}},"required":["type","test","consequent","alternative"],"additionalProperties":false},"Let":{"description":"Evaluates the bindings in order. Each name is bound in the later bindings and in `body`. A form of `lambda-a`; the other machines read it as applications.","type":"object","properties":{"type":{"const":"let"},"bindings":{"type":"array","items":{"$ref":"#/$defs/LetBinding"}},"body":{"type":"object"}},"required":["type","bindings","body"],"additionalProperties":false},"Letrec":{"description":"Scheme's letrec*: evaluates the bindings in order, with every name bound in all of them and in `body`. Names are distinct. Each machine lowers it to its own kind of recursion.","type":"object","properties":{"type":{"const":"letrec"},"bindings":{"type":"array","items":{"$ref":"#/$defs/Binding"}},"body":{"type":"object"}},"required":["type","bindings","body"],"additionalProperties":false},"Int":{"description":"An exact integer of at most 1,000,000 bits.","type":"object","properties":{"type":{"const":"int"},"value":{"description":"A JSON number up to 2^53 - 1 in magnitude, or a string of decimal digits for an integer of any size.","anyOf":[{"type":"integer","minimum":-9007199254740991,"maximum":9007199254740991},{"type":"string","pattern":"^-?(0|[1-9][0-9]*)$"}]}},"required":["type","value"],"additionalProperties":false},"Ratio":{"description":"An exact fraction that is not an integer, in lowest terms. Since version 2.","type":"object","properties":{"type":{"const":"ratio"},"numerator":{"description":"Written as the value of an `int` is.","anyOf":[{"type":"integer","minimum":-9007199254740991,"maximum":9007199254740991},{"type":"string","pattern":"^-?[1-9][0-9]*$"}]},"denominator":{"description":"2 or more, written as the value of an `int` is.","anyOf":[{"type":"integer","minimum":2,"maximum":9007199254740991},{"type":"string","pattern":"^([2-9]|[1-9][0-9]+)$"}]}},"required":["type","numerator","denominator"],"additionalProperties":false},"Float":{"description":"An IEEE 754 double. Since version 2.","type":"object","properties":{"type":{"const":"float"},"value":{"description":"A JSON number, or a string for the four doubles that JSON cannot hold.","anyOf":[{"type":"number"},{"enum":["+inf.0","-inf.0","+nan.0","-0.0"]}]}},"required":["type","value"],"additionalProperties":false},"Char":{"description":"A character. Since version 2.","type":"object","properties":{"type":{"const":"char"},"value":{"type":"string","pattern":"^[\\s\\S]$","description":"One Unicode code point."}},"required":["type","value"],"additionalProperties":false},"Bool":{"description":"#t or #f.","type":"object","properties":{"type":{"const":"bool"},"value":{"type":"boolean"}},"required":["type","value"],"additionalProperties":false},"Str":{"description":"A string.","type":"object","properties":{"type":{"const":"string"},"value":{"type":"string"}},"required":["type","value"],"additionalProperties":false},"Sym":{"description":"A symbol, as from 'name.","type":"object","properties":{"type":{"const":"symbol"},"name":{"type":"string"}},"required":["type","name"],"additionalProperties":false},"Nil":{"description":"The empty list.","type":"object","properties":{"type":{"const":"nil"}},"required":["type"],"additionalProperties":false},"Void":{"description":"The value of an expression that is run for its effect. Also the argument passed to a function of no parameters.","type":"object","properties":{"type":{"const":"void"}},"required":["type"],"additionalProperties":false},"Pair":{"description":"A pair. It is a value when `car` and `cdr` are; otherwise it means ((cons car) cdr).","type":"object","properties":{"type":{"const":"pair"},"car":{"type":"object"},"cdr":{"type":"object"}},"required":["type","car","cdr"],"additionalProperties":false},"Prim":{"description":"A curried primitive, with the arguments that it has received so far (always fewer than it takes, and usually none). docs/language.md lists the names.","type":"object","properties":{"type":{"const":"prim"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The primitive's name, such as \"+\" or \"car\"."},"args":{"type":"array","items":{"type":"object"}}},"required":["type","name","args"],"additionalProperties":false},"Sigma":{"description":"σtarget.body: applied to a value, assigns it to `target` and evaluates `body`. It binds nothing. `target` is a `var`, a `location` or a `labelled` value.","type":"object","properties":{"type":{"const":"sigma"},"target":{"type":"object"},"body":{"type":"object"}},"required":["type","target","body"],"additionalProperties":false},"Delabel":{"description":"(𝒟 target consumer): reads `target`, a `var` or a `labelled` value, and passes its value to `consumer`.","type":"object","properties":{"type":{"const":"delabel"},"target":{"type":"object"},"consumer":{"type":"object"}},"required":["type","target","consumer"],"additionalProperties":false},"Dvar":{"description":"Reads the latest active binding of a dynamic variable. Dynamic variables are never renamed.","type":"object","properties":{"type":{"const":"dvar"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."}},"required":["type","name"],"additionalProperties":false},"Dlambda":{"description":"A function that binds a dynamic variable to its argument while `body` runs.","type":"object","properties":{"type":{"const":"dlambda"},"param":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."},"body":{"type":"object"}},"required":["type","param","body"],"additionalProperties":false},"Dlet":{"description":"Binds dynamic variables while `body` runs. All the values are evaluated first, in order; of two bindings of one name the later wins.","type":"object","properties":{"type":{"const":"dlet"},"bindings":{"type":"array","items":{"$ref":"#/$defs/Binding"}},"body":{"type":"object"}},"required":["type","bindings","body"],"additionalProperties":false},"Dset":{"description":"Replaces the latest binding of a dynamic variable by `value`, and returns the old value.","type":"object","properties":{"type":{"const":"dset"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."},"value":{"type":"object"}},"required":["type","name","value"],"additionalProperties":false},"Dupp":{"description":"Applies `fn` to the value of a dynamic variable, outside that variable's latest binding.","type":"object","properties":{"type":{"const":"dupp"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."},"fn":{"type":"object"}},"required":["type","name","fn"],"additionalProperties":false},"Abort":{"description":"Discards the whole context and evaluates `body`.","type":"object","properties":{"type":{"const":"abort"},"body":{"type":"object"}},"required":["type","body"],"additionalProperties":false},"Handle":{"description":"Evaluates `body`. If that raises a value, the result is `handler` applied to it.","type":"object","properties":{"type":{"const":"handle"},"handler":{"type":"object"},"body":{"type":"object"}},"required":["type","handler","body"],"additionalProperties":false},"Raise":{"description":"Escapes to the latest `handle` with `value`.","type":"object","properties":{"type":{"const":"raise"},"value":{"type":"object"}},"required":["type","value"],"additionalProperties":false},"Monitor":{"description":"Evaluates `body` with `handler`, a curried function of the two operands of `signal`, installed.","type":"object","properties":{"type":{"const":"monitor"},"handler":{"type":"object"},"body":{"type":"object"}},"required":["type","handler","body"],"additionalProperties":false},"Signal":{"description":"Calls the latest `monitor` handler. Its result is returned here unless `resumable` is #f, when it is returned from the `monitor`.","type":"object","properties":{"type":{"const":"signal"},"resumable":{"type":"object"},"value":{"type":"object"}},"required":["type","resumable","value"],"additionalProperties":false},"Future":{"description":"`body` may be evaluated in parallel with its context. Machines other than `futures` erase the annotation.","type":"object","properties":{"type":{"const":"future"},"body":{"type":"object"}},"required":["type","body"],"additionalProperties":false},"Reset":{"description":"Delimits the continuations that `shift` captures for this prompt. The plain (reset M) uses the prompt \"default\".","type":"object","properties":{"type":{"const":"reset"},"prompt":{"type":"string","pattern":"[\\s\\S]","description":"The prompt. Prompts are global names that need no declaration."},"body":{"type":"object"}},"required":["type","prompt","body"],"additionalProperties":false},"Shift":{"description":"Removes the context up to the nearest `reset` of the prompt, and binds it as a function to `param` in `body`.","type":"object","properties":{"type":{"const":"shift"},"prompt":{"type":"string","pattern":"[\\s\\S]","description":"The prompt. Prompts are global names that need no declaration."},"param":{"type":"string","pattern":"[\\s\\S]","description":"The name of the continuation."},"body":{"type":"object"}},"required":["type","prompt","param","body"],"additionalProperties":false},"Rec":{"description":"The rec of λ∘: like `letrec`, but a definition may mention itself or a later one only if that one has a size.","type":"object","properties":{"type":{"const":"rec"},"bindings":{"type":"array","items":{"$ref":"#/$defs/RecBinding"}},"body":{"type":"object"}},"required":["type","bindings","body"],"additionalProperties":false},"Rcd":{"description":"A record. Field names are distinct, and the fields are evaluated in order.","type":"object","properties":{"type":{"const":"record"},"fields":{"type":"array","items":{"$ref":"#/$defs/Binding"}}},"required":["type","fields"],"additionalProperties":false},"Select":{"description":"Takes one field of a record.","type":"object","properties":{"type":{"const":"select"},"record":{"type":"object"},"field":{"type":"string","pattern":"[\\s\\S]","description":"The field's name."}},"required":["type","record","field"],"additionalProperties":false},"Alloc":{"description":"The alloc operator of λa. Applied to an integer n, it is a dummy block of size n.","type":"object","properties":{"type":{"const":"alloc"}},"required":["type"],"additionalProperties":false},"Update":{"description":"The update operator of λa. Applied to two blocks of one size, it overwrites the first with the second.","type":"object","properties":{"type":{"const":"update"}},"required":["type"],"additionalProperties":false},"Heap":{"description":"Run-time form: a configuration of λa. Every name is bound in all the blocks and in `body`, and their order has no meaning.","type":"object","properties":{"type":{"const":"heap"},"bindings":{"type":"array","items":{"$ref":"#/$defs/Binding"}},"body":{"type":"object"}},"required":["type","bindings","body"],"additionalProperties":false},"Location":{"description":"Run-time form: an address in the store of `cesk` or `cs`.","type":"object","properties":{"type":{"const":"location"},"index":{"type":"integer","minimum":0,"maximum":9007199254740991,"description":"Counts allocations from 0."}},"required":["type","index"],"additionalProperties":false},"Labelled":{"description":"Run-time form: a value that stands for a variable on `c`, `mc` and `lambda-sigma`. An assignment replaces all the values with one label.","type":"object","properties":{"type":{"const":"labelled"},"label":{"type":"integer","minimum":0,"maximum":9007199254740991,"description":"Names a class of values. Only equality of labels matters."},"value":{"type":"object"}},"required":["type","label","value"],"additionalProperties":false},"Closure":{"description":"Run-time form: code with its environment on `cesk`. Each name in `env` is bound in `code`, and its value is a `location`.","type":"object","properties":{"type":{"const":"closure"},"env":{"type":"array","items":{"$ref":"#/$defs/Binding"}},"code":{"type":"object"}},"required":["type","env","code"],"additionalProperties":false},"Undefined":{"description":"Run-time form: what a recursive definition holds before it has its value. Reading it is stuck.","type":"object","properties":{"type":{"const":"undefined"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The definition's name, for the message."}},"required":["type","name"],"additionalProperties":false},"Pop":{"description":"Run-time form: ends the extent of a dynamic binding when `body` has a value. It has a `name` on `shallow` alone.","type":"object","properties":{"type":{"const":"pop"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."},"body":{"type":"object"}},"required":["type","body"],"additionalProperties":false},"Fmark":{"description":"Run-time form: a future that may still become a task, with the dynamic bindings (oldest first) of its context.","type":"object","properties":{"type":{"const":"fmark"},"bindings":{"type":"array","items":{"$ref":"#/$defs/Binding"}},"body":{"type":"object"}},"required":["type","bindings","body"],"additionalProperties":false},"Flet":{"description":"Run-time form: `value` is a mandatory task and `body` a speculative state. Binds the placeholder `name` in `body`.","type":"object","properties":{"type":{"const":"f-let"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The placeholder."},"value":{"type":"object"},"body":{"type":"object"}},"required":["type","name","value","body"],"additionalProperties":false},"Err":{"description":"Run-time form: the error state of `futures`.","type":"object","properties":{"type":{"const":"error"}},"required":["type"],"additionalProperties":false},"EnvLambda":{"description":"λ⟨env, param⟩.body in dynamic-environment passing style. Binds both names in `body`.","type":"object","properties":{"type":{"const":"env-lambda"},"env":{"type":"string","pattern":"[\\s\\S]","description":"The variable that receives the environment."},"param":{"type":"string","pattern":"[\\s\\S]","description":"The parameter."},"body":{"type":"object"}},"required":["type","env","param","body"],"additionalProperties":false},"EnvApp":{"description":"fn ⟨env, arg⟩: applies a value to a dynamic environment and a value.","type":"object","properties":{"type":{"const":"env-app"},"fn":{"type":"object"},"env":{"type":"object"},"arg":{"type":"object"}},"required":["type","fn","env","arg"],"additionalProperties":false},"Lookup":{"description":"Finds a dynamic variable in an explicit environment.","type":"object","properties":{"type":{"const":"lookup"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."},"env":{"type":"object"}},"required":["type","name","env"],"additionalProperties":false},"Extend":{"description":"The explicit environment `env` with one more binding.","type":"object","properties":{"type":{"const":"extend"},"env":{"type":"object"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."},"value":{"type":"object"}},"required":["type","env","name","value"],"additionalProperties":false},"EmptyEnv":{"description":"The empty explicit environment.","type":"object","properties":{"type":{"const":"empty-env"}},"required":["type"],"additionalProperties":false},"Hole":{"description":"Display form: the hole of a context.","type":"object","properties":{"type":{"const":"hole"}},"required":["type"],"additionalProperties":false},"Elided":{"description":"Display form: a subterm that was left out to stay within the printing budget.","type":"object","properties":{"type":{"const":"elided"}},"required":["type"],"additionalProperties":false},"OwnForm":{"description":"A form that a user's module declares, such as (letcc k M). Since version 2.","type":"object","properties":{"type":{"const":"form"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The name that it was declared with."},"parts":{"description":"Its parts in order, but for the variables that it binds. A plain name is a `symbol`. A part in which variables are bound is inside a `scope` for each.","type":"array","items":{"type":"object"}}},"required":["type","name","parts"],"additionalProperties":false},"Scope":{"description":"Binds `param` in a part of a `form`, and stands nowhere else. Since version 2.","type":"object","properties":{"type":{"const":"scope"},"param":{"type":"string","pattern":"[\\s\\S]","description":"The variable."},"body":{"type":"object"}},"required":["type","param","body"],"additionalProperties":false}}};
const schema48 = {"description":"A lexical variable. The placeholders of `futures` and the heap names of `lambda-a` are variables too, bound by `f-let` and `heap`.","type":"object","properties":{"type":{"const":"var"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The variable's name."}},"required":["type","name"],"additionalProperties":false};
const schema49 = {"description":"λparam.body, a function of one argument. Binds `param` in `body`.","type":"object","properties":{"type":{"const":"lambda"},"param":{"type":"string","pattern":"[\\s\\S]","description":"The parameter."},"body":{"type":"object"}},"required":["type","param","body"],"additionalProperties":false};
const schema50 = {"description":"Applies `fn` to `arg`. Evaluation is left to right, except on `lambda-rec` and `lambda-a`.","type":"object","properties":{"type":{"const":"app"},"fn":{"type":"object"},"arg":{"type":"object"}},"required":["type","fn","arg"],"additionalProperties":false};
const schema51 = {"description":"Evaluates `alternative` if `test` is #f, and `consequent` for any other value.","type":"object","properties":{"type":{"const":"if"},"test":{"type":"object"},"consequent":{"type":"object"},"alternative":{"type":"object"}},"required":["type","test","consequent","alternative"],"additionalProperties":false};
const schema52 = {"description":"An exact integer of at most 1,000,000 bits.","type":"object","properties":{"type":{"const":"int"},"value":{"description":"A JSON number up to 2^53 - 1 in magnitude, or a string of decimal digits for an integer of any size.","anyOf":[{"type":"integer","minimum":-9007199254740991,"maximum":9007199254740991},{"type":"string","pattern":"^-?(0|[1-9][0-9]*)$"}]}},"required":["type","value"],"additionalProperties":false};
const schema53 = {"description":"#t or #f.","type":"object","properties":{"type":{"const":"bool"},"value":{"type":"boolean"}},"required":["type","value"],"additionalProperties":false};
const schema54 = {"description":"A string.","type":"object","properties":{"type":{"const":"string"},"value":{"type":"string"}},"required":["type","value"],"additionalProperties":false};
const schema55 = {"description":"A symbol, as from 'name.","type":"object","properties":{"type":{"const":"symbol"},"name":{"type":"string"}},"required":["type","name"],"additionalProperties":false};
const schema56 = {"description":"The empty list.","type":"object","properties":{"type":{"const":"nil"}},"required":["type"],"additionalProperties":false};
const schema57 = {"description":"The value of an expression that is run for its effect. Also the argument passed to a function of no parameters.","type":"object","properties":{"type":{"const":"void"}},"required":["type"],"additionalProperties":false};
const schema58 = {"description":"A pair. It is a value when `car` and `cdr` are; otherwise it means ((cons car) cdr).","type":"object","properties":{"type":{"const":"pair"},"car":{"type":"object"},"cdr":{"type":"object"}},"required":["type","car","cdr"],"additionalProperties":false};
const schema59 = {"description":"A curried primitive, with the arguments that it has received so far (always fewer than it takes, and usually none). docs/language.md lists the names.","type":"object","properties":{"type":{"const":"prim"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The primitive's name, such as \"+\" or \"car\"."},"args":{"type":"array","items":{"type":"object"}}},"required":["type","name","args"],"additionalProperties":false};
const schema60 = {"description":"σtarget.body: applied to a value, assigns it to `target` and evaluates `body`. It binds nothing. `target` is a `var`, a `location` or a `labelled` value.","type":"object","properties":{"type":{"const":"sigma"},"target":{"type":"object"},"body":{"type":"object"}},"required":["type","target","body"],"additionalProperties":false};
const schema61 = {"description":"(𝒟 target consumer): reads `target`, a `var` or a `labelled` value, and passes its value to `consumer`.","type":"object","properties":{"type":{"const":"delabel"},"target":{"type":"object"},"consumer":{"type":"object"}},"required":["type","target","consumer"],"additionalProperties":false};
const schema62 = {"description":"Reads the latest active binding of a dynamic variable. Dynamic variables are never renamed.","type":"object","properties":{"type":{"const":"dvar"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."}},"required":["type","name"],"additionalProperties":false};
const schema63 = {"description":"A function that binds a dynamic variable to its argument while `body` runs.","type":"object","properties":{"type":{"const":"dlambda"},"param":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."},"body":{"type":"object"}},"required":["type","param","body"],"additionalProperties":false};
const schema64 = {"description":"Replaces the latest binding of a dynamic variable by `value`, and returns the old value.","type":"object","properties":{"type":{"const":"dset"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."},"value":{"type":"object"}},"required":["type","name","value"],"additionalProperties":false};
const schema65 = {"description":"Applies `fn` to the value of a dynamic variable, outside that variable's latest binding.","type":"object","properties":{"type":{"const":"dupp"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."},"fn":{"type":"object"}},"required":["type","name","fn"],"additionalProperties":false};
const schema66 = {"description":"Discards the whole context and evaluates `body`.","type":"object","properties":{"type":{"const":"abort"},"body":{"type":"object"}},"required":["type","body"],"additionalProperties":false};
const schema67 = {"description":"Evaluates `body`. If that raises a value, the result is `handler` applied to it.","type":"object","properties":{"type":{"const":"handle"},"handler":{"type":"object"},"body":{"type":"object"}},"required":["type","handler","body"],"additionalProperties":false};
const schema68 = {"description":"Escapes to the latest `handle` with `value`.","type":"object","properties":{"type":{"const":"raise"},"value":{"type":"object"}},"required":["type","value"],"additionalProperties":false};
const schema69 = {"description":"Evaluates `body` with `handler`, a curried function of the two operands of `signal`, installed.","type":"object","properties":{"type":{"const":"monitor"},"handler":{"type":"object"},"body":{"type":"object"}},"required":["type","handler","body"],"additionalProperties":false};
const schema70 = {"description":"Calls the latest `monitor` handler. Its result is returned here unless `resumable` is #f, when it is returned from the `monitor`.","type":"object","properties":{"type":{"const":"signal"},"resumable":{"type":"object"},"value":{"type":"object"}},"required":["type","resumable","value"],"additionalProperties":false};
const schema71 = {"description":"`body` may be evaluated in parallel with its context. Machines other than `futures` erase the annotation.","type":"object","properties":{"type":{"const":"future"},"body":{"type":"object"}},"required":["type","body"],"additionalProperties":false};
const schema72 = {"description":"Delimits the continuations that `shift` captures for this prompt. The plain (reset M) uses the prompt \"default\".","type":"object","properties":{"type":{"const":"reset"},"prompt":{"type":"string","pattern":"[\\s\\S]","description":"The prompt. Prompts are global names that need no declaration."},"body":{"type":"object"}},"required":["type","prompt","body"],"additionalProperties":false};
const schema73 = {"description":"Removes the context up to the nearest `reset` of the prompt, and binds it as a function to `param` in `body`.","type":"object","properties":{"type":{"const":"shift"},"prompt":{"type":"string","pattern":"[\\s\\S]","description":"The prompt. Prompts are global names that need no declaration."},"param":{"type":"string","pattern":"[\\s\\S]","description":"The name of the continuation."},"body":{"type":"object"}},"required":["type","prompt","param","body"],"additionalProperties":false};
const schema74 = {"description":"Takes one field of a record.","type":"object","properties":{"type":{"const":"select"},"record":{"type":"object"},"field":{"type":"string","pattern":"[\\s\\S]","description":"The field's name."}},"required":["type","record","field"],"additionalProperties":false};
const schema75 = {"description":"The alloc operator of λa. Applied to an integer n, it is a dummy block of size n.","type":"object","properties":{"type":{"const":"alloc"}},"required":["type"],"additionalProperties":false};
const schema76 = {"description":"The update operator of λa. Applied to two blocks of one size, it overwrites the first with the second.","type":"object","properties":{"type":{"const":"update"}},"required":["type"],"additionalProperties":false};
const schema77 = {"description":"Run-time form: an address in the store of `cesk` or `cs`.","type":"object","properties":{"type":{"const":"location"},"index":{"type":"integer","minimum":0,"maximum":9007199254740991,"description":"Counts allocations from 0."}},"required":["type","index"],"additionalProperties":false};
const schema78 = {"description":"Run-time form: a value that stands for a variable on `c`, `mc` and `lambda-sigma`. An assignment replaces all the values with one label.","type":"object","properties":{"type":{"const":"labelled"},"label":{"type":"integer","minimum":0,"maximum":9007199254740991,"description":"Names a class of values. Only equality of labels matters."},"value":{"type":"object"}},"required":["type","label","value"],"additionalProperties":false};
const schema79 = {"description":"Run-time form: what a recursive definition holds before it has its value. Reading it is stuck.","type":"object","properties":{"type":{"const":"undefined"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The definition's name, for the message."}},"required":["type","name"],"additionalProperties":false};
const schema80 = {"description":"Run-time form: ends the extent of a dynamic binding when `body` has a value. It has a `name` on `shallow` alone.","type":"object","properties":{"type":{"const":"pop"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."},"body":{"type":"object"}},"required":["type","body"],"additionalProperties":false};
const schema81 = {"description":"Run-time form: `value` is a mandatory task and `body` a speculative state. Binds the placeholder `name` in `body`.","type":"object","properties":{"type":{"const":"f-let"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The placeholder."},"value":{"type":"object"},"body":{"type":"object"}},"required":["type","name","value","body"],"additionalProperties":false};
const schema82 = {"description":"Run-time form: the error state of `futures`.","type":"object","properties":{"type":{"const":"error"}},"required":["type"],"additionalProperties":false};
const schema83 = {"description":"λ⟨env, param⟩.body in dynamic-environment passing style. Binds both names in `body`.","type":"object","properties":{"type":{"const":"env-lambda"},"env":{"type":"string","pattern":"[\\s\\S]","description":"The variable that receives the environment."},"param":{"type":"string","pattern":"[\\s\\S]","description":"The parameter."},"body":{"type":"object"}},"required":["type","env","param","body"],"additionalProperties":false};
const schema84 = {"description":"fn ⟨env, arg⟩: applies a value to a dynamic environment and a value.","type":"object","properties":{"type":{"const":"env-app"},"fn":{"type":"object"},"env":{"type":"object"},"arg":{"type":"object"}},"required":["type","fn","env","arg"],"additionalProperties":false};
const schema85 = {"description":"Finds a dynamic variable in an explicit environment.","type":"object","properties":{"type":{"const":"lookup"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."},"env":{"type":"object"}},"required":["type","name","env"],"additionalProperties":false};
const schema86 = {"description":"The explicit environment `env` with one more binding.","type":"object","properties":{"type":{"const":"extend"},"env":{"type":"object"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The dynamic variable, without its hat."},"value":{"type":"object"}},"required":["type","env","name","value"],"additionalProperties":false};
const schema87 = {"description":"The empty explicit environment.","type":"object","properties":{"type":{"const":"empty-env"}},"required":["type"],"additionalProperties":false};
const schema88 = {"description":"Display form: the hole of a context.","type":"object","properties":{"type":{"const":"hole"}},"required":["type"],"additionalProperties":false};
const schema89 = {"description":"An exact fraction that is not an integer, in lowest terms. Since version 2.","type":"object","properties":{"type":{"const":"ratio"},"numerator":{"description":"Written as the value of an `int` is.","anyOf":[{"type":"integer","minimum":-9007199254740991,"maximum":9007199254740991},{"type":"string","pattern":"^-?[1-9][0-9]*$"}]},"denominator":{"description":"2 or more, written as the value of an `int` is.","anyOf":[{"type":"integer","minimum":2,"maximum":9007199254740991},{"type":"string","pattern":"^([2-9]|[1-9][0-9]+)$"}]}},"required":["type","numerator","denominator"],"additionalProperties":false};
const schema90 = {"description":"An IEEE 754 double. Since version 2.","type":"object","properties":{"type":{"const":"float"},"value":{"description":"A JSON number, or a string for the four doubles that JSON cannot hold.","anyOf":[{"type":"number"},{"enum":["+inf.0","-inf.0","+nan.0","-0.0"]}]}},"required":["type","value"],"additionalProperties":false};
const schema91 = {"description":"A character. Since version 2.","type":"object","properties":{"type":{"const":"char"},"value":{"type":"string","pattern":"^[\\s\\S]$","description":"One Unicode code point."}},"required":["type","value"],"additionalProperties":false};
const schema92 = {"description":"Display form: a subterm that was left out to stay within the printing budget.","type":"object","properties":{"type":{"const":"elided"}},"required":["type"],"additionalProperties":false};
const schema93 = {"description":"A form that a user's module declares, such as (letcc k M). Since version 2.","type":"object","properties":{"type":{"const":"form"},"name":{"type":"string","pattern":"[\\s\\S]","description":"The name that it was declared with."},"parts":{"description":"Its parts in order, but for the variables that it binds. A plain name is a `symbol`. A part in which variables are bound is inside a `scope` for each.","type":"array","items":{"type":"object"}}},"required":["type","name","parts"],"additionalProperties":false};
const schema94 = {"description":"Binds `param` in a part of a `form`, and stands nowhere else. Since version 2.","type":"object","properties":{"type":{"const":"scope"},"param":{"type":"string","pattern":"[\\s\\S]","description":"The variable."},"body":{"type":"object"}},"required":["type","param","body"],"additionalProperties":false};
const pattern4 = new RegExp("[\\s\\S]", "u");
const pattern14 = new RegExp("^-?(0|[1-9][0-9]*)$", "u");
const pattern31 = new RegExp("^-?[1-9][0-9]*$", "u");
const pattern32 = new RegExp("^([2-9]|[1-9][0-9]+)$", "u");
const pattern33 = new RegExp("^[\\s\\S]$", "u");
const schema32 = {"description":"Evaluates the bindings in order. Each name is bound in the later bindings and in `body`. A form of `lambda-a`; the other machines read it as applications.","type":"object","properties":{"type":{"const":"let"},"bindings":{"type":"array","items":{"$ref":"#/$defs/LetBinding"}},"body":{"type":"object"}},"required":["type","bindings","body"],"additionalProperties":false};
const schema33 = {"description":"A definition in a `let`.","type":"object","properties":{"name":{"type":"string","pattern":"[\\s\\S]","description":"Absent for the wildcard _, which discards the value."},"value":{"type":"object"}},"required":["value"],"additionalProperties":false};

function validate21(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate21.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((data.type === undefined) && (missing0 = "type")) || ((data.bindings === undefined) && (missing0 = "bindings"))) || ((data.body === undefined) && (missing0 = "body"))){
validate21.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!(((key0 === "type") || (key0 === "bindings")) || (key0 === "body"))){
validate21.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.type !== undefined){
const _errs2 = errors;
if("let" !== data.type){
validate21.errors = [{instancePath:instancePath+"/type",schemaPath:"#/properties/type/const",keyword:"const",params:{allowedValue: "let"},message:"must be equal to constant"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.bindings !== undefined){
let data1 = data.bindings;
const _errs3 = errors;
if(errors === _errs3){
if(Array.isArray(data1)){
var valid1 = true;
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
let data2 = data1[i0];
const _errs5 = errors;
const _errs6 = errors;
if(errors === _errs6){
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
let missing1;
if((data2.value === undefined) && (missing1 = "value")){
validate21.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/LetBinding/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
const _errs8 = errors;
for(const key1 in data2){
if(!((key1 === "name") || (key1 === "value"))){
validate21.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/LetBinding/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs8 === errors){
if(data2.name !== undefined){
let data3 = data2.name;
const _errs9 = errors;
if(errors === _errs9){
if(typeof data3 === "string"){
if(!pattern4.test(data3)){
validate21.errors = [{instancePath:instancePath+"/bindings/" + i0+"/name",schemaPath:"#/$defs/LetBinding/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate21.errors = [{instancePath:instancePath+"/bindings/" + i0+"/name",schemaPath:"#/$defs/LetBinding/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid3 = _errs9 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data2.value !== undefined){
let data4 = data2.value;
const _errs11 = errors;
if(!(data4 && typeof data4 == "object" && !Array.isArray(data4))){
validate21.errors = [{instancePath:instancePath+"/bindings/" + i0+"/value",schemaPath:"#/$defs/LetBinding/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid3 = _errs11 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
else {
validate21.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/LetBinding/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid1 = _errs5 === errors;
if(!valid1){
break;
}
}
}
else {
validate21.errors = [{instancePath:instancePath+"/bindings",schemaPath:"#/properties/bindings/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.body !== undefined){
let data5 = data.body;
const _errs13 = errors;
if(!(data5 && typeof data5 == "object" && !Array.isArray(data5))){
validate21.errors = [{instancePath:instancePath+"/body",schemaPath:"#/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid0 = _errs13 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
else {
validate21.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate21.errors = vErrors;
return errors === 0;
}
validate21.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

const schema34 = {"description":"Scheme's letrec*: evaluates the bindings in order, with every name bound in all of them and in `body`. Names are distinct. Each machine lowers it to its own kind of recursion.","type":"object","properties":{"type":{"const":"letrec"},"bindings":{"type":"array","items":{"$ref":"#/$defs/Binding"}},"body":{"type":"object"}},"required":["type","bindings","body"],"additionalProperties":false};
const schema35 = {"description":"A name and its term.","type":"object","properties":{"name":{"type":"string","pattern":"[\\s\\S]","description":"The name."},"value":{"type":"object"}},"required":["name","value"],"additionalProperties":false};

function validate22(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate22.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((data.type === undefined) && (missing0 = "type")) || ((data.bindings === undefined) && (missing0 = "bindings"))) || ((data.body === undefined) && (missing0 = "body"))){
validate22.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!(((key0 === "type") || (key0 === "bindings")) || (key0 === "body"))){
validate22.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.type !== undefined){
const _errs2 = errors;
if("letrec" !== data.type){
validate22.errors = [{instancePath:instancePath+"/type",schemaPath:"#/properties/type/const",keyword:"const",params:{allowedValue: "letrec"},message:"must be equal to constant"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.bindings !== undefined){
let data1 = data.bindings;
const _errs3 = errors;
if(errors === _errs3){
if(Array.isArray(data1)){
var valid1 = true;
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
let data2 = data1[i0];
const _errs5 = errors;
const _errs6 = errors;
if(errors === _errs6){
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
let missing1;
if(((data2.name === undefined) && (missing1 = "name")) || ((data2.value === undefined) && (missing1 = "value"))){
validate22.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/Binding/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
const _errs8 = errors;
for(const key1 in data2){
if(!((key1 === "name") || (key1 === "value"))){
validate22.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/Binding/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs8 === errors){
if(data2.name !== undefined){
let data3 = data2.name;
const _errs9 = errors;
if(errors === _errs9){
if(typeof data3 === "string"){
if(!pattern4.test(data3)){
validate22.errors = [{instancePath:instancePath+"/bindings/" + i0+"/name",schemaPath:"#/$defs/Binding/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate22.errors = [{instancePath:instancePath+"/bindings/" + i0+"/name",schemaPath:"#/$defs/Binding/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid3 = _errs9 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data2.value !== undefined){
let data4 = data2.value;
const _errs11 = errors;
if(!(data4 && typeof data4 == "object" && !Array.isArray(data4))){
validate22.errors = [{instancePath:instancePath+"/bindings/" + i0+"/value",schemaPath:"#/$defs/Binding/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid3 = _errs11 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
else {
validate22.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/Binding/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid1 = _errs5 === errors;
if(!valid1){
break;
}
}
}
else {
validate22.errors = [{instancePath:instancePath+"/bindings",schemaPath:"#/properties/bindings/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.body !== undefined){
let data5 = data.body;
const _errs13 = errors;
if(!(data5 && typeof data5 == "object" && !Array.isArray(data5))){
validate22.errors = [{instancePath:instancePath+"/body",schemaPath:"#/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid0 = _errs13 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
else {
validate22.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate22.errors = vErrors;
return errors === 0;
}
validate22.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

const schema36 = {"description":"Binds dynamic variables while `body` runs. All the values are evaluated first, in order; of two bindings of one name the later wins.","type":"object","properties":{"type":{"const":"dlet"},"bindings":{"type":"array","items":{"$ref":"#/$defs/Binding"}},"body":{"type":"object"}},"required":["type","bindings","body"],"additionalProperties":false};

function validate23(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate23.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((data.type === undefined) && (missing0 = "type")) || ((data.bindings === undefined) && (missing0 = "bindings"))) || ((data.body === undefined) && (missing0 = "body"))){
validate23.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!(((key0 === "type") || (key0 === "bindings")) || (key0 === "body"))){
validate23.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.type !== undefined){
const _errs2 = errors;
if("dlet" !== data.type){
validate23.errors = [{instancePath:instancePath+"/type",schemaPath:"#/properties/type/const",keyword:"const",params:{allowedValue: "dlet"},message:"must be equal to constant"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.bindings !== undefined){
let data1 = data.bindings;
const _errs3 = errors;
if(errors === _errs3){
if(Array.isArray(data1)){
var valid1 = true;
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
let data2 = data1[i0];
const _errs5 = errors;
const _errs6 = errors;
if(errors === _errs6){
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
let missing1;
if(((data2.name === undefined) && (missing1 = "name")) || ((data2.value === undefined) && (missing1 = "value"))){
validate23.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/Binding/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
const _errs8 = errors;
for(const key1 in data2){
if(!((key1 === "name") || (key1 === "value"))){
validate23.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/Binding/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs8 === errors){
if(data2.name !== undefined){
let data3 = data2.name;
const _errs9 = errors;
if(errors === _errs9){
if(typeof data3 === "string"){
if(!pattern4.test(data3)){
validate23.errors = [{instancePath:instancePath+"/bindings/" + i0+"/name",schemaPath:"#/$defs/Binding/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate23.errors = [{instancePath:instancePath+"/bindings/" + i0+"/name",schemaPath:"#/$defs/Binding/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid3 = _errs9 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data2.value !== undefined){
let data4 = data2.value;
const _errs11 = errors;
if(!(data4 && typeof data4 == "object" && !Array.isArray(data4))){
validate23.errors = [{instancePath:instancePath+"/bindings/" + i0+"/value",schemaPath:"#/$defs/Binding/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid3 = _errs11 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
else {
validate23.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/Binding/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid1 = _errs5 === errors;
if(!valid1){
break;
}
}
}
else {
validate23.errors = [{instancePath:instancePath+"/bindings",schemaPath:"#/properties/bindings/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.body !== undefined){
let data5 = data.body;
const _errs13 = errors;
if(!(data5 && typeof data5 == "object" && !Array.isArray(data5))){
validate23.errors = [{instancePath:instancePath+"/body",schemaPath:"#/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid0 = _errs13 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
else {
validate23.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate23.errors = vErrors;
return errors === 0;
}
validate23.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

const schema38 = {"description":"The rec of λ∘: like `letrec`, but a definition may mention itself or a later one only if that one has a size.","type":"object","properties":{"type":{"const":"rec"},"bindings":{"type":"array","items":{"$ref":"#/$defs/RecBinding"}},"body":{"type":"object"}},"required":["type","bindings","body"],"additionalProperties":false};
const schema39 = {"description":"A definition in a `rec`.","type":"object","properties":{"name":{"type":"string","pattern":"[\\s\\S]","description":"The name."},"size":{"type":"integer","minimum":0,"maximum":9007199254740991,"description":"The size of the value's block: 2 for a function or a pair, the number of fields for a record. Absent if unknown."},"value":{"type":"object"}},"required":["name","value"],"additionalProperties":false};

function validate24(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate24.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((data.type === undefined) && (missing0 = "type")) || ((data.bindings === undefined) && (missing0 = "bindings"))) || ((data.body === undefined) && (missing0 = "body"))){
validate24.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!(((key0 === "type") || (key0 === "bindings")) || (key0 === "body"))){
validate24.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.type !== undefined){
const _errs2 = errors;
if("rec" !== data.type){
validate24.errors = [{instancePath:instancePath+"/type",schemaPath:"#/properties/type/const",keyword:"const",params:{allowedValue: "rec"},message:"must be equal to constant"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.bindings !== undefined){
let data1 = data.bindings;
const _errs3 = errors;
if(errors === _errs3){
if(Array.isArray(data1)){
var valid1 = true;
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
let data2 = data1[i0];
const _errs5 = errors;
const _errs6 = errors;
if(errors === _errs6){
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
let missing1;
if(((data2.name === undefined) && (missing1 = "name")) || ((data2.value === undefined) && (missing1 = "value"))){
validate24.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/RecBinding/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
const _errs8 = errors;
for(const key1 in data2){
if(!(((key1 === "name") || (key1 === "size")) || (key1 === "value"))){
validate24.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/RecBinding/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs8 === errors){
if(data2.name !== undefined){
let data3 = data2.name;
const _errs9 = errors;
if(errors === _errs9){
if(typeof data3 === "string"){
if(!pattern4.test(data3)){
validate24.errors = [{instancePath:instancePath+"/bindings/" + i0+"/name",schemaPath:"#/$defs/RecBinding/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate24.errors = [{instancePath:instancePath+"/bindings/" + i0+"/name",schemaPath:"#/$defs/RecBinding/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid3 = _errs9 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data2.size !== undefined){
let data4 = data2.size;
const _errs11 = errors;
if(!(((typeof data4 == "number") && (!(data4 % 1) && !isNaN(data4))) && (isFinite(data4)))){
validate24.errors = [{instancePath:instancePath+"/bindings/" + i0+"/size",schemaPath:"#/$defs/RecBinding/properties/size/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs11){
if((typeof data4 == "number") && (isFinite(data4))){
if(data4 > 9007199254740991 || isNaN(data4)){
validate24.errors = [{instancePath:instancePath+"/bindings/" + i0+"/size",schemaPath:"#/$defs/RecBinding/properties/size/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];
return false;
}
else {
if(data4 < 0 || isNaN(data4)){
validate24.errors = [{instancePath:instancePath+"/bindings/" + i0+"/size",schemaPath:"#/$defs/RecBinding/properties/size/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
}
var valid3 = _errs11 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data2.value !== undefined){
let data5 = data2.value;
const _errs13 = errors;
if(!(data5 && typeof data5 == "object" && !Array.isArray(data5))){
validate24.errors = [{instancePath:instancePath+"/bindings/" + i0+"/value",schemaPath:"#/$defs/RecBinding/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid3 = _errs13 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
}
else {
validate24.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/RecBinding/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid1 = _errs5 === errors;
if(!valid1){
break;
}
}
}
else {
validate24.errors = [{instancePath:instancePath+"/bindings",schemaPath:"#/properties/bindings/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.body !== undefined){
let data6 = data.body;
const _errs15 = errors;
if(!(data6 && typeof data6 == "object" && !Array.isArray(data6))){
validate24.errors = [{instancePath:instancePath+"/body",schemaPath:"#/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid0 = _errs15 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
else {
validate24.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate24.errors = vErrors;
return errors === 0;
}
validate24.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

const schema40 = {"description":"A record. Field names are distinct, and the fields are evaluated in order.","type":"object","properties":{"type":{"const":"record"},"fields":{"type":"array","items":{"$ref":"#/$defs/Binding"}}},"required":["type","fields"],"additionalProperties":false};

function validate25(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate25.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((data.type === undefined) && (missing0 = "type")) || ((data.fields === undefined) && (missing0 = "fields"))){
validate25.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!((key0 === "type") || (key0 === "fields"))){
validate25.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.type !== undefined){
const _errs2 = errors;
if("record" !== data.type){
validate25.errors = [{instancePath:instancePath+"/type",schemaPath:"#/properties/type/const",keyword:"const",params:{allowedValue: "record"},message:"must be equal to constant"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.fields !== undefined){
let data1 = data.fields;
const _errs3 = errors;
if(errors === _errs3){
if(Array.isArray(data1)){
var valid1 = true;
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
let data2 = data1[i0];
const _errs5 = errors;
const _errs6 = errors;
if(errors === _errs6){
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
let missing1;
if(((data2.name === undefined) && (missing1 = "name")) || ((data2.value === undefined) && (missing1 = "value"))){
validate25.errors = [{instancePath:instancePath+"/fields/" + i0,schemaPath:"#/$defs/Binding/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
const _errs8 = errors;
for(const key1 in data2){
if(!((key1 === "name") || (key1 === "value"))){
validate25.errors = [{instancePath:instancePath+"/fields/" + i0,schemaPath:"#/$defs/Binding/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs8 === errors){
if(data2.name !== undefined){
let data3 = data2.name;
const _errs9 = errors;
if(errors === _errs9){
if(typeof data3 === "string"){
if(!pattern4.test(data3)){
validate25.errors = [{instancePath:instancePath+"/fields/" + i0+"/name",schemaPath:"#/$defs/Binding/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate25.errors = [{instancePath:instancePath+"/fields/" + i0+"/name",schemaPath:"#/$defs/Binding/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid3 = _errs9 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data2.value !== undefined){
let data4 = data2.value;
const _errs11 = errors;
if(!(data4 && typeof data4 == "object" && !Array.isArray(data4))){
validate25.errors = [{instancePath:instancePath+"/fields/" + i0+"/value",schemaPath:"#/$defs/Binding/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid3 = _errs11 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/fields/" + i0,schemaPath:"#/$defs/Binding/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid1 = _errs5 === errors;
if(!valid1){
break;
}
}
}
else {
validate25.errors = [{instancePath:instancePath+"/fields",schemaPath:"#/properties/fields/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
else {
validate25.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate25.errors = vErrors;
return errors === 0;
}
validate25.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

const schema42 = {"description":"Run-time form: a configuration of λa. Every name is bound in all the blocks and in `body`, and their order has no meaning.","type":"object","properties":{"type":{"const":"heap"},"bindings":{"type":"array","items":{"$ref":"#/$defs/Binding"}},"body":{"type":"object"}},"required":["type","bindings","body"],"additionalProperties":false};

function validate26(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate26.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((data.type === undefined) && (missing0 = "type")) || ((data.bindings === undefined) && (missing0 = "bindings"))) || ((data.body === undefined) && (missing0 = "body"))){
validate26.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!(((key0 === "type") || (key0 === "bindings")) || (key0 === "body"))){
validate26.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.type !== undefined){
const _errs2 = errors;
if("heap" !== data.type){
validate26.errors = [{instancePath:instancePath+"/type",schemaPath:"#/properties/type/const",keyword:"const",params:{allowedValue: "heap"},message:"must be equal to constant"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.bindings !== undefined){
let data1 = data.bindings;
const _errs3 = errors;
if(errors === _errs3){
if(Array.isArray(data1)){
var valid1 = true;
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
let data2 = data1[i0];
const _errs5 = errors;
const _errs6 = errors;
if(errors === _errs6){
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
let missing1;
if(((data2.name === undefined) && (missing1 = "name")) || ((data2.value === undefined) && (missing1 = "value"))){
validate26.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/Binding/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
const _errs8 = errors;
for(const key1 in data2){
if(!((key1 === "name") || (key1 === "value"))){
validate26.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/Binding/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs8 === errors){
if(data2.name !== undefined){
let data3 = data2.name;
const _errs9 = errors;
if(errors === _errs9){
if(typeof data3 === "string"){
if(!pattern4.test(data3)){
validate26.errors = [{instancePath:instancePath+"/bindings/" + i0+"/name",schemaPath:"#/$defs/Binding/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate26.errors = [{instancePath:instancePath+"/bindings/" + i0+"/name",schemaPath:"#/$defs/Binding/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid3 = _errs9 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data2.value !== undefined){
let data4 = data2.value;
const _errs11 = errors;
if(!(data4 && typeof data4 == "object" && !Array.isArray(data4))){
validate26.errors = [{instancePath:instancePath+"/bindings/" + i0+"/value",schemaPath:"#/$defs/Binding/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid3 = _errs11 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/Binding/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid1 = _errs5 === errors;
if(!valid1){
break;
}
}
}
else {
validate26.errors = [{instancePath:instancePath+"/bindings",schemaPath:"#/properties/bindings/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.body !== undefined){
let data5 = data.body;
const _errs13 = errors;
if(!(data5 && typeof data5 == "object" && !Array.isArray(data5))){
validate26.errors = [{instancePath:instancePath+"/body",schemaPath:"#/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid0 = _errs13 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
else {
validate26.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate26.errors = vErrors;
return errors === 0;
}
validate26.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

const schema44 = {"description":"Run-time form: code with its environment on `cesk`. Each name in `env` is bound in `code`, and its value is a `location`.","type":"object","properties":{"type":{"const":"closure"},"env":{"type":"array","items":{"$ref":"#/$defs/Binding"}},"code":{"type":"object"}},"required":["type","env","code"],"additionalProperties":false};

function validate27(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate27.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((data.type === undefined) && (missing0 = "type")) || ((data.env === undefined) && (missing0 = "env"))) || ((data.code === undefined) && (missing0 = "code"))){
validate27.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!(((key0 === "type") || (key0 === "env")) || (key0 === "code"))){
validate27.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.type !== undefined){
const _errs2 = errors;
if("closure" !== data.type){
validate27.errors = [{instancePath:instancePath+"/type",schemaPath:"#/properties/type/const",keyword:"const",params:{allowedValue: "closure"},message:"must be equal to constant"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.env !== undefined){
let data1 = data.env;
const _errs3 = errors;
if(errors === _errs3){
if(Array.isArray(data1)){
var valid1 = true;
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
let data2 = data1[i0];
const _errs5 = errors;
const _errs6 = errors;
if(errors === _errs6){
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
let missing1;
if(((data2.name === undefined) && (missing1 = "name")) || ((data2.value === undefined) && (missing1 = "value"))){
validate27.errors = [{instancePath:instancePath+"/env/" + i0,schemaPath:"#/$defs/Binding/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
const _errs8 = errors;
for(const key1 in data2){
if(!((key1 === "name") || (key1 === "value"))){
validate27.errors = [{instancePath:instancePath+"/env/" + i0,schemaPath:"#/$defs/Binding/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs8 === errors){
if(data2.name !== undefined){
let data3 = data2.name;
const _errs9 = errors;
if(errors === _errs9){
if(typeof data3 === "string"){
if(!pattern4.test(data3)){
validate27.errors = [{instancePath:instancePath+"/env/" + i0+"/name",schemaPath:"#/$defs/Binding/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate27.errors = [{instancePath:instancePath+"/env/" + i0+"/name",schemaPath:"#/$defs/Binding/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid3 = _errs9 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data2.value !== undefined){
let data4 = data2.value;
const _errs11 = errors;
if(!(data4 && typeof data4 == "object" && !Array.isArray(data4))){
validate27.errors = [{instancePath:instancePath+"/env/" + i0+"/value",schemaPath:"#/$defs/Binding/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid3 = _errs11 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
else {
validate27.errors = [{instancePath:instancePath+"/env/" + i0,schemaPath:"#/$defs/Binding/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid1 = _errs5 === errors;
if(!valid1){
break;
}
}
}
else {
validate27.errors = [{instancePath:instancePath+"/env",schemaPath:"#/properties/env/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.code !== undefined){
let data5 = data.code;
const _errs13 = errors;
if(!(data5 && typeof data5 == "object" && !Array.isArray(data5))){
validate27.errors = [{instancePath:instancePath+"/code",schemaPath:"#/properties/code/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid0 = _errs13 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
else {
validate27.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate27.errors = vErrors;
return errors === 0;
}
validate27.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

const schema46 = {"description":"Run-time form: a future that may still become a task, with the dynamic bindings (oldest first) of its context.","type":"object","properties":{"type":{"const":"fmark"},"bindings":{"type":"array","items":{"$ref":"#/$defs/Binding"}},"body":{"type":"object"}},"required":["type","bindings","body"],"additionalProperties":false};

function validate28(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate28.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((((data.type === undefined) && (missing0 = "type")) || ((data.bindings === undefined) && (missing0 = "bindings"))) || ((data.body === undefined) && (missing0 = "body"))){
validate28.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!(((key0 === "type") || (key0 === "bindings")) || (key0 === "body"))){
validate28.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.type !== undefined){
const _errs2 = errors;
if("fmark" !== data.type){
validate28.errors = [{instancePath:instancePath+"/type",schemaPath:"#/properties/type/const",keyword:"const",params:{allowedValue: "fmark"},message:"must be equal to constant"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.bindings !== undefined){
let data1 = data.bindings;
const _errs3 = errors;
if(errors === _errs3){
if(Array.isArray(data1)){
var valid1 = true;
const len0 = data1.length;
for(let i0=0; i0<len0; i0++){
let data2 = data1[i0];
const _errs5 = errors;
const _errs6 = errors;
if(errors === _errs6){
if(data2 && typeof data2 == "object" && !Array.isArray(data2)){
let missing1;
if(((data2.name === undefined) && (missing1 = "name")) || ((data2.value === undefined) && (missing1 = "value"))){
validate28.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/Binding/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
const _errs8 = errors;
for(const key1 in data2){
if(!((key1 === "name") || (key1 === "value"))){
validate28.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/Binding/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs8 === errors){
if(data2.name !== undefined){
let data3 = data2.name;
const _errs9 = errors;
if(errors === _errs9){
if(typeof data3 === "string"){
if(!pattern4.test(data3)){
validate28.errors = [{instancePath:instancePath+"/bindings/" + i0+"/name",schemaPath:"#/$defs/Binding/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate28.errors = [{instancePath:instancePath+"/bindings/" + i0+"/name",schemaPath:"#/$defs/Binding/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid3 = _errs9 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data2.value !== undefined){
let data4 = data2.value;
const _errs11 = errors;
if(!(data4 && typeof data4 == "object" && !Array.isArray(data4))){
validate28.errors = [{instancePath:instancePath+"/bindings/" + i0+"/value",schemaPath:"#/$defs/Binding/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid3 = _errs11 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
else {
validate28.errors = [{instancePath:instancePath+"/bindings/" + i0,schemaPath:"#/$defs/Binding/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid1 = _errs5 === errors;
if(!valid1){
break;
}
}
}
else {
validate28.errors = [{instancePath:instancePath+"/bindings",schemaPath:"#/properties/bindings/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid0 = _errs3 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.body !== undefined){
let data5 = data.body;
const _errs13 = errors;
if(!(data5 && typeof data5 == "object" && !Array.isArray(data5))){
validate28.errors = [{instancePath:instancePath+"/body",schemaPath:"#/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid0 = _errs13 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
else {
validate28.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate28.errors = vErrors;
return errors === 0;
}
validate28.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};


function validate20(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate20.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
const tag0 = data.type;
if(typeof tag0 == "string"){
if(tag0 === "var"){
const _errs3 = errors;
if(errors === _errs3){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((data.type === undefined) && (missing0 = "type")) || ((data.name === undefined) && (missing0 = "name"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Var/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs5 = errors;
for(const key0 in data){
if(!((key0 === "type") || (key0 === "name"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Var/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs5 === errors){
if(data.type !== undefined){
const _errs6 = errors;
if("var" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Var/properties/type/const",keyword:"const",params:{allowedValue: "var"},message:"must be equal to constant"}];
return false;
}
var valid3 = _errs6 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data.name !== undefined){
let data1 = data.name;
const _errs7 = errors;
if(errors === _errs7){
if(typeof data1 === "string"){
if(!pattern4.test(data1)){
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Var/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Var/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid3 = _errs7 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Var/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var props0 = true;
}
else if(tag0 === "lambda"){
const _errs10 = errors;
if(errors === _errs10){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing1;
if((((data.type === undefined) && (missing1 = "type")) || ((data.param === undefined) && (missing1 = "param"))) || ((data.body === undefined) && (missing1 = "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Lambda/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
const _errs12 = errors;
for(const key1 in data){
if(!(((key1 === "type") || (key1 === "param")) || (key1 === "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Lambda/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs12 === errors){
if(data.type !== undefined){
const _errs13 = errors;
if("lambda" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Lambda/properties/type/const",keyword:"const",params:{allowedValue: "lambda"},message:"must be equal to constant"}];
return false;
}
var valid6 = _errs13 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data.param !== undefined){
let data3 = data.param;
const _errs14 = errors;
if(errors === _errs14){
if(typeof data3 === "string"){
if(!pattern4.test(data3)){
validate20.errors = [{instancePath:instancePath+"/param",schemaPath:"#/$defs/Lambda/properties/param/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/param",schemaPath:"#/$defs/Lambda/properties/param/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid6 = _errs14 === errors;
}
else {
var valid6 = true;
}
if(valid6){
if(data.body !== undefined){
let data4 = data.body;
const _errs16 = errors;
if(!(data4 && typeof data4 == "object" && !Array.isArray(data4))){
validate20.errors = [{instancePath:instancePath+"/body",schemaPath:"#/$defs/Lambda/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid6 = _errs16 === errors;
}
else {
var valid6 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Lambda/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "app"){
const _errs19 = errors;
if(errors === _errs19){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing2;
if((((data.type === undefined) && (missing2 = "type")) || ((data.fn === undefined) && (missing2 = "fn"))) || ((data.arg === undefined) && (missing2 = "arg"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/App/required",keyword:"required",params:{missingProperty: missing2},message:"must have required property '"+missing2+"'"}];
return false;
}
else {
const _errs21 = errors;
for(const key2 in data){
if(!(((key2 === "type") || (key2 === "fn")) || (key2 === "arg"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/App/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key2},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs21 === errors){
if(data.type !== undefined){
const _errs22 = errors;
if("app" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/App/properties/type/const",keyword:"const",params:{allowedValue: "app"},message:"must be equal to constant"}];
return false;
}
var valid9 = _errs22 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data.fn !== undefined){
let data6 = data.fn;
const _errs23 = errors;
if(!(data6 && typeof data6 == "object" && !Array.isArray(data6))){
validate20.errors = [{instancePath:instancePath+"/fn",schemaPath:"#/$defs/App/properties/fn/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid9 = _errs23 === errors;
}
else {
var valid9 = true;
}
if(valid9){
if(data.arg !== undefined){
let data7 = data.arg;
const _errs25 = errors;
if(!(data7 && typeof data7 == "object" && !Array.isArray(data7))){
validate20.errors = [{instancePath:instancePath+"/arg",schemaPath:"#/$defs/App/properties/arg/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid9 = _errs25 === errors;
}
else {
var valid9 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/App/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "if"){
const _errs28 = errors;
if(errors === _errs28){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing3;
if(((((data.type === undefined) && (missing3 = "type")) || ((data.test === undefined) && (missing3 = "test"))) || ((data.consequent === undefined) && (missing3 = "consequent"))) || ((data.alternative === undefined) && (missing3 = "alternative"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/If/required",keyword:"required",params:{missingProperty: missing3},message:"must have required property '"+missing3+"'"}];
return false;
}
else {
const _errs30 = errors;
for(const key3 in data){
if(!((((key3 === "type") || (key3 === "test")) || (key3 === "consequent")) || (key3 === "alternative"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/If/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key3},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs30 === errors){
if(data.type !== undefined){
const _errs31 = errors;
if("if" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/If/properties/type/const",keyword:"const",params:{allowedValue: "if"},message:"must be equal to constant"}];
return false;
}
var valid12 = _errs31 === errors;
}
else {
var valid12 = true;
}
if(valid12){
if(data.test !== undefined){
let data9 = data.test;
const _errs32 = errors;
if(!(data9 && typeof data9 == "object" && !Array.isArray(data9))){
validate20.errors = [{instancePath:instancePath+"/test",schemaPath:"#/$defs/If/properties/test/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid12 = _errs32 === errors;
}
else {
var valid12 = true;
}
if(valid12){
if(data.consequent !== undefined){
let data10 = data.consequent;
const _errs34 = errors;
if(!(data10 && typeof data10 == "object" && !Array.isArray(data10))){
validate20.errors = [{instancePath:instancePath+"/consequent",schemaPath:"#/$defs/If/properties/consequent/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid12 = _errs34 === errors;
}
else {
var valid12 = true;
}
if(valid12){
if(data.alternative !== undefined){
let data11 = data.alternative;
const _errs36 = errors;
if(!(data11 && typeof data11 == "object" && !Array.isArray(data11))){
validate20.errors = [{instancePath:instancePath+"/alternative",schemaPath:"#/$defs/If/properties/alternative/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid12 = _errs36 === errors;
}
else {
var valid12 = true;
}
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/If/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "let"){
if(!(validate21(data, {instancePath,parentData,parentDataProperty,rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate21.errors : vErrors.concat(validate21.errors);
errors = vErrors.length;
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "letrec"){
if(!(validate22(data, {instancePath,parentData,parentDataProperty,rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate22.errors : vErrors.concat(validate22.errors);
errors = vErrors.length;
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "int"){
const _errs41 = errors;
if(errors === _errs41){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing4;
if(((data.type === undefined) && (missing4 = "type")) || ((data.value === undefined) && (missing4 = "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Int/required",keyword:"required",params:{missingProperty: missing4},message:"must have required property '"+missing4+"'"}];
return false;
}
else {
const _errs43 = errors;
for(const key4 in data){
if(!((key4 === "type") || (key4 === "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Int/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key4},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs43 === errors){
if(data.type !== undefined){
const _errs44 = errors;
if("int" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Int/properties/type/const",keyword:"const",params:{allowedValue: "int"},message:"must be equal to constant"}];
return false;
}
var valid17 = _errs44 === errors;
}
else {
var valid17 = true;
}
if(valid17){
if(data.value !== undefined){
let data13 = data.value;
const _errs45 = errors;
const _errs46 = errors;
let valid18 = false;
const _errs47 = errors;
if(!(((typeof data13 == "number") && (!(data13 % 1) && !isNaN(data13))) && (isFinite(data13)))){
const err0 = {instancePath:instancePath+"/value",schemaPath:"#/$defs/Int/properties/value/anyOf/0/type",keyword:"type",params:{type: "integer"},message:"must be integer"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(errors === _errs47){
if((typeof data13 == "number") && (isFinite(data13))){
if(data13 > 9007199254740991 || isNaN(data13)){
const err1 = {instancePath:instancePath+"/value",schemaPath:"#/$defs/Int/properties/value/anyOf/0/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
else {
if(data13 < -9007199254740991 || isNaN(data13)){
const err2 = {instancePath:instancePath+"/value",schemaPath:"#/$defs/Int/properties/value/anyOf/0/minimum",keyword:"minimum",params:{comparison: ">=", limit: -9007199254740991},message:"must be >= -9007199254740991"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
}
}
}
}
var _valid0 = _errs47 === errors;
valid18 = valid18 || _valid0;
const _errs49 = errors;
if(errors === _errs49){
if(typeof data13 === "string"){
if(!pattern14.test(data13)){
const err3 = {instancePath:instancePath+"/value",schemaPath:"#/$defs/Int/properties/value/anyOf/1/pattern",keyword:"pattern",params:{pattern: "^-?(0|[1-9][0-9]*)$"},message:"must match pattern \""+"^-?(0|[1-9][0-9]*)$"+"\""};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
}
else {
const err4 = {instancePath:instancePath+"/value",schemaPath:"#/$defs/Int/properties/value/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
}
var _valid0 = _errs49 === errors;
valid18 = valid18 || _valid0;
if(!valid18){
const err5 = {instancePath:instancePath+"/value",schemaPath:"#/$defs/Int/properties/value/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
validate20.errors = vErrors;
return false;
}
else {
errors = _errs46;
if(vErrors !== null){
if(_errs46){
vErrors.length = _errs46;
}
else {
vErrors = null;
}
}
}
var valid17 = _errs45 === errors;
}
else {
var valid17 = true;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Int/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "bool"){
const _errs52 = errors;
if(errors === _errs52){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing5;
if(((data.type === undefined) && (missing5 = "type")) || ((data.value === undefined) && (missing5 = "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Bool/required",keyword:"required",params:{missingProperty: missing5},message:"must have required property '"+missing5+"'"}];
return false;
}
else {
const _errs54 = errors;
for(const key5 in data){
if(!((key5 === "type") || (key5 === "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Bool/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key5},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs54 === errors){
if(data.type !== undefined){
const _errs55 = errors;
if("bool" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Bool/properties/type/const",keyword:"const",params:{allowedValue: "bool"},message:"must be equal to constant"}];
return false;
}
var valid21 = _errs55 === errors;
}
else {
var valid21 = true;
}
if(valid21){
if(data.value !== undefined){
const _errs56 = errors;
if(typeof data.value !== "boolean"){
validate20.errors = [{instancePath:instancePath+"/value",schemaPath:"#/$defs/Bool/properties/value/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid21 = _errs56 === errors;
}
else {
var valid21 = true;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Bool/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "string"){
const _errs59 = errors;
if(errors === _errs59){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing6;
if(((data.type === undefined) && (missing6 = "type")) || ((data.value === undefined) && (missing6 = "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Str/required",keyword:"required",params:{missingProperty: missing6},message:"must have required property '"+missing6+"'"}];
return false;
}
else {
const _errs61 = errors;
for(const key6 in data){
if(!((key6 === "type") || (key6 === "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Str/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key6},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs61 === errors){
if(data.type !== undefined){
const _errs62 = errors;
if("string" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Str/properties/type/const",keyword:"const",params:{allowedValue: "string"},message:"must be equal to constant"}];
return false;
}
var valid24 = _errs62 === errors;
}
else {
var valid24 = true;
}
if(valid24){
if(data.value !== undefined){
const _errs63 = errors;
if(typeof data.value !== "string"){
validate20.errors = [{instancePath:instancePath+"/value",schemaPath:"#/$defs/Str/properties/value/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid24 = _errs63 === errors;
}
else {
var valid24 = true;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Str/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "symbol"){
const _errs66 = errors;
if(errors === _errs66){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing7;
if(((data.type === undefined) && (missing7 = "type")) || ((data.name === undefined) && (missing7 = "name"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Sym/required",keyword:"required",params:{missingProperty: missing7},message:"must have required property '"+missing7+"'"}];
return false;
}
else {
const _errs68 = errors;
for(const key7 in data){
if(!((key7 === "type") || (key7 === "name"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Sym/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key7},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs68 === errors){
if(data.type !== undefined){
const _errs69 = errors;
if("symbol" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Sym/properties/type/const",keyword:"const",params:{allowedValue: "symbol"},message:"must be equal to constant"}];
return false;
}
var valid27 = _errs69 === errors;
}
else {
var valid27 = true;
}
if(valid27){
if(data.name !== undefined){
const _errs70 = errors;
if(typeof data.name !== "string"){
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Sym/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid27 = _errs70 === errors;
}
else {
var valid27 = true;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Sym/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "nil"){
const _errs73 = errors;
if(errors === _errs73){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing8;
if((data.type === undefined) && (missing8 = "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Nil/required",keyword:"required",params:{missingProperty: missing8},message:"must have required property '"+missing8+"'"}];
return false;
}
else {
const _errs75 = errors;
for(const key8 in data){
if(!(key8 === "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Nil/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key8},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs75 === errors){
if(data.type !== undefined){
if("nil" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Nil/properties/type/const",keyword:"const",params:{allowedValue: "nil"},message:"must be equal to constant"}];
return false;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Nil/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "void"){
const _errs78 = errors;
if(errors === _errs78){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing9;
if((data.type === undefined) && (missing9 = "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Void/required",keyword:"required",params:{missingProperty: missing9},message:"must have required property '"+missing9+"'"}];
return false;
}
else {
const _errs80 = errors;
for(const key9 in data){
if(!(key9 === "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Void/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key9},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs80 === errors){
if(data.type !== undefined){
if("void" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Void/properties/type/const",keyword:"const",params:{allowedValue: "void"},message:"must be equal to constant"}];
return false;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Void/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "pair"){
const _errs83 = errors;
if(errors === _errs83){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing10;
if((((data.type === undefined) && (missing10 = "type")) || ((data.car === undefined) && (missing10 = "car"))) || ((data.cdr === undefined) && (missing10 = "cdr"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Pair/required",keyword:"required",params:{missingProperty: missing10},message:"must have required property '"+missing10+"'"}];
return false;
}
else {
const _errs85 = errors;
for(const key10 in data){
if(!(((key10 === "type") || (key10 === "car")) || (key10 === "cdr"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Pair/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key10},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs85 === errors){
if(data.type !== undefined){
const _errs86 = errors;
if("pair" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Pair/properties/type/const",keyword:"const",params:{allowedValue: "pair"},message:"must be equal to constant"}];
return false;
}
var valid36 = _errs86 === errors;
}
else {
var valid36 = true;
}
if(valid36){
if(data.car !== undefined){
let data23 = data.car;
const _errs87 = errors;
if(!(data23 && typeof data23 == "object" && !Array.isArray(data23))){
validate20.errors = [{instancePath:instancePath+"/car",schemaPath:"#/$defs/Pair/properties/car/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid36 = _errs87 === errors;
}
else {
var valid36 = true;
}
if(valid36){
if(data.cdr !== undefined){
let data24 = data.cdr;
const _errs89 = errors;
if(!(data24 && typeof data24 == "object" && !Array.isArray(data24))){
validate20.errors = [{instancePath:instancePath+"/cdr",schemaPath:"#/$defs/Pair/properties/cdr/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid36 = _errs89 === errors;
}
else {
var valid36 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Pair/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "prim"){
const _errs92 = errors;
if(errors === _errs92){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing11;
if((((data.type === undefined) && (missing11 = "type")) || ((data.name === undefined) && (missing11 = "name"))) || ((data.args === undefined) && (missing11 = "args"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Prim/required",keyword:"required",params:{missingProperty: missing11},message:"must have required property '"+missing11+"'"}];
return false;
}
else {
const _errs94 = errors;
for(const key11 in data){
if(!(((key11 === "type") || (key11 === "name")) || (key11 === "args"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Prim/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key11},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs94 === errors){
if(data.type !== undefined){
const _errs95 = errors;
if("prim" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Prim/properties/type/const",keyword:"const",params:{allowedValue: "prim"},message:"must be equal to constant"}];
return false;
}
var valid39 = _errs95 === errors;
}
else {
var valid39 = true;
}
if(valid39){
if(data.name !== undefined){
let data26 = data.name;
const _errs96 = errors;
if(errors === _errs96){
if(typeof data26 === "string"){
if(!pattern4.test(data26)){
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Prim/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Prim/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid39 = _errs96 === errors;
}
else {
var valid39 = true;
}
if(valid39){
if(data.args !== undefined){
let data27 = data.args;
const _errs98 = errors;
if(errors === _errs98){
if(Array.isArray(data27)){
var valid40 = true;
const len0 = data27.length;
for(let i0=0; i0<len0; i0++){
let data28 = data27[i0];
const _errs100 = errors;
if(!(data28 && typeof data28 == "object" && !Array.isArray(data28))){
validate20.errors = [{instancePath:instancePath+"/args/" + i0,schemaPath:"#/$defs/Prim/properties/args/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid40 = _errs100 === errors;
if(!valid40){
break;
}
}
}
else {
validate20.errors = [{instancePath:instancePath+"/args",schemaPath:"#/$defs/Prim/properties/args/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid39 = _errs98 === errors;
}
else {
var valid39 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Prim/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "sigma"){
const _errs103 = errors;
if(errors === _errs103){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing12;
if((((data.type === undefined) && (missing12 = "type")) || ((data.target === undefined) && (missing12 = "target"))) || ((data.body === undefined) && (missing12 = "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Sigma/required",keyword:"required",params:{missingProperty: missing12},message:"must have required property '"+missing12+"'"}];
return false;
}
else {
const _errs105 = errors;
for(const key12 in data){
if(!(((key12 === "type") || (key12 === "target")) || (key12 === "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Sigma/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key12},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs105 === errors){
if(data.type !== undefined){
const _errs106 = errors;
if("sigma" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Sigma/properties/type/const",keyword:"const",params:{allowedValue: "sigma"},message:"must be equal to constant"}];
return false;
}
var valid43 = _errs106 === errors;
}
else {
var valid43 = true;
}
if(valid43){
if(data.target !== undefined){
let data30 = data.target;
const _errs107 = errors;
if(!(data30 && typeof data30 == "object" && !Array.isArray(data30))){
validate20.errors = [{instancePath:instancePath+"/target",schemaPath:"#/$defs/Sigma/properties/target/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid43 = _errs107 === errors;
}
else {
var valid43 = true;
}
if(valid43){
if(data.body !== undefined){
let data31 = data.body;
const _errs109 = errors;
if(!(data31 && typeof data31 == "object" && !Array.isArray(data31))){
validate20.errors = [{instancePath:instancePath+"/body",schemaPath:"#/$defs/Sigma/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid43 = _errs109 === errors;
}
else {
var valid43 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Sigma/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "delabel"){
const _errs112 = errors;
if(errors === _errs112){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing13;
if((((data.type === undefined) && (missing13 = "type")) || ((data.target === undefined) && (missing13 = "target"))) || ((data.consumer === undefined) && (missing13 = "consumer"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Delabel/required",keyword:"required",params:{missingProperty: missing13},message:"must have required property '"+missing13+"'"}];
return false;
}
else {
const _errs114 = errors;
for(const key13 in data){
if(!(((key13 === "type") || (key13 === "target")) || (key13 === "consumer"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Delabel/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key13},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs114 === errors){
if(data.type !== undefined){
const _errs115 = errors;
if("delabel" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Delabel/properties/type/const",keyword:"const",params:{allowedValue: "delabel"},message:"must be equal to constant"}];
return false;
}
var valid46 = _errs115 === errors;
}
else {
var valid46 = true;
}
if(valid46){
if(data.target !== undefined){
let data33 = data.target;
const _errs116 = errors;
if(!(data33 && typeof data33 == "object" && !Array.isArray(data33))){
validate20.errors = [{instancePath:instancePath+"/target",schemaPath:"#/$defs/Delabel/properties/target/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid46 = _errs116 === errors;
}
else {
var valid46 = true;
}
if(valid46){
if(data.consumer !== undefined){
let data34 = data.consumer;
const _errs118 = errors;
if(!(data34 && typeof data34 == "object" && !Array.isArray(data34))){
validate20.errors = [{instancePath:instancePath+"/consumer",schemaPath:"#/$defs/Delabel/properties/consumer/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid46 = _errs118 === errors;
}
else {
var valid46 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Delabel/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "dvar"){
const _errs121 = errors;
if(errors === _errs121){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing14;
if(((data.type === undefined) && (missing14 = "type")) || ((data.name === undefined) && (missing14 = "name"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Dvar/required",keyword:"required",params:{missingProperty: missing14},message:"must have required property '"+missing14+"'"}];
return false;
}
else {
const _errs123 = errors;
for(const key14 in data){
if(!((key14 === "type") || (key14 === "name"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Dvar/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key14},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs123 === errors){
if(data.type !== undefined){
const _errs124 = errors;
if("dvar" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Dvar/properties/type/const",keyword:"const",params:{allowedValue: "dvar"},message:"must be equal to constant"}];
return false;
}
var valid49 = _errs124 === errors;
}
else {
var valid49 = true;
}
if(valid49){
if(data.name !== undefined){
let data36 = data.name;
const _errs125 = errors;
if(errors === _errs125){
if(typeof data36 === "string"){
if(!pattern4.test(data36)){
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Dvar/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Dvar/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid49 = _errs125 === errors;
}
else {
var valid49 = true;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Dvar/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "dlambda"){
const _errs128 = errors;
if(errors === _errs128){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing15;
if((((data.type === undefined) && (missing15 = "type")) || ((data.param === undefined) && (missing15 = "param"))) || ((data.body === undefined) && (missing15 = "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Dlambda/required",keyword:"required",params:{missingProperty: missing15},message:"must have required property '"+missing15+"'"}];
return false;
}
else {
const _errs130 = errors;
for(const key15 in data){
if(!(((key15 === "type") || (key15 === "param")) || (key15 === "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Dlambda/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key15},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs130 === errors){
if(data.type !== undefined){
const _errs131 = errors;
if("dlambda" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Dlambda/properties/type/const",keyword:"const",params:{allowedValue: "dlambda"},message:"must be equal to constant"}];
return false;
}
var valid52 = _errs131 === errors;
}
else {
var valid52 = true;
}
if(valid52){
if(data.param !== undefined){
let data38 = data.param;
const _errs132 = errors;
if(errors === _errs132){
if(typeof data38 === "string"){
if(!pattern4.test(data38)){
validate20.errors = [{instancePath:instancePath+"/param",schemaPath:"#/$defs/Dlambda/properties/param/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/param",schemaPath:"#/$defs/Dlambda/properties/param/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid52 = _errs132 === errors;
}
else {
var valid52 = true;
}
if(valid52){
if(data.body !== undefined){
let data39 = data.body;
const _errs134 = errors;
if(!(data39 && typeof data39 == "object" && !Array.isArray(data39))){
validate20.errors = [{instancePath:instancePath+"/body",schemaPath:"#/$defs/Dlambda/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid52 = _errs134 === errors;
}
else {
var valid52 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Dlambda/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "dlet"){
if(!(validate23(data, {instancePath,parentData,parentDataProperty,rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
errors = vErrors.length;
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "dset"){
const _errs138 = errors;
if(errors === _errs138){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing16;
if((((data.type === undefined) && (missing16 = "type")) || ((data.name === undefined) && (missing16 = "name"))) || ((data.value === undefined) && (missing16 = "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Dset/required",keyword:"required",params:{missingProperty: missing16},message:"must have required property '"+missing16+"'"}];
return false;
}
else {
const _errs140 = errors;
for(const key16 in data){
if(!(((key16 === "type") || (key16 === "name")) || (key16 === "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Dset/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key16},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs140 === errors){
if(data.type !== undefined){
const _errs141 = errors;
if("dset" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Dset/properties/type/const",keyword:"const",params:{allowedValue: "dset"},message:"must be equal to constant"}];
return false;
}
var valid56 = _errs141 === errors;
}
else {
var valid56 = true;
}
if(valid56){
if(data.name !== undefined){
let data41 = data.name;
const _errs142 = errors;
if(errors === _errs142){
if(typeof data41 === "string"){
if(!pattern4.test(data41)){
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Dset/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Dset/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid56 = _errs142 === errors;
}
else {
var valid56 = true;
}
if(valid56){
if(data.value !== undefined){
let data42 = data.value;
const _errs144 = errors;
if(!(data42 && typeof data42 == "object" && !Array.isArray(data42))){
validate20.errors = [{instancePath:instancePath+"/value",schemaPath:"#/$defs/Dset/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid56 = _errs144 === errors;
}
else {
var valid56 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Dset/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "dupp"){
const _errs147 = errors;
if(errors === _errs147){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing17;
if((((data.type === undefined) && (missing17 = "type")) || ((data.name === undefined) && (missing17 = "name"))) || ((data.fn === undefined) && (missing17 = "fn"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Dupp/required",keyword:"required",params:{missingProperty: missing17},message:"must have required property '"+missing17+"'"}];
return false;
}
else {
const _errs149 = errors;
for(const key17 in data){
if(!(((key17 === "type") || (key17 === "name")) || (key17 === "fn"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Dupp/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key17},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs149 === errors){
if(data.type !== undefined){
const _errs150 = errors;
if("dupp" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Dupp/properties/type/const",keyword:"const",params:{allowedValue: "dupp"},message:"must be equal to constant"}];
return false;
}
var valid59 = _errs150 === errors;
}
else {
var valid59 = true;
}
if(valid59){
if(data.name !== undefined){
let data44 = data.name;
const _errs151 = errors;
if(errors === _errs151){
if(typeof data44 === "string"){
if(!pattern4.test(data44)){
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Dupp/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Dupp/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid59 = _errs151 === errors;
}
else {
var valid59 = true;
}
if(valid59){
if(data.fn !== undefined){
let data45 = data.fn;
const _errs153 = errors;
if(!(data45 && typeof data45 == "object" && !Array.isArray(data45))){
validate20.errors = [{instancePath:instancePath+"/fn",schemaPath:"#/$defs/Dupp/properties/fn/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid59 = _errs153 === errors;
}
else {
var valid59 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Dupp/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "abort"){
const _errs156 = errors;
if(errors === _errs156){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing18;
if(((data.type === undefined) && (missing18 = "type")) || ((data.body === undefined) && (missing18 = "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Abort/required",keyword:"required",params:{missingProperty: missing18},message:"must have required property '"+missing18+"'"}];
return false;
}
else {
const _errs158 = errors;
for(const key18 in data){
if(!((key18 === "type") || (key18 === "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Abort/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key18},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs158 === errors){
if(data.type !== undefined){
const _errs159 = errors;
if("abort" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Abort/properties/type/const",keyword:"const",params:{allowedValue: "abort"},message:"must be equal to constant"}];
return false;
}
var valid62 = _errs159 === errors;
}
else {
var valid62 = true;
}
if(valid62){
if(data.body !== undefined){
let data47 = data.body;
const _errs160 = errors;
if(!(data47 && typeof data47 == "object" && !Array.isArray(data47))){
validate20.errors = [{instancePath:instancePath+"/body",schemaPath:"#/$defs/Abort/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid62 = _errs160 === errors;
}
else {
var valid62 = true;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Abort/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "handle"){
const _errs163 = errors;
if(errors === _errs163){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing19;
if((((data.type === undefined) && (missing19 = "type")) || ((data.handler === undefined) && (missing19 = "handler"))) || ((data.body === undefined) && (missing19 = "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Handle/required",keyword:"required",params:{missingProperty: missing19},message:"must have required property '"+missing19+"'"}];
return false;
}
else {
const _errs165 = errors;
for(const key19 in data){
if(!(((key19 === "type") || (key19 === "handler")) || (key19 === "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Handle/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key19},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs165 === errors){
if(data.type !== undefined){
const _errs166 = errors;
if("handle" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Handle/properties/type/const",keyword:"const",params:{allowedValue: "handle"},message:"must be equal to constant"}];
return false;
}
var valid65 = _errs166 === errors;
}
else {
var valid65 = true;
}
if(valid65){
if(data.handler !== undefined){
let data49 = data.handler;
const _errs167 = errors;
if(!(data49 && typeof data49 == "object" && !Array.isArray(data49))){
validate20.errors = [{instancePath:instancePath+"/handler",schemaPath:"#/$defs/Handle/properties/handler/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid65 = _errs167 === errors;
}
else {
var valid65 = true;
}
if(valid65){
if(data.body !== undefined){
let data50 = data.body;
const _errs169 = errors;
if(!(data50 && typeof data50 == "object" && !Array.isArray(data50))){
validate20.errors = [{instancePath:instancePath+"/body",schemaPath:"#/$defs/Handle/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid65 = _errs169 === errors;
}
else {
var valid65 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Handle/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "raise"){
const _errs172 = errors;
if(errors === _errs172){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing20;
if(((data.type === undefined) && (missing20 = "type")) || ((data.value === undefined) && (missing20 = "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Raise/required",keyword:"required",params:{missingProperty: missing20},message:"must have required property '"+missing20+"'"}];
return false;
}
else {
const _errs174 = errors;
for(const key20 in data){
if(!((key20 === "type") || (key20 === "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Raise/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key20},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs174 === errors){
if(data.type !== undefined){
const _errs175 = errors;
if("raise" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Raise/properties/type/const",keyword:"const",params:{allowedValue: "raise"},message:"must be equal to constant"}];
return false;
}
var valid68 = _errs175 === errors;
}
else {
var valid68 = true;
}
if(valid68){
if(data.value !== undefined){
let data52 = data.value;
const _errs176 = errors;
if(!(data52 && typeof data52 == "object" && !Array.isArray(data52))){
validate20.errors = [{instancePath:instancePath+"/value",schemaPath:"#/$defs/Raise/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid68 = _errs176 === errors;
}
else {
var valid68 = true;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Raise/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "monitor"){
const _errs179 = errors;
if(errors === _errs179){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing21;
if((((data.type === undefined) && (missing21 = "type")) || ((data.handler === undefined) && (missing21 = "handler"))) || ((data.body === undefined) && (missing21 = "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Monitor/required",keyword:"required",params:{missingProperty: missing21},message:"must have required property '"+missing21+"'"}];
return false;
}
else {
const _errs181 = errors;
for(const key21 in data){
if(!(((key21 === "type") || (key21 === "handler")) || (key21 === "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Monitor/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key21},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs181 === errors){
if(data.type !== undefined){
const _errs182 = errors;
if("monitor" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Monitor/properties/type/const",keyword:"const",params:{allowedValue: "monitor"},message:"must be equal to constant"}];
return false;
}
var valid71 = _errs182 === errors;
}
else {
var valid71 = true;
}
if(valid71){
if(data.handler !== undefined){
let data54 = data.handler;
const _errs183 = errors;
if(!(data54 && typeof data54 == "object" && !Array.isArray(data54))){
validate20.errors = [{instancePath:instancePath+"/handler",schemaPath:"#/$defs/Monitor/properties/handler/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid71 = _errs183 === errors;
}
else {
var valid71 = true;
}
if(valid71){
if(data.body !== undefined){
let data55 = data.body;
const _errs185 = errors;
if(!(data55 && typeof data55 == "object" && !Array.isArray(data55))){
validate20.errors = [{instancePath:instancePath+"/body",schemaPath:"#/$defs/Monitor/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid71 = _errs185 === errors;
}
else {
var valid71 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Monitor/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "signal"){
const _errs188 = errors;
if(errors === _errs188){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing22;
if((((data.type === undefined) && (missing22 = "type")) || ((data.resumable === undefined) && (missing22 = "resumable"))) || ((data.value === undefined) && (missing22 = "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Signal/required",keyword:"required",params:{missingProperty: missing22},message:"must have required property '"+missing22+"'"}];
return false;
}
else {
const _errs190 = errors;
for(const key22 in data){
if(!(((key22 === "type") || (key22 === "resumable")) || (key22 === "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Signal/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key22},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs190 === errors){
if(data.type !== undefined){
const _errs191 = errors;
if("signal" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Signal/properties/type/const",keyword:"const",params:{allowedValue: "signal"},message:"must be equal to constant"}];
return false;
}
var valid74 = _errs191 === errors;
}
else {
var valid74 = true;
}
if(valid74){
if(data.resumable !== undefined){
let data57 = data.resumable;
const _errs192 = errors;
if(!(data57 && typeof data57 == "object" && !Array.isArray(data57))){
validate20.errors = [{instancePath:instancePath+"/resumable",schemaPath:"#/$defs/Signal/properties/resumable/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid74 = _errs192 === errors;
}
else {
var valid74 = true;
}
if(valid74){
if(data.value !== undefined){
let data58 = data.value;
const _errs194 = errors;
if(!(data58 && typeof data58 == "object" && !Array.isArray(data58))){
validate20.errors = [{instancePath:instancePath+"/value",schemaPath:"#/$defs/Signal/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid74 = _errs194 === errors;
}
else {
var valid74 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Signal/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "future"){
const _errs197 = errors;
if(errors === _errs197){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing23;
if(((data.type === undefined) && (missing23 = "type")) || ((data.body === undefined) && (missing23 = "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Future/required",keyword:"required",params:{missingProperty: missing23},message:"must have required property '"+missing23+"'"}];
return false;
}
else {
const _errs199 = errors;
for(const key23 in data){
if(!((key23 === "type") || (key23 === "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Future/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key23},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs199 === errors){
if(data.type !== undefined){
const _errs200 = errors;
if("future" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Future/properties/type/const",keyword:"const",params:{allowedValue: "future"},message:"must be equal to constant"}];
return false;
}
var valid77 = _errs200 === errors;
}
else {
var valid77 = true;
}
if(valid77){
if(data.body !== undefined){
let data60 = data.body;
const _errs201 = errors;
if(!(data60 && typeof data60 == "object" && !Array.isArray(data60))){
validate20.errors = [{instancePath:instancePath+"/body",schemaPath:"#/$defs/Future/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid77 = _errs201 === errors;
}
else {
var valid77 = true;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Future/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "reset"){
const _errs204 = errors;
if(errors === _errs204){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing24;
if((((data.type === undefined) && (missing24 = "type")) || ((data.prompt === undefined) && (missing24 = "prompt"))) || ((data.body === undefined) && (missing24 = "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Reset/required",keyword:"required",params:{missingProperty: missing24},message:"must have required property '"+missing24+"'"}];
return false;
}
else {
const _errs206 = errors;
for(const key24 in data){
if(!(((key24 === "type") || (key24 === "prompt")) || (key24 === "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Reset/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key24},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs206 === errors){
if(data.type !== undefined){
const _errs207 = errors;
if("reset" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Reset/properties/type/const",keyword:"const",params:{allowedValue: "reset"},message:"must be equal to constant"}];
return false;
}
var valid80 = _errs207 === errors;
}
else {
var valid80 = true;
}
if(valid80){
if(data.prompt !== undefined){
let data62 = data.prompt;
const _errs208 = errors;
if(errors === _errs208){
if(typeof data62 === "string"){
if(!pattern4.test(data62)){
validate20.errors = [{instancePath:instancePath+"/prompt",schemaPath:"#/$defs/Reset/properties/prompt/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/prompt",schemaPath:"#/$defs/Reset/properties/prompt/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid80 = _errs208 === errors;
}
else {
var valid80 = true;
}
if(valid80){
if(data.body !== undefined){
let data63 = data.body;
const _errs210 = errors;
if(!(data63 && typeof data63 == "object" && !Array.isArray(data63))){
validate20.errors = [{instancePath:instancePath+"/body",schemaPath:"#/$defs/Reset/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid80 = _errs210 === errors;
}
else {
var valid80 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Reset/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "shift"){
const _errs213 = errors;
if(errors === _errs213){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing25;
if(((((data.type === undefined) && (missing25 = "type")) || ((data.prompt === undefined) && (missing25 = "prompt"))) || ((data.param === undefined) && (missing25 = "param"))) || ((data.body === undefined) && (missing25 = "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Shift/required",keyword:"required",params:{missingProperty: missing25},message:"must have required property '"+missing25+"'"}];
return false;
}
else {
const _errs215 = errors;
for(const key25 in data){
if(!((((key25 === "type") || (key25 === "prompt")) || (key25 === "param")) || (key25 === "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Shift/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key25},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs215 === errors){
if(data.type !== undefined){
const _errs216 = errors;
if("shift" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Shift/properties/type/const",keyword:"const",params:{allowedValue: "shift"},message:"must be equal to constant"}];
return false;
}
var valid83 = _errs216 === errors;
}
else {
var valid83 = true;
}
if(valid83){
if(data.prompt !== undefined){
let data65 = data.prompt;
const _errs217 = errors;
if(errors === _errs217){
if(typeof data65 === "string"){
if(!pattern4.test(data65)){
validate20.errors = [{instancePath:instancePath+"/prompt",schemaPath:"#/$defs/Shift/properties/prompt/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/prompt",schemaPath:"#/$defs/Shift/properties/prompt/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid83 = _errs217 === errors;
}
else {
var valid83 = true;
}
if(valid83){
if(data.param !== undefined){
let data66 = data.param;
const _errs219 = errors;
if(errors === _errs219){
if(typeof data66 === "string"){
if(!pattern4.test(data66)){
validate20.errors = [{instancePath:instancePath+"/param",schemaPath:"#/$defs/Shift/properties/param/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/param",schemaPath:"#/$defs/Shift/properties/param/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid83 = _errs219 === errors;
}
else {
var valid83 = true;
}
if(valid83){
if(data.body !== undefined){
let data67 = data.body;
const _errs221 = errors;
if(!(data67 && typeof data67 == "object" && !Array.isArray(data67))){
validate20.errors = [{instancePath:instancePath+"/body",schemaPath:"#/$defs/Shift/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid83 = _errs221 === errors;
}
else {
var valid83 = true;
}
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Shift/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "rec"){
if(!(validate24(data, {instancePath,parentData,parentDataProperty,rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate24.errors : vErrors.concat(validate24.errors);
errors = vErrors.length;
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "record"){
if(!(validate25(data, {instancePath,parentData,parentDataProperty,rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate25.errors : vErrors.concat(validate25.errors);
errors = vErrors.length;
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "select"){
const _errs226 = errors;
if(errors === _errs226){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing26;
if((((data.type === undefined) && (missing26 = "type")) || ((data.record === undefined) && (missing26 = "record"))) || ((data.field === undefined) && (missing26 = "field"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Select/required",keyword:"required",params:{missingProperty: missing26},message:"must have required property '"+missing26+"'"}];
return false;
}
else {
const _errs228 = errors;
for(const key26 in data){
if(!(((key26 === "type") || (key26 === "record")) || (key26 === "field"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Select/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key26},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs228 === errors){
if(data.type !== undefined){
const _errs229 = errors;
if("select" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Select/properties/type/const",keyword:"const",params:{allowedValue: "select"},message:"must be equal to constant"}];
return false;
}
var valid88 = _errs229 === errors;
}
else {
var valid88 = true;
}
if(valid88){
if(data.record !== undefined){
let data69 = data.record;
const _errs230 = errors;
if(!(data69 && typeof data69 == "object" && !Array.isArray(data69))){
validate20.errors = [{instancePath:instancePath+"/record",schemaPath:"#/$defs/Select/properties/record/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid88 = _errs230 === errors;
}
else {
var valid88 = true;
}
if(valid88){
if(data.field !== undefined){
let data70 = data.field;
const _errs232 = errors;
if(errors === _errs232){
if(typeof data70 === "string"){
if(!pattern4.test(data70)){
validate20.errors = [{instancePath:instancePath+"/field",schemaPath:"#/$defs/Select/properties/field/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/field",schemaPath:"#/$defs/Select/properties/field/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid88 = _errs232 === errors;
}
else {
var valid88 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Select/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "alloc"){
const _errs235 = errors;
if(errors === _errs235){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing27;
if((data.type === undefined) && (missing27 = "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Alloc/required",keyword:"required",params:{missingProperty: missing27},message:"must have required property '"+missing27+"'"}];
return false;
}
else {
const _errs237 = errors;
for(const key27 in data){
if(!(key27 === "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Alloc/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key27},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs237 === errors){
if(data.type !== undefined){
if("alloc" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Alloc/properties/type/const",keyword:"const",params:{allowedValue: "alloc"},message:"must be equal to constant"}];
return false;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Alloc/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "update"){
const _errs240 = errors;
if(errors === _errs240){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing28;
if((data.type === undefined) && (missing28 = "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Update/required",keyword:"required",params:{missingProperty: missing28},message:"must have required property '"+missing28+"'"}];
return false;
}
else {
const _errs242 = errors;
for(const key28 in data){
if(!(key28 === "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Update/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key28},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs242 === errors){
if(data.type !== undefined){
if("update" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Update/properties/type/const",keyword:"const",params:{allowedValue: "update"},message:"must be equal to constant"}];
return false;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Update/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "heap"){
if(!(validate26(data, {instancePath,parentData,parentDataProperty,rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate26.errors : vErrors.concat(validate26.errors);
errors = vErrors.length;
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "location"){
const _errs246 = errors;
if(errors === _errs246){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing29;
if(((data.type === undefined) && (missing29 = "type")) || ((data.index === undefined) && (missing29 = "index"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Location/required",keyword:"required",params:{missingProperty: missing29},message:"must have required property '"+missing29+"'"}];
return false;
}
else {
const _errs248 = errors;
for(const key29 in data){
if(!((key29 === "type") || (key29 === "index"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Location/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key29},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs248 === errors){
if(data.type !== undefined){
const _errs249 = errors;
if("location" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Location/properties/type/const",keyword:"const",params:{allowedValue: "location"},message:"must be equal to constant"}];
return false;
}
var valid98 = _errs249 === errors;
}
else {
var valid98 = true;
}
if(valid98){
if(data.index !== undefined){
let data74 = data.index;
const _errs250 = errors;
if(!(((typeof data74 == "number") && (!(data74 % 1) && !isNaN(data74))) && (isFinite(data74)))){
validate20.errors = [{instancePath:instancePath+"/index",schemaPath:"#/$defs/Location/properties/index/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs250){
if((typeof data74 == "number") && (isFinite(data74))){
if(data74 > 9007199254740991 || isNaN(data74)){
validate20.errors = [{instancePath:instancePath+"/index",schemaPath:"#/$defs/Location/properties/index/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];
return false;
}
else {
if(data74 < 0 || isNaN(data74)){
validate20.errors = [{instancePath:instancePath+"/index",schemaPath:"#/$defs/Location/properties/index/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
}
var valid98 = _errs250 === errors;
}
else {
var valid98 = true;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Location/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "labelled"){
const _errs253 = errors;
if(errors === _errs253){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing30;
if((((data.type === undefined) && (missing30 = "type")) || ((data.label === undefined) && (missing30 = "label"))) || ((data.value === undefined) && (missing30 = "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Labelled/required",keyword:"required",params:{missingProperty: missing30},message:"must have required property '"+missing30+"'"}];
return false;
}
else {
const _errs255 = errors;
for(const key30 in data){
if(!(((key30 === "type") || (key30 === "label")) || (key30 === "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Labelled/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key30},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs255 === errors){
if(data.type !== undefined){
const _errs256 = errors;
if("labelled" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Labelled/properties/type/const",keyword:"const",params:{allowedValue: "labelled"},message:"must be equal to constant"}];
return false;
}
var valid101 = _errs256 === errors;
}
else {
var valid101 = true;
}
if(valid101){
if(data.label !== undefined){
let data76 = data.label;
const _errs257 = errors;
if(!(((typeof data76 == "number") && (!(data76 % 1) && !isNaN(data76))) && (isFinite(data76)))){
validate20.errors = [{instancePath:instancePath+"/label",schemaPath:"#/$defs/Labelled/properties/label/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs257){
if((typeof data76 == "number") && (isFinite(data76))){
if(data76 > 9007199254740991 || isNaN(data76)){
validate20.errors = [{instancePath:instancePath+"/label",schemaPath:"#/$defs/Labelled/properties/label/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];
return false;
}
else {
if(data76 < 0 || isNaN(data76)){
validate20.errors = [{instancePath:instancePath+"/label",schemaPath:"#/$defs/Labelled/properties/label/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
}
var valid101 = _errs257 === errors;
}
else {
var valid101 = true;
}
if(valid101){
if(data.value !== undefined){
let data77 = data.value;
const _errs259 = errors;
if(!(data77 && typeof data77 == "object" && !Array.isArray(data77))){
validate20.errors = [{instancePath:instancePath+"/value",schemaPath:"#/$defs/Labelled/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid101 = _errs259 === errors;
}
else {
var valid101 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Labelled/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "closure"){
if(!(validate27(data, {instancePath,parentData,parentDataProperty,rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate27.errors : vErrors.concat(validate27.errors);
errors = vErrors.length;
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "undefined"){
const _errs263 = errors;
if(errors === _errs263){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing31;
if(((data.type === undefined) && (missing31 = "type")) || ((data.name === undefined) && (missing31 = "name"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Undefined/required",keyword:"required",params:{missingProperty: missing31},message:"must have required property '"+missing31+"'"}];
return false;
}
else {
const _errs265 = errors;
for(const key31 in data){
if(!((key31 === "type") || (key31 === "name"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Undefined/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key31},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs265 === errors){
if(data.type !== undefined){
const _errs266 = errors;
if("undefined" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Undefined/properties/type/const",keyword:"const",params:{allowedValue: "undefined"},message:"must be equal to constant"}];
return false;
}
var valid105 = _errs266 === errors;
}
else {
var valid105 = true;
}
if(valid105){
if(data.name !== undefined){
let data79 = data.name;
const _errs267 = errors;
if(errors === _errs267){
if(typeof data79 === "string"){
if(!pattern4.test(data79)){
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Undefined/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Undefined/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid105 = _errs267 === errors;
}
else {
var valid105 = true;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Undefined/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "pop"){
const _errs270 = errors;
if(errors === _errs270){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing32;
if(((data.type === undefined) && (missing32 = "type")) || ((data.body === undefined) && (missing32 = "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Pop/required",keyword:"required",params:{missingProperty: missing32},message:"must have required property '"+missing32+"'"}];
return false;
}
else {
const _errs272 = errors;
for(const key32 in data){
if(!(((key32 === "type") || (key32 === "name")) || (key32 === "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Pop/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key32},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs272 === errors){
if(data.type !== undefined){
const _errs273 = errors;
if("pop" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Pop/properties/type/const",keyword:"const",params:{allowedValue: "pop"},message:"must be equal to constant"}];
return false;
}
var valid108 = _errs273 === errors;
}
else {
var valid108 = true;
}
if(valid108){
if(data.name !== undefined){
let data81 = data.name;
const _errs274 = errors;
if(errors === _errs274){
if(typeof data81 === "string"){
if(!pattern4.test(data81)){
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Pop/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Pop/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid108 = _errs274 === errors;
}
else {
var valid108 = true;
}
if(valid108){
if(data.body !== undefined){
let data82 = data.body;
const _errs276 = errors;
if(!(data82 && typeof data82 == "object" && !Array.isArray(data82))){
validate20.errors = [{instancePath:instancePath+"/body",schemaPath:"#/$defs/Pop/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid108 = _errs276 === errors;
}
else {
var valid108 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Pop/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "fmark"){
if(!(validate28(data, {instancePath,parentData,parentDataProperty,rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate28.errors : vErrors.concat(validate28.errors);
errors = vErrors.length;
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "f-let"){
const _errs280 = errors;
if(errors === _errs280){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing33;
if(((((data.type === undefined) && (missing33 = "type")) || ((data.name === undefined) && (missing33 = "name"))) || ((data.value === undefined) && (missing33 = "value"))) || ((data.body === undefined) && (missing33 = "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Flet/required",keyword:"required",params:{missingProperty: missing33},message:"must have required property '"+missing33+"'"}];
return false;
}
else {
const _errs282 = errors;
for(const key33 in data){
if(!((((key33 === "type") || (key33 === "name")) || (key33 === "value")) || (key33 === "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Flet/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key33},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs282 === errors){
if(data.type !== undefined){
const _errs283 = errors;
if("f-let" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Flet/properties/type/const",keyword:"const",params:{allowedValue: "f-let"},message:"must be equal to constant"}];
return false;
}
var valid112 = _errs283 === errors;
}
else {
var valid112 = true;
}
if(valid112){
if(data.name !== undefined){
let data84 = data.name;
const _errs284 = errors;
if(errors === _errs284){
if(typeof data84 === "string"){
if(!pattern4.test(data84)){
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Flet/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Flet/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid112 = _errs284 === errors;
}
else {
var valid112 = true;
}
if(valid112){
if(data.value !== undefined){
let data85 = data.value;
const _errs286 = errors;
if(!(data85 && typeof data85 == "object" && !Array.isArray(data85))){
validate20.errors = [{instancePath:instancePath+"/value",schemaPath:"#/$defs/Flet/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid112 = _errs286 === errors;
}
else {
var valid112 = true;
}
if(valid112){
if(data.body !== undefined){
let data86 = data.body;
const _errs288 = errors;
if(!(data86 && typeof data86 == "object" && !Array.isArray(data86))){
validate20.errors = [{instancePath:instancePath+"/body",schemaPath:"#/$defs/Flet/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid112 = _errs288 === errors;
}
else {
var valid112 = true;
}
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Flet/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "error"){
const _errs291 = errors;
if(errors === _errs291){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing34;
if((data.type === undefined) && (missing34 = "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Err/required",keyword:"required",params:{missingProperty: missing34},message:"must have required property '"+missing34+"'"}];
return false;
}
else {
const _errs293 = errors;
for(const key34 in data){
if(!(key34 === "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Err/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key34},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs293 === errors){
if(data.type !== undefined){
if("error" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Err/properties/type/const",keyword:"const",params:{allowedValue: "error"},message:"must be equal to constant"}];
return false;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Err/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "env-lambda"){
const _errs296 = errors;
if(errors === _errs296){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing35;
if(((((data.type === undefined) && (missing35 = "type")) || ((data.env === undefined) && (missing35 = "env"))) || ((data.param === undefined) && (missing35 = "param"))) || ((data.body === undefined) && (missing35 = "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/EnvLambda/required",keyword:"required",params:{missingProperty: missing35},message:"must have required property '"+missing35+"'"}];
return false;
}
else {
const _errs298 = errors;
for(const key35 in data){
if(!((((key35 === "type") || (key35 === "env")) || (key35 === "param")) || (key35 === "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/EnvLambda/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key35},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs298 === errors){
if(data.type !== undefined){
const _errs299 = errors;
if("env-lambda" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/EnvLambda/properties/type/const",keyword:"const",params:{allowedValue: "env-lambda"},message:"must be equal to constant"}];
return false;
}
var valid118 = _errs299 === errors;
}
else {
var valid118 = true;
}
if(valid118){
if(data.env !== undefined){
let data89 = data.env;
const _errs300 = errors;
if(errors === _errs300){
if(typeof data89 === "string"){
if(!pattern4.test(data89)){
validate20.errors = [{instancePath:instancePath+"/env",schemaPath:"#/$defs/EnvLambda/properties/env/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/env",schemaPath:"#/$defs/EnvLambda/properties/env/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid118 = _errs300 === errors;
}
else {
var valid118 = true;
}
if(valid118){
if(data.param !== undefined){
let data90 = data.param;
const _errs302 = errors;
if(errors === _errs302){
if(typeof data90 === "string"){
if(!pattern4.test(data90)){
validate20.errors = [{instancePath:instancePath+"/param",schemaPath:"#/$defs/EnvLambda/properties/param/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/param",schemaPath:"#/$defs/EnvLambda/properties/param/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid118 = _errs302 === errors;
}
else {
var valid118 = true;
}
if(valid118){
if(data.body !== undefined){
let data91 = data.body;
const _errs304 = errors;
if(!(data91 && typeof data91 == "object" && !Array.isArray(data91))){
validate20.errors = [{instancePath:instancePath+"/body",schemaPath:"#/$defs/EnvLambda/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid118 = _errs304 === errors;
}
else {
var valid118 = true;
}
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/EnvLambda/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "env-app"){
const _errs307 = errors;
if(errors === _errs307){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing36;
if(((((data.type === undefined) && (missing36 = "type")) || ((data.fn === undefined) && (missing36 = "fn"))) || ((data.env === undefined) && (missing36 = "env"))) || ((data.arg === undefined) && (missing36 = "arg"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/EnvApp/required",keyword:"required",params:{missingProperty: missing36},message:"must have required property '"+missing36+"'"}];
return false;
}
else {
const _errs309 = errors;
for(const key36 in data){
if(!((((key36 === "type") || (key36 === "fn")) || (key36 === "env")) || (key36 === "arg"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/EnvApp/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key36},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs309 === errors){
if(data.type !== undefined){
const _errs310 = errors;
if("env-app" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/EnvApp/properties/type/const",keyword:"const",params:{allowedValue: "env-app"},message:"must be equal to constant"}];
return false;
}
var valid121 = _errs310 === errors;
}
else {
var valid121 = true;
}
if(valid121){
if(data.fn !== undefined){
let data93 = data.fn;
const _errs311 = errors;
if(!(data93 && typeof data93 == "object" && !Array.isArray(data93))){
validate20.errors = [{instancePath:instancePath+"/fn",schemaPath:"#/$defs/EnvApp/properties/fn/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid121 = _errs311 === errors;
}
else {
var valid121 = true;
}
if(valid121){
if(data.env !== undefined){
let data94 = data.env;
const _errs313 = errors;
if(!(data94 && typeof data94 == "object" && !Array.isArray(data94))){
validate20.errors = [{instancePath:instancePath+"/env",schemaPath:"#/$defs/EnvApp/properties/env/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid121 = _errs313 === errors;
}
else {
var valid121 = true;
}
if(valid121){
if(data.arg !== undefined){
let data95 = data.arg;
const _errs315 = errors;
if(!(data95 && typeof data95 == "object" && !Array.isArray(data95))){
validate20.errors = [{instancePath:instancePath+"/arg",schemaPath:"#/$defs/EnvApp/properties/arg/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid121 = _errs315 === errors;
}
else {
var valid121 = true;
}
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/EnvApp/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "lookup"){
const _errs318 = errors;
if(errors === _errs318){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing37;
if((((data.type === undefined) && (missing37 = "type")) || ((data.name === undefined) && (missing37 = "name"))) || ((data.env === undefined) && (missing37 = "env"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Lookup/required",keyword:"required",params:{missingProperty: missing37},message:"must have required property '"+missing37+"'"}];
return false;
}
else {
const _errs320 = errors;
for(const key37 in data){
if(!(((key37 === "type") || (key37 === "name")) || (key37 === "env"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Lookup/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key37},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs320 === errors){
if(data.type !== undefined){
const _errs321 = errors;
if("lookup" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Lookup/properties/type/const",keyword:"const",params:{allowedValue: "lookup"},message:"must be equal to constant"}];
return false;
}
var valid124 = _errs321 === errors;
}
else {
var valid124 = true;
}
if(valid124){
if(data.name !== undefined){
let data97 = data.name;
const _errs322 = errors;
if(errors === _errs322){
if(typeof data97 === "string"){
if(!pattern4.test(data97)){
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Lookup/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Lookup/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid124 = _errs322 === errors;
}
else {
var valid124 = true;
}
if(valid124){
if(data.env !== undefined){
let data98 = data.env;
const _errs324 = errors;
if(!(data98 && typeof data98 == "object" && !Array.isArray(data98))){
validate20.errors = [{instancePath:instancePath+"/env",schemaPath:"#/$defs/Lookup/properties/env/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid124 = _errs324 === errors;
}
else {
var valid124 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Lookup/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "extend"){
const _errs327 = errors;
if(errors === _errs327){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing38;
if(((((data.type === undefined) && (missing38 = "type")) || ((data.env === undefined) && (missing38 = "env"))) || ((data.name === undefined) && (missing38 = "name"))) || ((data.value === undefined) && (missing38 = "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Extend/required",keyword:"required",params:{missingProperty: missing38},message:"must have required property '"+missing38+"'"}];
return false;
}
else {
const _errs329 = errors;
for(const key38 in data){
if(!((((key38 === "type") || (key38 === "env")) || (key38 === "name")) || (key38 === "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Extend/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key38},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs329 === errors){
if(data.type !== undefined){
const _errs330 = errors;
if("extend" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Extend/properties/type/const",keyword:"const",params:{allowedValue: "extend"},message:"must be equal to constant"}];
return false;
}
var valid127 = _errs330 === errors;
}
else {
var valid127 = true;
}
if(valid127){
if(data.env !== undefined){
let data100 = data.env;
const _errs331 = errors;
if(!(data100 && typeof data100 == "object" && !Array.isArray(data100))){
validate20.errors = [{instancePath:instancePath+"/env",schemaPath:"#/$defs/Extend/properties/env/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid127 = _errs331 === errors;
}
else {
var valid127 = true;
}
if(valid127){
if(data.name !== undefined){
let data101 = data.name;
const _errs333 = errors;
if(errors === _errs333){
if(typeof data101 === "string"){
if(!pattern4.test(data101)){
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Extend/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/Extend/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid127 = _errs333 === errors;
}
else {
var valid127 = true;
}
if(valid127){
if(data.value !== undefined){
let data102 = data.value;
const _errs335 = errors;
if(!(data102 && typeof data102 == "object" && !Array.isArray(data102))){
validate20.errors = [{instancePath:instancePath+"/value",schemaPath:"#/$defs/Extend/properties/value/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid127 = _errs335 === errors;
}
else {
var valid127 = true;
}
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Extend/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "empty-env"){
const _errs338 = errors;
if(errors === _errs338){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing39;
if((data.type === undefined) && (missing39 = "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/EmptyEnv/required",keyword:"required",params:{missingProperty: missing39},message:"must have required property '"+missing39+"'"}];
return false;
}
else {
const _errs340 = errors;
for(const key39 in data){
if(!(key39 === "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/EmptyEnv/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key39},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs340 === errors){
if(data.type !== undefined){
if("empty-env" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/EmptyEnv/properties/type/const",keyword:"const",params:{allowedValue: "empty-env"},message:"must be equal to constant"}];
return false;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/EmptyEnv/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "hole"){
const _errs343 = errors;
if(errors === _errs343){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing40;
if((data.type === undefined) && (missing40 = "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Hole/required",keyword:"required",params:{missingProperty: missing40},message:"must have required property '"+missing40+"'"}];
return false;
}
else {
const _errs345 = errors;
for(const key40 in data){
if(!(key40 === "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Hole/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key40},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs345 === errors){
if(data.type !== undefined){
if("hole" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Hole/properties/type/const",keyword:"const",params:{allowedValue: "hole"},message:"must be equal to constant"}];
return false;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Hole/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "ratio"){
const _errs348 = errors;
if(errors === _errs348){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing41;
if((((data.type === undefined) && (missing41 = "type")) || ((data.numerator === undefined) && (missing41 = "numerator"))) || ((data.denominator === undefined) && (missing41 = "denominator"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Ratio/required",keyword:"required",params:{missingProperty: missing41},message:"must have required property '"+missing41+"'"}];
return false;
}
else {
const _errs350 = errors;
for(const key41 in data){
if(!(((key41 === "type") || (key41 === "numerator")) || (key41 === "denominator"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Ratio/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key41},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs350 === errors){
if(data.type !== undefined){
const _errs351 = errors;
if("ratio" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Ratio/properties/type/const",keyword:"const",params:{allowedValue: "ratio"},message:"must be equal to constant"}];
return false;
}
var valid136 = _errs351 === errors;
}
else {
var valid136 = true;
}
if(valid136){
if(data.numerator !== undefined){
let data106 = data.numerator;
const _errs352 = errors;
const _errs353 = errors;
let valid137 = false;
const _errs354 = errors;
if(!(((typeof data106 == "number") && (!(data106 % 1) && !isNaN(data106))) && (isFinite(data106)))){
const err6 = {instancePath:instancePath+"/numerator",schemaPath:"#/$defs/Ratio/properties/numerator/anyOf/0/type",keyword:"type",params:{type: "integer"},message:"must be integer"};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
if(errors === _errs354){
if((typeof data106 == "number") && (isFinite(data106))){
if(data106 > 9007199254740991 || isNaN(data106)){
const err7 = {instancePath:instancePath+"/numerator",schemaPath:"#/$defs/Ratio/properties/numerator/anyOf/0/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
}
else {
if(data106 < -9007199254740991 || isNaN(data106)){
const err8 = {instancePath:instancePath+"/numerator",schemaPath:"#/$defs/Ratio/properties/numerator/anyOf/0/minimum",keyword:"minimum",params:{comparison: ">=", limit: -9007199254740991},message:"must be >= -9007199254740991"};
if(vErrors === null){
vErrors = [err8];
}
else {
vErrors.push(err8);
}
errors++;
}
}
}
}
var _valid1 = _errs354 === errors;
valid137 = valid137 || _valid1;
const _errs356 = errors;
if(errors === _errs356){
if(typeof data106 === "string"){
if(!pattern31.test(data106)){
const err9 = {instancePath:instancePath+"/numerator",schemaPath:"#/$defs/Ratio/properties/numerator/anyOf/1/pattern",keyword:"pattern",params:{pattern: "^-?[1-9][0-9]*$"},message:"must match pattern \""+"^-?[1-9][0-9]*$"+"\""};
if(vErrors === null){
vErrors = [err9];
}
else {
vErrors.push(err9);
}
errors++;
}
}
else {
const err10 = {instancePath:instancePath+"/numerator",schemaPath:"#/$defs/Ratio/properties/numerator/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err10];
}
else {
vErrors.push(err10);
}
errors++;
}
}
var _valid1 = _errs356 === errors;
valid137 = valid137 || _valid1;
if(!valid137){
const err11 = {instancePath:instancePath+"/numerator",schemaPath:"#/$defs/Ratio/properties/numerator/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err11];
}
else {
vErrors.push(err11);
}
errors++;
validate20.errors = vErrors;
return false;
}
else {
errors = _errs353;
if(vErrors !== null){
if(_errs353){
vErrors.length = _errs353;
}
else {
vErrors = null;
}
}
}
var valid136 = _errs352 === errors;
}
else {
var valid136 = true;
}
if(valid136){
if(data.denominator !== undefined){
let data107 = data.denominator;
const _errs358 = errors;
const _errs359 = errors;
let valid138 = false;
const _errs360 = errors;
if(!(((typeof data107 == "number") && (!(data107 % 1) && !isNaN(data107))) && (isFinite(data107)))){
const err12 = {instancePath:instancePath+"/denominator",schemaPath:"#/$defs/Ratio/properties/denominator/anyOf/0/type",keyword:"type",params:{type: "integer"},message:"must be integer"};
if(vErrors === null){
vErrors = [err12];
}
else {
vErrors.push(err12);
}
errors++;
}
if(errors === _errs360){
if((typeof data107 == "number") && (isFinite(data107))){
if(data107 > 9007199254740991 || isNaN(data107)){
const err13 = {instancePath:instancePath+"/denominator",schemaPath:"#/$defs/Ratio/properties/denominator/anyOf/0/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"};
if(vErrors === null){
vErrors = [err13];
}
else {
vErrors.push(err13);
}
errors++;
}
else {
if(data107 < 2 || isNaN(data107)){
const err14 = {instancePath:instancePath+"/denominator",schemaPath:"#/$defs/Ratio/properties/denominator/anyOf/0/minimum",keyword:"minimum",params:{comparison: ">=", limit: 2},message:"must be >= 2"};
if(vErrors === null){
vErrors = [err14];
}
else {
vErrors.push(err14);
}
errors++;
}
}
}
}
var _valid2 = _errs360 === errors;
valid138 = valid138 || _valid2;
const _errs362 = errors;
if(errors === _errs362){
if(typeof data107 === "string"){
if(!pattern32.test(data107)){
const err15 = {instancePath:instancePath+"/denominator",schemaPath:"#/$defs/Ratio/properties/denominator/anyOf/1/pattern",keyword:"pattern",params:{pattern: "^([2-9]|[1-9][0-9]+)$"},message:"must match pattern \""+"^([2-9]|[1-9][0-9]+)$"+"\""};
if(vErrors === null){
vErrors = [err15];
}
else {
vErrors.push(err15);
}
errors++;
}
}
else {
const err16 = {instancePath:instancePath+"/denominator",schemaPath:"#/$defs/Ratio/properties/denominator/anyOf/1/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err16];
}
else {
vErrors.push(err16);
}
errors++;
}
}
var _valid2 = _errs362 === errors;
valid138 = valid138 || _valid2;
if(!valid138){
const err17 = {instancePath:instancePath+"/denominator",schemaPath:"#/$defs/Ratio/properties/denominator/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err17];
}
else {
vErrors.push(err17);
}
errors++;
validate20.errors = vErrors;
return false;
}
else {
errors = _errs359;
if(vErrors !== null){
if(_errs359){
vErrors.length = _errs359;
}
else {
vErrors = null;
}
}
}
var valid136 = _errs358 === errors;
}
else {
var valid136 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Ratio/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "float"){
const _errs365 = errors;
if(errors === _errs365){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing42;
if(((data.type === undefined) && (missing42 = "type")) || ((data.value === undefined) && (missing42 = "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Float/required",keyword:"required",params:{missingProperty: missing42},message:"must have required property '"+missing42+"'"}];
return false;
}
else {
const _errs367 = errors;
for(const key42 in data){
if(!((key42 === "type") || (key42 === "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Float/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key42},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs367 === errors){
if(data.type !== undefined){
const _errs368 = errors;
if("float" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Float/properties/type/const",keyword:"const",params:{allowedValue: "float"},message:"must be equal to constant"}];
return false;
}
var valid141 = _errs368 === errors;
}
else {
var valid141 = true;
}
if(valid141){
if(data.value !== undefined){
let data109 = data.value;
const _errs369 = errors;
const _errs370 = errors;
let valid142 = false;
const _errs371 = errors;
if(!((typeof data109 == "number") && (isFinite(data109)))){
const err18 = {instancePath:instancePath+"/value",schemaPath:"#/$defs/Float/properties/value/anyOf/0/type",keyword:"type",params:{type: "number"},message:"must be number"};
if(vErrors === null){
vErrors = [err18];
}
else {
vErrors.push(err18);
}
errors++;
}
var _valid3 = _errs371 === errors;
valid142 = valid142 || _valid3;
const _errs373 = errors;
if(!((((data109 === "+inf.0") || (data109 === "-inf.0")) || (data109 === "+nan.0")) || (data109 === "-0.0"))){
const err19 = {instancePath:instancePath+"/value",schemaPath:"#/$defs/Float/properties/value/anyOf/1/enum",keyword:"enum",params:{allowedValues: schema90.properties.value.anyOf[1].enum},message:"must be equal to one of the allowed values"};
if(vErrors === null){
vErrors = [err19];
}
else {
vErrors.push(err19);
}
errors++;
}
var _valid3 = _errs373 === errors;
valid142 = valid142 || _valid3;
if(!valid142){
const err20 = {instancePath:instancePath+"/value",schemaPath:"#/$defs/Float/properties/value/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err20];
}
else {
vErrors.push(err20);
}
errors++;
validate20.errors = vErrors;
return false;
}
else {
errors = _errs370;
if(vErrors !== null){
if(_errs370){
vErrors.length = _errs370;
}
else {
vErrors = null;
}
}
}
var valid141 = _errs369 === errors;
}
else {
var valid141 = true;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Float/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "char"){
const _errs375 = errors;
if(errors === _errs375){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing43;
if(((data.type === undefined) && (missing43 = "type")) || ((data.value === undefined) && (missing43 = "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Char/required",keyword:"required",params:{missingProperty: missing43},message:"must have required property '"+missing43+"'"}];
return false;
}
else {
const _errs377 = errors;
for(const key43 in data){
if(!((key43 === "type") || (key43 === "value"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Char/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key43},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs377 === errors){
if(data.type !== undefined){
const _errs378 = errors;
if("char" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Char/properties/type/const",keyword:"const",params:{allowedValue: "char"},message:"must be equal to constant"}];
return false;
}
var valid145 = _errs378 === errors;
}
else {
var valid145 = true;
}
if(valid145){
if(data.value !== undefined){
let data111 = data.value;
const _errs379 = errors;
if(errors === _errs379){
if(typeof data111 === "string"){
if(!pattern33.test(data111)){
validate20.errors = [{instancePath:instancePath+"/value",schemaPath:"#/$defs/Char/properties/value/pattern",keyword:"pattern",params:{pattern: "^[\\s\\S]$"},message:"must match pattern \""+"^[\\s\\S]$"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/value",schemaPath:"#/$defs/Char/properties/value/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid145 = _errs379 === errors;
}
else {
var valid145 = true;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Char/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "elided"){
const _errs382 = errors;
if(errors === _errs382){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing44;
if((data.type === undefined) && (missing44 = "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Elided/required",keyword:"required",params:{missingProperty: missing44},message:"must have required property '"+missing44+"'"}];
return false;
}
else {
const _errs384 = errors;
for(const key44 in data){
if(!(key44 === "type")){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Elided/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key44},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs384 === errors){
if(data.type !== undefined){
if("elided" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Elided/properties/type/const",keyword:"const",params:{allowedValue: "elided"},message:"must be equal to constant"}];
return false;
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Elided/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "form"){
const _errs387 = errors;
if(errors === _errs387){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing45;
if((((data.type === undefined) && (missing45 = "type")) || ((data.name === undefined) && (missing45 = "name"))) || ((data.parts === undefined) && (missing45 = "parts"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/OwnForm/required",keyword:"required",params:{missingProperty: missing45},message:"must have required property '"+missing45+"'"}];
return false;
}
else {
const _errs389 = errors;
for(const key45 in data){
if(!(((key45 === "type") || (key45 === "name")) || (key45 === "parts"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/OwnForm/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key45},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs389 === errors){
if(data.type !== undefined){
const _errs390 = errors;
if("form" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/OwnForm/properties/type/const",keyword:"const",params:{allowedValue: "form"},message:"must be equal to constant"}];
return false;
}
var valid151 = _errs390 === errors;
}
else {
var valid151 = true;
}
if(valid151){
if(data.name !== undefined){
let data114 = data.name;
const _errs391 = errors;
if(errors === _errs391){
if(typeof data114 === "string"){
if(!pattern4.test(data114)){
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/OwnForm/properties/name/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/name",schemaPath:"#/$defs/OwnForm/properties/name/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid151 = _errs391 === errors;
}
else {
var valid151 = true;
}
if(valid151){
if(data.parts !== undefined){
let data115 = data.parts;
const _errs393 = errors;
if(errors === _errs393){
if(Array.isArray(data115)){
var valid152 = true;
const len1 = data115.length;
for(let i1=0; i1<len1; i1++){
let data116 = data115[i1];
const _errs395 = errors;
if(!(data116 && typeof data116 == "object" && !Array.isArray(data116))){
validate20.errors = [{instancePath:instancePath+"/parts/" + i1,schemaPath:"#/$defs/OwnForm/properties/parts/items/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid152 = _errs395 === errors;
if(!valid152){
break;
}
}
}
else {
validate20.errors = [{instancePath:instancePath+"/parts",schemaPath:"#/$defs/OwnForm/properties/parts/type",keyword:"type",params:{type: "array"},message:"must be array"}];
return false;
}
}
var valid151 = _errs393 === errors;
}
else {
var valid151 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/OwnForm/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else if(tag0 === "scope"){
const _errs398 = errors;
if(errors === _errs398){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing46;
if((((data.type === undefined) && (missing46 = "type")) || ((data.param === undefined) && (missing46 = "param"))) || ((data.body === undefined) && (missing46 = "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Scope/required",keyword:"required",params:{missingProperty: missing46},message:"must have required property '"+missing46+"'"}];
return false;
}
else {
const _errs400 = errors;
for(const key46 in data){
if(!(((key46 === "type") || (key46 === "param")) || (key46 === "body"))){
validate20.errors = [{instancePath,schemaPath:"#/$defs/Scope/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key46},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs400 === errors){
if(data.type !== undefined){
const _errs401 = errors;
if("scope" !== data.type){
validate20.errors = [{instancePath:instancePath+"/type",schemaPath:"#/$defs/Scope/properties/type/const",keyword:"const",params:{allowedValue: "scope"},message:"must be equal to constant"}];
return false;
}
var valid155 = _errs401 === errors;
}
else {
var valid155 = true;
}
if(valid155){
if(data.param !== undefined){
let data118 = data.param;
const _errs402 = errors;
if(errors === _errs402){
if(typeof data118 === "string"){
if(!pattern4.test(data118)){
validate20.errors = [{instancePath:instancePath+"/param",schemaPath:"#/$defs/Scope/properties/param/pattern",keyword:"pattern",params:{pattern: "[\\s\\S]"},message:"must match pattern \""+"[\\s\\S]"+"\""}];
return false;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/param",schemaPath:"#/$defs/Scope/properties/param/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
var valid155 = _errs402 === errors;
}
else {
var valid155 = true;
}
if(valid155){
if(data.body !== undefined){
let data119 = data.body;
const _errs404 = errors;
if(!(data119 && typeof data119 == "object" && !Array.isArray(data119))){
validate20.errors = [{instancePath:instancePath+"/body",schemaPath:"#/$defs/Scope/properties/body/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid155 = _errs404 === errors;
}
else {
var valid155 = true;
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/$defs/Scope/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
if(props0 !== true){
props0 = true;
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/discriminator",keyword:"discriminator",params:{error: "mapping", tag: "type", tagValue: tag0},message:"value of tag \"type\" must be in oneOf"}];
return false;
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/discriminator",keyword:"discriminator",params:{error: "tag", tag: "type", tagValue: tag0},message:"tag \"type\" must be string"}];
return false;
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate20.errors = vErrors;
evaluated0.props = props0;
return errors === 0;
}
validate20.evaluated = {"dynamicProps":true,"dynamicItems":false};

export const validateDocument = validate37;
const schema95 = {"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"term.schema.json","title":"TermDocument","description":"A program or a state for any of lamstep's machines.","type":"object","properties":{"$schema":{"type":"string","description":"For editors. Ignored."},"version":{"enum":[1,2],"description":"The version of this format. Version 2 adds `ratio`, `float`, `char`, `form` and `scope`, and more primitives. A term that uses none of them is written as version 1."},"term":{"type":"object"}},"required":["version","term"],"additionalProperties":false};

function validate37(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
/*# sourceURL="term.schema.json" */;
let vErrors = null;
let errors = 0;
const evaluated0 = validate37.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if(((data.version === undefined) && (missing0 = "version")) || ((data.term === undefined) && (missing0 = "term"))){
validate37.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!(((key0 === "$schema") || (key0 === "version")) || (key0 === "term"))){
validate37.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.$schema !== undefined){
const _errs2 = errors;
if(typeof data.$schema !== "string"){
validate37.errors = [{instancePath:instancePath+"/$schema",schemaPath:"#/properties/%24schema/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.version !== undefined){
let data1 = data.version;
const _errs4 = errors;
if(!((data1 === 1) || (data1 === 2))){
validate37.errors = [{instancePath:instancePath+"/version",schemaPath:"#/properties/version/enum",keyword:"enum",params:{allowedValues: schema95.properties.version.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs4 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.term !== undefined){
let data2 = data.term;
const _errs5 = errors;
if(!(data2 && typeof data2 == "object" && !Array.isArray(data2))){
validate37.errors = [{instancePath:instancePath+"/term",schemaPath:"#/properties/term/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
else {
validate37.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate37.errors = vErrors;
return errors === 0;
}
validate37.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

export const nodeTypes = ["var","lambda","app","if","let","letrec","int","ratio","float","char","bool","string","symbol","nil","void","pair","prim","sigma","delabel","dvar","dlambda","dlet","dset","dupp","abort","handle","raise","monitor","signal","future","reset","shift","rec","record","select","alloc","update","heap","location","labelled","closure","undefined","pop","fmark","f-let","error","env-lambda","env-app","lookup","extend","empty-env","hole","elided","form","scope"];
