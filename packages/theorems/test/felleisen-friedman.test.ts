import { paper } from "../src/felleisen-friedman/index.js";
import { testStatements } from "./statements.js";

testStatements(paper);
