import { paper } from "../src/kiselyov-shan-sabry/index.js";
import { testStatements } from "./statements.js";

testStatements(paper);
