// What a check says of how much it has shown, and the programs and claims that a user adds to it.
import { cesk } from "@lamstep/cesk";
import { loweredBy, run, stuck, wholeTerm } from "@lamstep/core/internal";
import { cs } from "@lamstep/cs";
import { db } from "@lamstep/db";
import { parse, print } from "@lamstep/syntax";
import { app, apps, int, prim, rewrite, sigma, lambda, variable } from "@lamstep/terms";
import { describe, expect, test } from "vitest";
import { checkMachine, checkRunner, correspondences, machines, samplePrograms } from "../src/index.js";

const mine = { ...db, id: "mine" };
const check = (options, machine = mine) => checkMachine(machine, { against: db, runs: 10, ...options });

describe("a map", () => {
  test("is called once for each state, and counted where it claims something", () => {
    const calls = new Map();
    const states = new Set();
    const load = (program) => {
      const state = { ...db.load(program) };
      states.add(state);
      return state;
    };
    const map = (state) => (calls.set(state, (calls.get(state) ?? 0) + 1), wholeTerm(state));
    const { coverage } = check({ map }, { ...mine, load });
    expect(new Set(calls.values())).toEqual(new Set([1]));
    expect(coverage.compared).toBe(coverage.steps);
    expect(coverage.steps).toBeGreaterThan(100);
    expect([...calls.keys()].filter((state) => !states.has(state)).length).toBeGreaterThanOrEqual(coverage.steps);

    const atTheEnd = check({ map: (state) => (db.step(state).kind === "step" ? undefined : wholeTerm(state)) });
    expect(atTheEnd.coverage.steps).toBe(coverage.steps);
    expect(atTheEnd.coverage.compared).toBeLessThanOrEqual(atTheEnd.families.reduce((n, { cases }) => n + cases, 0));
    expect(atTheEnd.coverage.compared).toBeGreaterThan(0);
    expect(check({ map: () => undefined }).coverage).toEqual({ steps: coverage.steps, compared: 0 });
    expect(check({}).coverage).toBeUndefined();
  });

  test("adds the steps of a generator's programs, however many they take", () => {
    const slow = {
      ...mine,
      step: (state) =>
        state.waited ? db.step(state) : { kind: "step", rule: "beta", state: { ...state, waited: true } },
    };
    const program = parse("(let loop ((n 50)) (if (zero? n) 0 (loop (sub1 n))))");
    const [without, added] = [undefined, () => program].map((generate) =>
      check({ map: wholeTerm, generate, runs: 1 }, slow),
    );
    const { steps } = run(slow, program);
    expect([run(db, program).steps < 500, steps > 500]).toEqual([true, true]);
    expect(added.coverage).toEqual({
      steps: without.coverage.steps + steps,
      compared: without.coverage.compared + steps,
    });
  });
});

describe("being stuck alike", () => {
  const jammed = (id) => ({
    ...db,
    id,
    step: (state) => (db.step(state).kind === "value" ? db.step(state) : stuck(int(0), "no")),
  });

  test("is not agreement, even if both can tell a value when they are given one", () => {
    const generate = (dice) => (dice.chance(0.5) ? int(1) : app(prim("add1"), int(1)));
    const { verdict, families } = checkMachine(jammed("a"), { against: jammed("b"), runs: 10, generate });
    expect(verdict).toBe("undecided");
    expect(families[0].skipped).toBe("both machines were stuck on every program");
    expect(families.at(-1).skipped).toBe("both machines were stuck on every program that was not a value already");
  });

  test("is counted, and skips only the family that has nothing else", () => {
    const { verdict, families } = check({ generate: () => app(int(0), int(0)) });
    expect([verdict, families.at(-1)]).toEqual([
      "agree",
      {
        name: "mine's generator",
        cases: 10,
        discarded: 0,
        stuck: 10,
        skipped: "both machines were stuck on every program",
      },
    ]);
    expect(families[0].stuck).toBeLessThan(families[0].cases);
  });
});

