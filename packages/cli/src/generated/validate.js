// Generated from schemas/ by `npm run generate`. Do not edit.
"use strict";
export const validateParams = validate20;
const schema31 = {"title":"Params","type":"object","properties":{"machines":{"$ref":"#/$defs/MachinesParams"},"load":{"$ref":"#/$defs/LoadParams"},"step":{"$ref":"#/$defs/StepParams"},"successors":{"$ref":"#/$defs/SuccessorsParams"},"view":{"$ref":"#/$defs/ViewParams"},"release":{"$ref":"#/$defs/ReleaseParams"},"run":{"$ref":"#/$defs/RunParams"},"lower":{"$ref":"#/$defs/LowerParams"},"families":{"$ref":"#/$defs/FamiliesParams"},"generate":{"$ref":"#/$defs/GenerateParams"}},"additionalProperties":false,"$defs":{"Request":{"description":"A call. With no `id` it is a notification, and gets no response.","type":"object","properties":{"jsonrpc":{"const":"2.0"},"id":{"$ref":"#/$defs/Id"},"method":{"enum":["machines","load","step","successors","view","release","run","lower","families","generate"]},"params":{"type":"object"}},"required":["jsonrpc","method"],"additionalProperties":false,"allOf":[{"if":{"properties":{"method":{"const":"machines"}}},"then":{"properties":{"params":{"$ref":"#/$defs/MachinesParams"}}}},{"if":{"properties":{"method":{"const":"load"}}},"then":{"properties":{"params":{"$ref":"#/$defs/LoadParams"}},"required":["params"]}},{"if":{"properties":{"method":{"const":"step"}}},"then":{"properties":{"params":{"$ref":"#/$defs/StepParams"}},"required":["params"]}},{"if":{"properties":{"method":{"const":"successors"}}},"then":{"properties":{"params":{"$ref":"#/$defs/SuccessorsParams"}},"required":["params"]}},{"if":{"properties":{"method":{"const":"view"}}},"then":{"properties":{"params":{"$ref":"#/$defs/ViewParams"}},"required":["params"]}},{"if":{"properties":{"method":{"const":"release"}}},"then":{"properties":{"params":{"$ref":"#/$defs/ReleaseParams"}},"required":["params"]}},{"if":{"properties":{"method":{"const":"run"}}},"then":{"properties":{"params":{"$ref":"#/$defs/RunParams"}},"required":["params"]}},{"if":{"properties":{"method":{"const":"lower"}}},"then":{"properties":{"params":{"$ref":"#/$defs/LowerParams"}},"required":["params"]}},{"if":{"properties":{"method":{"const":"families"}}},"then":{"properties":{"params":{"$ref":"#/$defs/FamiliesParams"}}}},{"if":{"properties":{"method":{"const":"generate"}}},"then":{"properties":{"params":{"$ref":"#/$defs/GenerateParams"}}}}]},"Response":{"description":"The answer to a request. The result of the method `load` is a `LoadResult`, and so on.","oneOf":[{"description":"A success.","type":"object","properties":{"jsonrpc":{"const":"2.0"},"id":{"$ref":"#/$defs/Id"},"result":{"anyOf":[{"$ref":"#/$defs/MachinesResult"},{"$ref":"#/$defs/LoadResult"},{"$ref":"#/$defs/StepResult"},{"$ref":"#/$defs/SuccessorsResult"},{"$ref":"#/$defs/ViewResult"},{"$ref":"#/$defs/ReleaseResult"},{"$ref":"#/$defs/RunResult"},{"$ref":"#/$defs/LowerResult"},{"$ref":"#/$defs/FamiliesResult"},{"$ref":"#/$defs/GenerateResult"},{"$ref":"#/$defs/CommandResult"}]}},"required":["jsonrpc","id","result"],"additionalProperties":false},{"description":"A failure. Its id is null if the request's could not be read.","type":"object","properties":{"jsonrpc":{"const":"2.0"},"id":{"$ref":"#/$defs/Id"},"error":{"$ref":"#/$defs/Error"}},"required":["jsonrpc","id","error"],"additionalProperties":false}]},"Id":{"description":"Chosen by the client, and repeated in the response.","anyOf":[{"type":"string"},{"type":"number","minimum":-9007199254740991,"maximum":9007199254740991},{"type":"null"}]},"Error":{"description":"What went wrong.","type":"object","properties":{"code":{"type":"integer","description":"-32700: the line is not JSON in UTF-8, or is too long. -32600: it is not a request. -32601: there is no such method. -32602: the params are wrong, or the program is refused. -32603: the machine threw. -32000: the server is short of memory."},"message":{"type":"string","description":"The cause, in words."},"data":{"description":"Given for a program that is refused.","type":"object","properties":{"status":{"enum":["invalid","unsupported"],"description":"As in a result."},"position":{"$ref":"result.schema.json#/$defs/Position"}},"required":["status"],"additionalProperties":false}},"required":["code","message"],"additionalProperties":false},"MachineName":{"type":"string","description":"An id that `machines` lists, or a module's path just as the server's command line gave it. Default: the server's `-m`."},"Program":{"description":"Text in any notation, a term document, or the bare term of one.","anyOf":[{"type":"string"},{"type":"object"}]},"Syntax":{"enum":["scheme","paper","json"],"description":"How the text of `program` is written. Default: by its content."},"ExactArity":{"type":"boolean","description":"As `--exact-arity`."},"Identity":{"type":"boolean","description":"As `--identity`."},"Schedule":{"enum":["eager","sequential","random"],"description":"How `futures` chooses a task. Default: eager."},"Seed":{"type":"integer","minimum":0,"maximum":9007199254740991,"description":"The seed of the random choices. Default: 0."},"Notation":{"enum":["json","scheme","paper"],"description":"How to give programs: as term documents, which is the default, or as text."},"Handle":{"type":"integer","minimum":1,"maximum":9007199254740991,"description":"Names a state until it is released. No number is used twice."},"Budget":{"type":"integer","minimum":1,"maximum":1000000,"description":"About how many nodes to give of each term or table. Default: 1,000."},"Warnings":{"description":"Where the program may not mean what it does in Scheme. Present only if there are some.","type":"array","items":{"$ref":"result.schema.json#/$defs/ResultWarning"}},"MachinesParams":{"description":"Lists the machines that may be named.","type":"object","properties":{},"additionalProperties":false},"MachinesResult":{"$ref":"machines.schema.json"},"LoadParams":{"description":"Makes the first state of a program.","type":"object","properties":{"machine":{"$ref":"#/$defs/MachineName"},"program":{"$ref":"#/$defs/Program"},"syntax":{"$ref":"#/$defs/Syntax"},"exactArity":{"$ref":"#/$defs/ExactArity"},"identity":{"$ref":"#/$defs/Identity"},"schedule":{"$ref":"#/$defs/Schedule"},"seed":{"$ref":"#/$defs/Seed"}},"required":["program"],"additionalProperties":false},"LoadResult":{"description":"The first state.","type":"object","properties":{"state":{"$ref":"#/$defs/Handle"},"machine":{"type":"string","description":"The id of the machine, if the request named none."},"warnings":{"$ref":"#/$defs/Warnings"}},"required":["state"],"additionalProperties":false},"StepParams":{"description":"Takes one step. The state stays as it is, and can be stepped again.","type":"object","properties":{"state":{"$ref":"#/$defs/Handle"},"budget":{"$ref":"#/$defs/Budget"}},"required":["state"],"additionalProperties":false},"StepResult":{"description":"A step, or the halt if there is none.","oneOf":[{"$ref":"#/$defs/Step"},{"$ref":"#/$defs/Halt"}]},"Step":{"description":"A transition.","type":"object","properties":{"rule":{"type":"string","description":"The id of the rule that fired."},"state":{"$ref":"#/$defs/Handle"},"output":{"type":"string","description":"What the step prints. Present only if it prints."},"speculative":{"const":true,"description":"Present if the answer is not yet known to need this step."}},"required":["rule","state"],"additionalProperties":false},"Halt":{"description":"A state that has no step.","type":"object","properties":{"status":{"enum":["value","stuck"]},"value":{"type":["string","null"],"description":"The value as Scheme's `write` prints it. Null if stuck."},"reason":{"type":["string","null"],"description":"Why it is stuck. Null for a value."},"term":{"$ref":"term.schema.json#/$defs/Term","description":"The answer, or the subterm to which no rule applies."},"elided":{"const":true,"description":"Present if `term` was cut down to the budget."}},"required":["status","value","reason","term"],"additionalProperties":false},"SuccessorsParams":{"description":"Takes every step that a state has.","type":"object","properties":{"state":{"$ref":"#/$defs/Handle"}},"required":["state"],"additionalProperties":false},"SuccessorsResult":{"description":"None for a halt, and one on a deterministic machine.","type":"array","items":{"$ref":"#/$defs/Step"}},"ViewParams":{"description":"Shows a state.","type":"object","properties":{"state":{"$ref":"#/$defs/Handle"},"budget":{"$ref":"#/$defs/Budget"},"notation":{"enum":["scheme","paper"],"description":"Asks for `text` too, in this notation."}},"required":["state"],"additionalProperties":false},"ViewResult":{"description":"A state, as in a trace.","type":"object","properties":{"components":{"$ref":"trace.schema.json#/$defs/TraceState/properties/components"},"elided":{"type":"boolean","description":"True if a part was left out to stay within the budget."},"text":{"type":"string","description":"The components as `lamstep trace` prints them, if a notation was given."}},"required":["components","elided"],"additionalProperties":false},"ReleaseParams":{"description":"Forgets states. If one of the handles is unknown, none is released.","type":"object","properties":{"state":{"anyOf":[{"$ref":"#/$defs/Handle"},{"type":"array","items":{"$ref":"#/$defs/Handle"}}]}},"required":["state"],"additionalProperties":false},"ReleaseResult":{"description":"What is left.","type":"object","properties":{"held":{"type":"integer","minimum":0,"maximum":9007199254740991,"description":"How many states are still held."}},"required":["held"],"additionalProperties":false},"RunParams":{"description":"Runs a program to its end. `lamstep check --command` sends only `program`, as a term document, and `fuel`.","type":"object","properties":{"machine":{"$ref":"#/$defs/MachineName"},"program":{"$ref":"#/$defs/Program"},"syntax":{"$ref":"#/$defs/Syntax"},"exactArity":{"$ref":"#/$defs/ExactArity"},"identity":{"$ref":"#/$defs/Identity"},"schedule":{"$ref":"#/$defs/Schedule"},"seed":{"$ref":"#/$defs/Seed"},"fuel":{"type":"integer","minimum":0,"maximum":9007199254740991,"description":"The most steps to take. Default: 10,000,000."},"timeout":{"type":"number","exclusiveMinimum":0,"description":"The most seconds to take. Default: no limit."}},"required":["program"],"additionalProperties":false},"RunResult":{"$ref":"result.schema.json"},"CommandResult":{"description":"The least that `lamstep check --command` needs as the result of `run`. A `RunResult` is one.","type":"object","properties":{"status":{"enum":["value","stuck","out-of-fuel","unsupported","invalid"],"description":"`unsupported` and `invalid` refuse the program."},"value":{"type":["string","null"],"description":"The value as Scheme's `write` prints it. Any procedure is `#<procedure>`."},"reason":{"type":["string","null"],"description":"Why there is no value. It is shown, and not compared."},"output":{"type":"string","description":"What the program printed."},"steps":{"type":"integer","minimum":0,"maximum":9007199254740991,"description":"How many steps the run took."}},"required":["status"],"if":{"properties":{"status":{"const":"value"}},"required":["status"]},"then":{"properties":{"value":{"type":"string"}},"required":["value"]}},"LowerParams":{"description":"Rewrites a program into the language of a machine's figure.","type":"object","properties":{"machine":{"$ref":"#/$defs/MachineName"},"program":{"$ref":"#/$defs/Program"},"syntax":{"$ref":"#/$defs/Syntax"},"exactArity":{"$ref":"#/$defs/ExactArity"},"identity":{"$ref":"#/$defs/Identity"},"notation":{"$ref":"#/$defs/Notation"}},"required":["program"],"additionalProperties":false},"LowerResult":{"description":"The lowered program.","type":"object","properties":{"program":{"$ref":"#/$defs/Program"},"machine":{"type":"string","description":"The id of the machine, if the request named none."},"warnings":{"$ref":"#/$defs/Warnings"}},"required":["program"],"additionalProperties":false},"FamiliesParams":{"description":"Lists the families of generated programs: those that the machine takes, or with no machine all of ours.","type":"object","properties":{"machine":{"$ref":"#/$defs/MachineName"}},"additionalProperties":false},"FamiliesResult":{"description":"Their names.","type":"array","items":{"type":"string"}},"GenerateParams":{"description":"Makes closed programs, which the machine takes if there is one.","type":"object","properties":{"machine":{"$ref":"#/$defs/MachineName"},"family":{"type":"string","description":"One of `families`. Default: any of them, chosen anew for each program."},"count":{"type":"integer","minimum":0,"maximum":10000,"description":"How many. Default: 1."},"seed":{"$ref":"#/$defs/Seed"},"notation":{"$ref":"#/$defs/Notation"}},"additionalProperties":false},"GenerateResult":{"description":"The programs.","type":"array","items":{"$ref":"#/$defs/Program"}}}};
const schema32 = {"description":"Lists the machines that may be named.","type":"object","properties":{},"additionalProperties":false};
const func1 = Object.prototype.hasOwnProperty;
const schema33 = {"description":"Makes the first state of a program.","type":"object","properties":{"machine":{"$ref":"#/$defs/MachineName"},"program":{"$ref":"#/$defs/Program"},"syntax":{"$ref":"#/$defs/Syntax"},"exactArity":{"$ref":"#/$defs/ExactArity"},"identity":{"$ref":"#/$defs/Identity"},"schedule":{"$ref":"#/$defs/Schedule"},"seed":{"$ref":"#/$defs/Seed"}},"required":["program"],"additionalProperties":false};
const schema34 = {"type":"string","description":"An id that `machines` lists, or a module's path just as the server's command line gave it. Default: the server's `-m`."};
const schema35 = {"description":"Text in any notation, a term document, or the bare term of one.","anyOf":[{"type":"string"},{"type":"object"}]};
const schema36 = {"enum":["scheme","paper","json"],"description":"How the text of `program` is written. Default: by its content."};
const schema37 = {"type":"boolean","description":"As `--exact-arity`."};
const schema38 = {"type":"boolean","description":"As `--identity`."};
const schema39 = {"enum":["eager","sequential","random"],"description":"How `futures` chooses a task. Default: eager."};
const schema40 = {"type":"integer","minimum":0,"maximum":9007199254740991,"description":"The seed of the random choices. Default: 0."};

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
if((data.program === undefined) && (missing0 = "program")){
validate21.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!(((((((key0 === "machine") || (key0 === "program")) || (key0 === "syntax")) || (key0 === "exactArity")) || (key0 === "identity")) || (key0 === "schedule")) || (key0 === "seed"))){
validate21.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.machine !== undefined){
const _errs2 = errors;
if(typeof data.machine !== "string"){
validate21.errors = [{instancePath:instancePath+"/machine",schemaPath:"#/$defs/MachineName/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.program !== undefined){
let data1 = data.program;
const _errs5 = errors;
const _errs7 = errors;
let valid3 = false;
const _errs8 = errors;
if(typeof data1 !== "string"){
const err0 = {instancePath:instancePath+"/program",schemaPath:"#/$defs/Program/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
var _valid0 = _errs8 === errors;
valid3 = valid3 || _valid0;
const _errs10 = errors;
if(!(data1 && typeof data1 == "object" && !Array.isArray(data1))){
const err1 = {instancePath:instancePath+"/program",schemaPath:"#/$defs/Program/anyOf/1/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
var _valid0 = _errs10 === errors;
valid3 = valid3 || _valid0;
if(!valid3){
const err2 = {instancePath:instancePath+"/program",schemaPath:"#/$defs/Program/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
validate21.errors = vErrors;
return false;
}
else {
errors = _errs7;
if(vErrors !== null){
if(_errs7){
vErrors.length = _errs7;
}
else {
vErrors = null;
}
}
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.syntax !== undefined){
let data2 = data.syntax;
const _errs12 = errors;
if(!(((data2 === "scheme") || (data2 === "paper")) || (data2 === "json"))){
validate21.errors = [{instancePath:instancePath+"/syntax",schemaPath:"#/$defs/Syntax/enum",keyword:"enum",params:{allowedValues: schema36.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs12 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.exactArity !== undefined){
const _errs14 = errors;
if(typeof data.exactArity !== "boolean"){
validate21.errors = [{instancePath:instancePath+"/exactArity",schemaPath:"#/$defs/ExactArity/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs14 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.identity !== undefined){
const _errs17 = errors;
if(typeof data.identity !== "boolean"){
validate21.errors = [{instancePath:instancePath+"/identity",schemaPath:"#/$defs/Identity/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs17 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.schedule !== undefined){
let data5 = data.schedule;
const _errs20 = errors;
if(!(((data5 === "eager") || (data5 === "sequential")) || (data5 === "random"))){
validate21.errors = [{instancePath:instancePath+"/schedule",schemaPath:"#/$defs/Schedule/enum",keyword:"enum",params:{allowedValues: schema39.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs20 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.seed !== undefined){
let data6 = data.seed;
const _errs22 = errors;
const _errs23 = errors;
if(!(((typeof data6 == "number") && (!(data6 % 1) && !isNaN(data6))) && (isFinite(data6)))){
validate21.errors = [{instancePath:instancePath+"/seed",schemaPath:"#/$defs/Seed/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs23){
if((typeof data6 == "number") && (isFinite(data6))){
if(data6 > 9007199254740991 || isNaN(data6)){
validate21.errors = [{instancePath:instancePath+"/seed",schemaPath:"#/$defs/Seed/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];
return false;
}
else {
if(data6 < 0 || isNaN(data6)){
validate21.errors = [{instancePath:instancePath+"/seed",schemaPath:"#/$defs/Seed/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
}
var valid0 = _errs22 === errors;
}
else {
var valid0 = true;
}
}
}
}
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

const schema41 = {"description":"Takes one step. The state stays as it is, and can be stepped again.","type":"object","properties":{"state":{"$ref":"#/$defs/Handle"},"budget":{"$ref":"#/$defs/Budget"}},"required":["state"],"additionalProperties":false};
const schema42 = {"type":"integer","minimum":1,"maximum":9007199254740991,"description":"Names a state until it is released. No number is used twice."};
const schema43 = {"type":"integer","minimum":1,"maximum":1000000,"description":"About how many nodes to give of each term or table. Default: 1,000."};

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
if((data.state === undefined) && (missing0 = "state")){
validate23.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!((key0 === "state") || (key0 === "budget"))){
validate23.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.state !== undefined){
let data0 = data.state;
const _errs2 = errors;
const _errs3 = errors;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
validate23.errors = [{instancePath:instancePath+"/state",schemaPath:"#/$defs/Handle/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs3){
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 9007199254740991 || isNaN(data0)){
validate23.errors = [{instancePath:instancePath+"/state",schemaPath:"#/$defs/Handle/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];
return false;
}
else {
if(data0 < 1 || isNaN(data0)){
validate23.errors = [{instancePath:instancePath+"/state",schemaPath:"#/$defs/Handle/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.budget !== undefined){
let data1 = data.budget;
const _errs5 = errors;
const _errs6 = errors;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
validate23.errors = [{instancePath:instancePath+"/budget",schemaPath:"#/$defs/Budget/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs6){
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 1000000 || isNaN(data1)){
validate23.errors = [{instancePath:instancePath+"/budget",schemaPath:"#/$defs/Budget/maximum",keyword:"maximum",params:{comparison: "<=", limit: 1000000},message:"must be <= 1000000"}];
return false;
}
else {
if(data1 < 1 || isNaN(data1)){
validate23.errors = [{instancePath:instancePath+"/budget",schemaPath:"#/$defs/Budget/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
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
else {
validate23.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate23.errors = vErrors;
return errors === 0;
}
validate23.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

const schema44 = {"description":"Takes every step that a state has.","type":"object","properties":{"state":{"$ref":"#/$defs/Handle"}},"required":["state"],"additionalProperties":false};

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
if((data.state === undefined) && (missing0 = "state")){
validate25.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!(key0 === "state")){
validate25.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.state !== undefined){
let data0 = data.state;
const _errs3 = errors;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
validate25.errors = [{instancePath:instancePath+"/state",schemaPath:"#/$defs/Handle/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs3){
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 9007199254740991 || isNaN(data0)){
validate25.errors = [{instancePath:instancePath+"/state",schemaPath:"#/$defs/Handle/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];
return false;
}
else {
if(data0 < 1 || isNaN(data0)){
validate25.errors = [{instancePath:instancePath+"/state",schemaPath:"#/$defs/Handle/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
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

const schema46 = {"description":"Shows a state.","type":"object","properties":{"state":{"$ref":"#/$defs/Handle"},"budget":{"$ref":"#/$defs/Budget"},"notation":{"enum":["scheme","paper"],"description":"Asks for `text` too, in this notation."}},"required":["state"],"additionalProperties":false};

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
if((data.state === undefined) && (missing0 = "state")){
validate27.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!(((key0 === "state") || (key0 === "budget")) || (key0 === "notation"))){
validate27.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.state !== undefined){
let data0 = data.state;
const _errs2 = errors;
const _errs3 = errors;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
validate27.errors = [{instancePath:instancePath+"/state",schemaPath:"#/$defs/Handle/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs3){
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 9007199254740991 || isNaN(data0)){
validate27.errors = [{instancePath:instancePath+"/state",schemaPath:"#/$defs/Handle/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];
return false;
}
else {
if(data0 < 1 || isNaN(data0)){
validate27.errors = [{instancePath:instancePath+"/state",schemaPath:"#/$defs/Handle/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.budget !== undefined){
let data1 = data.budget;
const _errs5 = errors;
const _errs6 = errors;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
validate27.errors = [{instancePath:instancePath+"/budget",schemaPath:"#/$defs/Budget/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs6){
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 1000000 || isNaN(data1)){
validate27.errors = [{instancePath:instancePath+"/budget",schemaPath:"#/$defs/Budget/maximum",keyword:"maximum",params:{comparison: "<=", limit: 1000000},message:"must be <= 1000000"}];
return false;
}
else {
if(data1 < 1 || isNaN(data1)){
validate27.errors = [{instancePath:instancePath+"/budget",schemaPath:"#/$defs/Budget/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"}];
return false;
}
}
}
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.notation !== undefined){
let data2 = data.notation;
const _errs8 = errors;
if(!((data2 === "scheme") || (data2 === "paper"))){
validate27.errors = [{instancePath:instancePath+"/notation",schemaPath:"#/properties/notation/enum",keyword:"enum",params:{allowedValues: schema46.properties.notation.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs8 === errors;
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

const schema49 = {"description":"Forgets states. If one of the handles is unknown, none is released.","type":"object","properties":{"state":{"anyOf":[{"$ref":"#/$defs/Handle"},{"type":"array","items":{"$ref":"#/$defs/Handle"}}]}},"required":["state"],"additionalProperties":false};

function validate29(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate29.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.state === undefined) && (missing0 = "state")){
validate29.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!(key0 === "state")){
validate29.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.state !== undefined){
let data0 = data.state;
const _errs3 = errors;
let valid1 = false;
const _errs4 = errors;
const _errs5 = errors;
if(!(((typeof data0 == "number") && (!(data0 % 1) && !isNaN(data0))) && (isFinite(data0)))){
const err0 = {instancePath:instancePath+"/state",schemaPath:"#/$defs/Handle/type",keyword:"type",params:{type: "integer"},message:"must be integer"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
if(errors === _errs5){
if((typeof data0 == "number") && (isFinite(data0))){
if(data0 > 9007199254740991 || isNaN(data0)){
const err1 = {instancePath:instancePath+"/state",schemaPath:"#/$defs/Handle/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
else {
if(data0 < 1 || isNaN(data0)){
const err2 = {instancePath:instancePath+"/state",schemaPath:"#/$defs/Handle/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"};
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
var _valid0 = _errs4 === errors;
valid1 = valid1 || _valid0;
const _errs7 = errors;
if(errors === _errs7){
if(Array.isArray(data0)){
var valid3 = true;
const len0 = data0.length;
for(let i0=0; i0<len0; i0++){
let data1 = data0[i0];
const _errs9 = errors;
const _errs10 = errors;
if(!(((typeof data1 == "number") && (!(data1 % 1) && !isNaN(data1))) && (isFinite(data1)))){
const err3 = {instancePath:instancePath+"/state/" + i0,schemaPath:"#/$defs/Handle/type",keyword:"type",params:{type: "integer"},message:"must be integer"};
if(vErrors === null){
vErrors = [err3];
}
else {
vErrors.push(err3);
}
errors++;
}
if(errors === _errs10){
if((typeof data1 == "number") && (isFinite(data1))){
if(data1 > 9007199254740991 || isNaN(data1)){
const err4 = {instancePath:instancePath+"/state/" + i0,schemaPath:"#/$defs/Handle/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"};
if(vErrors === null){
vErrors = [err4];
}
else {
vErrors.push(err4);
}
errors++;
}
else {
if(data1 < 1 || isNaN(data1)){
const err5 = {instancePath:instancePath+"/state/" + i0,schemaPath:"#/$defs/Handle/minimum",keyword:"minimum",params:{comparison: ">=", limit: 1},message:"must be >= 1"};
if(vErrors === null){
vErrors = [err5];
}
else {
vErrors.push(err5);
}
errors++;
}
}
}
}
var valid3 = _errs9 === errors;
if(!valid3){
break;
}
}
}
else {
const err6 = {instancePath:instancePath+"/state",schemaPath:"#/properties/state/anyOf/1/type",keyword:"type",params:{type: "array"},message:"must be array"};
if(vErrors === null){
vErrors = [err6];
}
else {
vErrors.push(err6);
}
errors++;
}
}
var _valid0 = _errs7 === errors;
valid1 = valid1 || _valid0;
if(!valid1){
const err7 = {instancePath:instancePath+"/state",schemaPath:"#/properties/state/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err7];
}
else {
vErrors.push(err7);
}
errors++;
validate29.errors = vErrors;
return false;
}
else {
errors = _errs3;
if(vErrors !== null){
if(_errs3){
vErrors.length = _errs3;
}
else {
vErrors = null;
}
}
}
}
}
}
}
else {
validate29.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate29.errors = vErrors;
return errors === 0;
}
validate29.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

const schema52 = {"description":"Runs a program to its end. `lamstep check --command` sends only `program`, as a term document, and `fuel`.","type":"object","properties":{"machine":{"$ref":"#/$defs/MachineName"},"program":{"$ref":"#/$defs/Program"},"syntax":{"$ref":"#/$defs/Syntax"},"exactArity":{"$ref":"#/$defs/ExactArity"},"identity":{"$ref":"#/$defs/Identity"},"schedule":{"$ref":"#/$defs/Schedule"},"seed":{"$ref":"#/$defs/Seed"},"fuel":{"type":"integer","minimum":0,"maximum":9007199254740991,"description":"The most steps to take. Default: 10,000,000."},"timeout":{"type":"number","exclusiveMinimum":0,"description":"The most seconds to take. Default: no limit."}},"required":["program"],"additionalProperties":false};

function validate31(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate31.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.program === undefined) && (missing0 = "program")){
validate31.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!(func1.call(schema52.properties, key0))){
validate31.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.machine !== undefined){
const _errs2 = errors;
if(typeof data.machine !== "string"){
validate31.errors = [{instancePath:instancePath+"/machine",schemaPath:"#/$defs/MachineName/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.program !== undefined){
let data1 = data.program;
const _errs5 = errors;
const _errs7 = errors;
let valid3 = false;
const _errs8 = errors;
if(typeof data1 !== "string"){
const err0 = {instancePath:instancePath+"/program",schemaPath:"#/$defs/Program/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
var _valid0 = _errs8 === errors;
valid3 = valid3 || _valid0;
const _errs10 = errors;
if(!(data1 && typeof data1 == "object" && !Array.isArray(data1))){
const err1 = {instancePath:instancePath+"/program",schemaPath:"#/$defs/Program/anyOf/1/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
var _valid0 = _errs10 === errors;
valid3 = valid3 || _valid0;
if(!valid3){
const err2 = {instancePath:instancePath+"/program",schemaPath:"#/$defs/Program/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
validate31.errors = vErrors;
return false;
}
else {
errors = _errs7;
if(vErrors !== null){
if(_errs7){
vErrors.length = _errs7;
}
else {
vErrors = null;
}
}
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.syntax !== undefined){
let data2 = data.syntax;
const _errs12 = errors;
if(!(((data2 === "scheme") || (data2 === "paper")) || (data2 === "json"))){
validate31.errors = [{instancePath:instancePath+"/syntax",schemaPath:"#/$defs/Syntax/enum",keyword:"enum",params:{allowedValues: schema36.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs12 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.exactArity !== undefined){
const _errs14 = errors;
if(typeof data.exactArity !== "boolean"){
validate31.errors = [{instancePath:instancePath+"/exactArity",schemaPath:"#/$defs/ExactArity/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs14 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.identity !== undefined){
const _errs17 = errors;
if(typeof data.identity !== "boolean"){
validate31.errors = [{instancePath:instancePath+"/identity",schemaPath:"#/$defs/Identity/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs17 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.schedule !== undefined){
let data5 = data.schedule;
const _errs20 = errors;
if(!(((data5 === "eager") || (data5 === "sequential")) || (data5 === "random"))){
validate31.errors = [{instancePath:instancePath+"/schedule",schemaPath:"#/$defs/Schedule/enum",keyword:"enum",params:{allowedValues: schema39.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs20 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.seed !== undefined){
let data6 = data.seed;
const _errs22 = errors;
const _errs23 = errors;
if(!(((typeof data6 == "number") && (!(data6 % 1) && !isNaN(data6))) && (isFinite(data6)))){
validate31.errors = [{instancePath:instancePath+"/seed",schemaPath:"#/$defs/Seed/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs23){
if((typeof data6 == "number") && (isFinite(data6))){
if(data6 > 9007199254740991 || isNaN(data6)){
validate31.errors = [{instancePath:instancePath+"/seed",schemaPath:"#/$defs/Seed/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];
return false;
}
else {
if(data6 < 0 || isNaN(data6)){
validate31.errors = [{instancePath:instancePath+"/seed",schemaPath:"#/$defs/Seed/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
}
var valid0 = _errs22 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.fuel !== undefined){
let data7 = data.fuel;
const _errs25 = errors;
if(!(((typeof data7 == "number") && (!(data7 % 1) && !isNaN(data7))) && (isFinite(data7)))){
validate31.errors = [{instancePath:instancePath+"/fuel",schemaPath:"#/properties/fuel/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs25){
if((typeof data7 == "number") && (isFinite(data7))){
if(data7 > 9007199254740991 || isNaN(data7)){
validate31.errors = [{instancePath:instancePath+"/fuel",schemaPath:"#/properties/fuel/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];
return false;
}
else {
if(data7 < 0 || isNaN(data7)){
validate31.errors = [{instancePath:instancePath+"/fuel",schemaPath:"#/properties/fuel/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
}
var valid0 = _errs25 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.timeout !== undefined){
let data8 = data.timeout;
const _errs27 = errors;
if(errors === _errs27){
if((typeof data8 == "number") && (isFinite(data8))){
if(data8 <= 0 || isNaN(data8)){
validate31.errors = [{instancePath:instancePath+"/timeout",schemaPath:"#/properties/timeout/exclusiveMinimum",keyword:"exclusiveMinimum",params:{comparison: ">", limit: 0},message:"must be > 0"}];
return false;
}
}
else {
validate31.errors = [{instancePath:instancePath+"/timeout",schemaPath:"#/properties/timeout/type",keyword:"type",params:{type: "number"},message:"must be number"}];
return false;
}
}
var valid0 = _errs27 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
}
}
}
else {
validate31.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate31.errors = vErrors;
return errors === 0;
}
validate31.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

const schema60 = {"description":"Rewrites a program into the language of a machine's figure.","type":"object","properties":{"machine":{"$ref":"#/$defs/MachineName"},"program":{"$ref":"#/$defs/Program"},"syntax":{"$ref":"#/$defs/Syntax"},"exactArity":{"$ref":"#/$defs/ExactArity"},"identity":{"$ref":"#/$defs/Identity"},"notation":{"$ref":"#/$defs/Notation"}},"required":["program"],"additionalProperties":false};
const schema66 = {"enum":["json","scheme","paper"],"description":"How to give programs: as term documents, which is the default, or as text."};

function validate33(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate33.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.program === undefined) && (missing0 = "program")){
validate33.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing0},message:"must have required property '"+missing0+"'"}];
return false;
}
else {
const _errs1 = errors;
for(const key0 in data){
if(!((((((key0 === "machine") || (key0 === "program")) || (key0 === "syntax")) || (key0 === "exactArity")) || (key0 === "identity")) || (key0 === "notation"))){
validate33.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.machine !== undefined){
const _errs2 = errors;
if(typeof data.machine !== "string"){
validate33.errors = [{instancePath:instancePath+"/machine",schemaPath:"#/$defs/MachineName/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.program !== undefined){
let data1 = data.program;
const _errs5 = errors;
const _errs7 = errors;
let valid3 = false;
const _errs8 = errors;
if(typeof data1 !== "string"){
const err0 = {instancePath:instancePath+"/program",schemaPath:"#/$defs/Program/anyOf/0/type",keyword:"type",params:{type: "string"},message:"must be string"};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
var _valid0 = _errs8 === errors;
valid3 = valid3 || _valid0;
const _errs10 = errors;
if(!(data1 && typeof data1 == "object" && !Array.isArray(data1))){
const err1 = {instancePath:instancePath+"/program",schemaPath:"#/$defs/Program/anyOf/1/type",keyword:"type",params:{type: "object"},message:"must be object"};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
var _valid0 = _errs10 === errors;
valid3 = valid3 || _valid0;
if(!valid3){
const err2 = {instancePath:instancePath+"/program",schemaPath:"#/$defs/Program/anyOf",keyword:"anyOf",params:{},message:"must match a schema in anyOf"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
validate33.errors = vErrors;
return false;
}
else {
errors = _errs7;
if(vErrors !== null){
if(_errs7){
vErrors.length = _errs7;
}
else {
vErrors = null;
}
}
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.syntax !== undefined){
let data2 = data.syntax;
const _errs12 = errors;
if(!(((data2 === "scheme") || (data2 === "paper")) || (data2 === "json"))){
validate33.errors = [{instancePath:instancePath+"/syntax",schemaPath:"#/$defs/Syntax/enum",keyword:"enum",params:{allowedValues: schema36.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs12 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.exactArity !== undefined){
const _errs14 = errors;
if(typeof data.exactArity !== "boolean"){
validate33.errors = [{instancePath:instancePath+"/exactArity",schemaPath:"#/$defs/ExactArity/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs14 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.identity !== undefined){
const _errs17 = errors;
if(typeof data.identity !== "boolean"){
validate33.errors = [{instancePath:instancePath+"/identity",schemaPath:"#/$defs/Identity/type",keyword:"type",params:{type: "boolean"},message:"must be boolean"}];
return false;
}
var valid0 = _errs17 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.notation !== undefined){
let data5 = data.notation;
const _errs20 = errors;
if(!(((data5 === "json") || (data5 === "scheme")) || (data5 === "paper"))){
validate33.errors = [{instancePath:instancePath+"/notation",schemaPath:"#/$defs/Notation/enum",keyword:"enum",params:{allowedValues: schema66.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs20 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
else {
validate33.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate33.errors = vErrors;
return errors === 0;
}
validate33.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

const schema67 = {"description":"Lists the families of generated programs: those that the machine takes, or with no machine all of ours.","type":"object","properties":{"machine":{"$ref":"#/$defs/MachineName"}},"additionalProperties":false};

function validate35(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate35.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
const _errs1 = errors;
for(const key0 in data){
if(!(key0 === "machine")){
validate35.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.machine !== undefined){
if(typeof data.machine !== "string"){
validate35.errors = [{instancePath:instancePath+"/machine",schemaPath:"#/$defs/MachineName/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
}
}
else {
validate35.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate35.errors = vErrors;
return errors === 0;
}
validate35.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

const schema69 = {"description":"Makes closed programs, which the machine takes if there is one.","type":"object","properties":{"machine":{"$ref":"#/$defs/MachineName"},"family":{"type":"string","description":"One of `families`. Default: any of them, chosen anew for each program."},"count":{"type":"integer","minimum":0,"maximum":10000,"description":"How many. Default: 1."},"seed":{"$ref":"#/$defs/Seed"},"notation":{"$ref":"#/$defs/Notation"}},"additionalProperties":false};

function validate37(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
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
const _errs1 = errors;
for(const key0 in data){
if(!(((((key0 === "machine") || (key0 === "family")) || (key0 === "count")) || (key0 === "seed")) || (key0 === "notation"))){
validate37.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.machine !== undefined){
const _errs2 = errors;
if(typeof data.machine !== "string"){
validate37.errors = [{instancePath:instancePath+"/machine",schemaPath:"#/$defs/MachineName/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.family !== undefined){
const _errs5 = errors;
if(typeof data.family !== "string"){
validate37.errors = [{instancePath:instancePath+"/family",schemaPath:"#/properties/family/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid0 = _errs5 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.count !== undefined){
let data2 = data.count;
const _errs7 = errors;
if(!(((typeof data2 == "number") && (!(data2 % 1) && !isNaN(data2))) && (isFinite(data2)))){
validate37.errors = [{instancePath:instancePath+"/count",schemaPath:"#/properties/count/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs7){
if((typeof data2 == "number") && (isFinite(data2))){
if(data2 > 10000 || isNaN(data2)){
validate37.errors = [{instancePath:instancePath+"/count",schemaPath:"#/properties/count/maximum",keyword:"maximum",params:{comparison: "<=", limit: 10000},message:"must be <= 10000"}];
return false;
}
else {
if(data2 < 0 || isNaN(data2)){
validate37.errors = [{instancePath:instancePath+"/count",schemaPath:"#/properties/count/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
}
var valid0 = _errs7 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.seed !== undefined){
let data3 = data.seed;
const _errs9 = errors;
const _errs10 = errors;
if(!(((typeof data3 == "number") && (!(data3 % 1) && !isNaN(data3))) && (isFinite(data3)))){
validate37.errors = [{instancePath:instancePath+"/seed",schemaPath:"#/$defs/Seed/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs10){
if((typeof data3 == "number") && (isFinite(data3))){
if(data3 > 9007199254740991 || isNaN(data3)){
validate37.errors = [{instancePath:instancePath+"/seed",schemaPath:"#/$defs/Seed/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];
return false;
}
else {
if(data3 < 0 || isNaN(data3)){
validate37.errors = [{instancePath:instancePath+"/seed",schemaPath:"#/$defs/Seed/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
}
var valid0 = _errs9 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.notation !== undefined){
let data4 = data.notation;
const _errs12 = errors;
if(!(((data4 === "json") || (data4 === "scheme")) || (data4 === "paper"))){
validate37.errors = [{instancePath:instancePath+"/notation",schemaPath:"#/$defs/Notation/enum",keyword:"enum",params:{allowedValues: schema66.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid0 = _errs12 === errors;
}
else {
var valid0 = true;
}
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
const _errs1 = errors;
for(const key0 in data){
if(!(func1.call(schema31.properties, key0))){
validate20.errors = [{instancePath,schemaPath:"#/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key0},message:"must NOT have additional properties"}];
return false;
break;
}
}
if(_errs1 === errors){
if(data.machines !== undefined){
let data0 = data.machines;
const _errs2 = errors;
const _errs3 = errors;
if(errors === _errs3){
if(data0 && typeof data0 == "object" && !Array.isArray(data0)){
for(const key1 in data0){
validate20.errors = [{instancePath:instancePath+"/machines",schemaPath:"#/$defs/MachinesParams/additionalProperties",keyword:"additionalProperties",params:{additionalProperty: key1},message:"must NOT have additional properties"}];
return false;
break;
}
}
else {
validate20.errors = [{instancePath:instancePath+"/machines",schemaPath:"#/$defs/MachinesParams/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
var valid0 = _errs2 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.load !== undefined){
const _errs6 = errors;
if(!(validate21(data.load, {instancePath:instancePath+"/load",parentData:data,parentDataProperty:"load",rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate21.errors : vErrors.concat(validate21.errors);
errors = vErrors.length;
}
var valid0 = _errs6 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.step !== undefined){
const _errs7 = errors;
if(!(validate23(data.step, {instancePath:instancePath+"/step",parentData:data,parentDataProperty:"step",rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate23.errors : vErrors.concat(validate23.errors);
errors = vErrors.length;
}
var valid0 = _errs7 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.successors !== undefined){
const _errs8 = errors;
if(!(validate25(data.successors, {instancePath:instancePath+"/successors",parentData:data,parentDataProperty:"successors",rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate25.errors : vErrors.concat(validate25.errors);
errors = vErrors.length;
}
var valid0 = _errs8 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.view !== undefined){
const _errs9 = errors;
if(!(validate27(data.view, {instancePath:instancePath+"/view",parentData:data,parentDataProperty:"view",rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate27.errors : vErrors.concat(validate27.errors);
errors = vErrors.length;
}
var valid0 = _errs9 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.release !== undefined){
const _errs10 = errors;
if(!(validate29(data.release, {instancePath:instancePath+"/release",parentData:data,parentDataProperty:"release",rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate29.errors : vErrors.concat(validate29.errors);
errors = vErrors.length;
}
var valid0 = _errs10 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.run !== undefined){
const _errs11 = errors;
if(!(validate31(data.run, {instancePath:instancePath+"/run",parentData:data,parentDataProperty:"run",rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate31.errors : vErrors.concat(validate31.errors);
errors = vErrors.length;
}
var valid0 = _errs11 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.lower !== undefined){
const _errs12 = errors;
if(!(validate33(data.lower, {instancePath:instancePath+"/lower",parentData:data,parentDataProperty:"lower",rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate33.errors : vErrors.concat(validate33.errors);
errors = vErrors.length;
}
var valid0 = _errs12 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.families !== undefined){
const _errs13 = errors;
if(!(validate35(data.families, {instancePath:instancePath+"/families",parentData:data,parentDataProperty:"families",rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate35.errors : vErrors.concat(validate35.errors);
errors = vErrors.length;
}
var valid0 = _errs13 === errors;
}
else {
var valid0 = true;
}
if(valid0){
if(data.generate !== undefined){
const _errs14 = errors;
if(!(validate37(data.generate, {instancePath:instancePath+"/generate",parentData:data,parentDataProperty:"generate",rootData,dynamicAnchors}))){
vErrors = vErrors === null ? validate37.errors : vErrors.concat(validate37.errors);
errors = vErrors.length;
}
var valid0 = _errs14 === errors;
}
else {
var valid0 = true;
}
}
}
}
}
}
}
}
}
}
}
}
else {
validate20.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate20.errors = vErrors;
return errors === 0;
}
validate20.evaluated = {"props":true,"dynamicProps":false,"dynamicItems":false};

export const validateCommandResult = validate39;
const schema73 = {"description":"The least that `lamstep check --command` needs as the result of `run`. A `RunResult` is one.","type":"object","properties":{"status":{"enum":["value","stuck","out-of-fuel","unsupported","invalid"],"description":"`unsupported` and `invalid` refuse the program."},"value":{"type":["string","null"],"description":"The value as Scheme's `write` prints it. Any procedure is `#<procedure>`."},"reason":{"type":["string","null"],"description":"Why there is no value. It is shown, and not compared."},"output":{"type":"string","description":"What the program printed."},"steps":{"type":"integer","minimum":0,"maximum":9007199254740991,"description":"How many steps the run took."}},"required":["status"],"if":{"properties":{"status":{"const":"value"}},"required":["status"]},"then":{"properties":{"value":{"type":"string"}},"required":["value"]}};

function validate39(data, {instancePath="", parentData, parentDataProperty, rootData=data, dynamicAnchors={}}={}){
let vErrors = null;
let errors = 0;
const evaluated0 = validate39.evaluated;
if(evaluated0.dynamicProps){
evaluated0.props = undefined;
}
if(evaluated0.dynamicItems){
evaluated0.items = undefined;
}
const _errs1 = errors;
let valid0 = true;
const _errs2 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
let missing0;
if((data.status === undefined) && (missing0 = "status")){
const err0 = {};
if(vErrors === null){
vErrors = [err0];
}
else {
vErrors.push(err0);
}
errors++;
}
else {
if(data.status !== undefined){
if("value" !== data.status){
const err1 = {};
if(vErrors === null){
vErrors = [err1];
}
else {
vErrors.push(err1);
}
errors++;
}
}
}
}
var _valid0 = _errs2 === errors;
errors = _errs1;
if(vErrors !== null){
if(_errs1){
vErrors.length = _errs1;
}
else {
vErrors = null;
}
}
if(_valid0){
const _errs4 = errors;
if(data && typeof data == "object" && !Array.isArray(data)){
let missing1;
if((data.value === undefined) && (missing1 = "value")){
validate39.errors = [{instancePath,schemaPath:"#/then/required",keyword:"required",params:{missingProperty: missing1},message:"must have required property '"+missing1+"'"}];
return false;
}
else {
if(data.value !== undefined){
if(typeof data.value !== "string"){
validate39.errors = [{instancePath:instancePath+"/value",schemaPath:"#/then/properties/value/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
}
}
}
var _valid0 = _errs4 === errors;
valid0 = _valid0;
if(valid0){
var props0 = {};
props0.value = true;
props0.status = true;
}
}
if(!valid0){
const err2 = {instancePath,schemaPath:"#/if",keyword:"if",params:{failingKeyword: "then"},message:"must match \"then\" schema"};
if(vErrors === null){
vErrors = [err2];
}
else {
vErrors.push(err2);
}
errors++;
validate39.errors = vErrors;
return false;
}
if(errors === 0){
if(data && typeof data == "object" && !Array.isArray(data)){
let missing2;
if((data.status === undefined) && (missing2 = "status")){
validate39.errors = [{instancePath,schemaPath:"#/required",keyword:"required",params:{missingProperty: missing2},message:"must have required property '"+missing2+"'"}];
return false;
}
else {
if(props0 !== true){
props0 = props0 || {};
props0.status = true;
props0.value = true;
props0.reason = true;
props0.output = true;
props0.steps = true;
}
if(data.status !== undefined){
let data2 = data.status;
const _errs7 = errors;
if(!(((((data2 === "value") || (data2 === "stuck")) || (data2 === "out-of-fuel")) || (data2 === "unsupported")) || (data2 === "invalid"))){
validate39.errors = [{instancePath:instancePath+"/status",schemaPath:"#/properties/status/enum",keyword:"enum",params:{allowedValues: schema73.properties.status.enum},message:"must be equal to one of the allowed values"}];
return false;
}
var valid3 = _errs7 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data.value !== undefined){
let data3 = data.value;
const _errs8 = errors;
if((typeof data3 !== "string") && (data3 !== null)){
validate39.errors = [{instancePath:instancePath+"/value",schemaPath:"#/properties/value/type",keyword:"type",params:{type: schema73.properties.value.type},message:"must be string,null"}];
return false;
}
var valid3 = _errs8 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data.reason !== undefined){
let data4 = data.reason;
const _errs10 = errors;
if((typeof data4 !== "string") && (data4 !== null)){
validate39.errors = [{instancePath:instancePath+"/reason",schemaPath:"#/properties/reason/type",keyword:"type",params:{type: schema73.properties.reason.type},message:"must be string,null"}];
return false;
}
var valid3 = _errs10 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data.output !== undefined){
const _errs12 = errors;
if(typeof data.output !== "string"){
validate39.errors = [{instancePath:instancePath+"/output",schemaPath:"#/properties/output/type",keyword:"type",params:{type: "string"},message:"must be string"}];
return false;
}
var valid3 = _errs12 === errors;
}
else {
var valid3 = true;
}
if(valid3){
if(data.steps !== undefined){
let data6 = data.steps;
const _errs14 = errors;
if(!(((typeof data6 == "number") && (!(data6 % 1) && !isNaN(data6))) && (isFinite(data6)))){
validate39.errors = [{instancePath:instancePath+"/steps",schemaPath:"#/properties/steps/type",keyword:"type",params:{type: "integer"},message:"must be integer"}];
return false;
}
if(errors === _errs14){
if((typeof data6 == "number") && (isFinite(data6))){
if(data6 > 9007199254740991 || isNaN(data6)){
validate39.errors = [{instancePath:instancePath+"/steps",schemaPath:"#/properties/steps/maximum",keyword:"maximum",params:{comparison: "<=", limit: 9007199254740991},message:"must be <= 9007199254740991"}];
return false;
}
else {
if(data6 < 0 || isNaN(data6)){
validate39.errors = [{instancePath:instancePath+"/steps",schemaPath:"#/properties/steps/minimum",keyword:"minimum",params:{comparison: ">=", limit: 0},message:"must be >= 0"}];
return false;
}
}
}
}
var valid3 = _errs14 === errors;
}
else {
var valid3 = true;
}
}
}
}
}
}
}
else {
validate39.errors = [{instancePath,schemaPath:"#/type",keyword:"type",params:{type: "object"},message:"must be object"}];
return false;
}
}
validate39.errors = vErrors;
evaluated0.props = props0;
return errors === 0;
}
validate39.evaluated = {"dynamicProps":true,"dynamicItems":false};

