import { paper } from "../src/hirschowitz-leroy-wells/index.js";
import { testStatements } from "./statements.js";

testStatements(paper);