describe("a generator", () => {
  const generate = (dice) => app(lambda("x", variable("x")), apps(prim("+"), [int(dice.between(1000, 1003)), int(1)]));

  test("finds what our families do not, and its program is shrunk", () => {
    const load = (program) => db.load(rewrite(program, (node) => (node.value === 1002 ? int(0) : node)));
    expect(check({}, { ...mine, load }).verdict).toBe("agree");
    const report = check({ generate, runs: 30 }, { ...mine, load });
    expect([report.families.at(-1).name, print(report.program)]).toEqual(["mine's generator", "1002"]);
  });

  test("is by default the machine's, and the reference's if that is another", () => {
    const own = (options, machine) =>
      check(options, machine).families.flatMap(({ name }) => name.match(/.*(?='s gen)/) ?? []);
    const other = () => app(prim("add1"), int(1));
    expect(own({ against: { ...db, generate } }, { ...mine, generate: (dice) => generate(dice) })).toEqual(["mine"]);
    expect(own({ against: { ...db, generate }, generate: other }, { ...mine, generate })).toEqual(["mine", "db"]);
  });

  test("that gives no term is named", () => {
    expect(() => check({ generate: () => app(undefined, int(1)) })).toThrow(
      "mine: generate gave something that is not a term",
    );
  });

  test("whose programs the reference refuses is said to be skipped", () => {
    const assigning = () => lambda("x", sigma(variable("x"), int(0)));
    expect(check({ generate: assigning }, cs).families.at(-1).skipped).toBe("db has no assignment (set! or sigma)");
  });
});

describe("a correspondence", () => {
  const real = correspondences.find(({ source, target }) => source === cesk && target === cs);

  test.each([
    [cesk, cs],
    [cs, cesk],
  ])("between the two is checked in either direction: %#", (machine, against) => {
    const report = check({ against, correspondences }, machine);
    expect(report).toMatchObject({ verdict: "agree", stepwise: true });
    expect(report.coverage.compared).toBeGreaterThan(100);
    const wrong = check({ against, correspondences: [real, { ...real, match: () => 0 }] }, machine);
    expect(wrong).toMatchObject({ verdict: "disagree", reason: expect.stringMatching(/^after step \d/) });
  });

  test("covers nothing of a program that it does not speak of, and one between others is left out", () => {
    const silent = { ...real, applies: () => false };
    expect(check({ against: cs, correspondences: [silent] }, cesk)).toMatchObject({
      stepwise: false,
      coverage: { compared: 0 },
    });
    expect(check({ correspondences }, cesk).coverage).toBeUndefined();
  });
});

describe("a runner", () => {
  const runnerOf = (machine, limit = (fuel) => fuel) => ({
    id: "runner",
    run: async (program, fuel) => run(machine, program, { fuel: limit(fuel) }),
  });

  test.each(machines.map((machine) => [machine.id, machine]))(
    "is given by %s what that makes of a program",
    (_, machine) => {
      for (const program of samplePrograms({ machine, count: 25 })) {
        const [direct, lowered] = [program, loweredBy(machine, program)].map((term) =>
          run(machine, term, { fuel: 3000 }),
        );
        if (direct.status !== "out-of-fuel")
          expect([lowered.status, lowered.value, lowered.output], print(program)).toEqual([
            direct.status,
            direct.value,
            direct.output,
          ]);
      }
    },
  );

  test("that ignores its fuel is given no endless program, and one that heeds it is", async () => {
    const endless = (limit) => {
      const { run: inner } = runnerOf(db, limit);
      const runner = {
        id: "runner",
        count: 0,
        async run(program, fuel) {
          const result = await inner(program, fuel);
          runner.count += Number(result.status === "out-of-fuel" && fuel > 0);
          return result;
        },
      };
      return checkRunner(runner, { against: db, runs: 5 }).then(({ verdict }) => [verdict, runner.count > 0]);
    };
    expect(await endless(() => 100_000)).toEqual(["agree", false]);
    expect(await endless()).toEqual(["agree", true]);
  });

  test("must halt where the reference does, and print the same", async () => {
    const { reason } = await checkRunner(
      runnerOf(db, () => 0),
      { against: db },
    );
    expect(reason).toMatch(/^runner is still running after 2,100 steps, but db gives/);
    const noisy = {
      id: "runner",
      run: (...args) =>
        runnerOf(db)
          .run(...args)
          .then((r) => ({ ...r, output: r.output && "?" })),
    };
    expect((await checkRunner(noisy, { against: db, runs: 5 })).reason).toContain('after printing "?"');
  });
});
