import { paper } from "../src/everyday/index.js";
import { testStatements } from "./statements.js";

testStatements(paper);
