// Exact integer arithmetic: on numbers while the result is safe, and on bigints past that.

export type Integer = number | bigint;

function exact(
  small: (a: number, b: number) => number,
  large: (a: bigint, b: bigint) => bigint,
): (a: Integer, b: Integer) => Integer {
  return (a: Integer, b: Integer): Integer => {
    if (typeof a === "number" && typeof b === "number") {
      const result = small(a, b);
      if (Number.isSafeInteger(result)) return result;
    }
    return large(BigInt(a), BigInt(b));
  };
}

export const add = exact(
  (a, b) => a + b,
  (a, b) => a + b,
);
export const subtract = exact(
  (a, b) => a - b,
  (a, b) => a - b,
);
export const multiply = exact(
  (a, b) => a * b,
  (a, b) => a * b,
);
export const quotient = exact(
  (a, b) => (a - (a % b)) / b,
  (a, b) => a / b,
);
export const remainder = exact(
  (a, b) => a % b,
  (a, b) => a % b,
);

export function modulo(a: Integer, b: Integer): Integer {
  const rest = remainder(a, b);
  return (rest < 0 && b > 0) || (rest > 0 && b < 0) ? add(rest, b) : rest;
}
