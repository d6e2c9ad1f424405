import { paper } from "../src/across/index.js";
import { testStatements } from "./statements.js";

testStatements(paper);
