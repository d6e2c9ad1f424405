import { print } from "@lamstep/syntax";
import { expect, test } from "vitest";
import { verify } from "../src/verify.js";

/** One test a statement, named after it. */
export function testStatements({ statements }) {
  for (const statement of statements.filter(({ kind }) => kind !== "not-checked")) {
    test(statement.id, () => {
      const { verdict, reason, program } = verify(statement);
      expect(verdict, `${reason}${program ? `\non ${print(program)}` : ""}`).toBe(
        statement.kind === "property" ? "holds" : "refuted",
      );
      if (statement.kind === "refutation")
        expect(statements.find(({ id }) => id === `${statement.id}-repaired`)?.kind).toBe("property");
    });
  }
}
