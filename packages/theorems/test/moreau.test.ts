import { paper } from "../src/moreau/index.js";
import { testStatements } from "./statements.js";

testStatements(paper);
