// Generated from schemas/ by `npm run generate`. Do not edit.
export interface SchemaError {
  readonly instancePath: string;
  readonly keyword: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly message: string;
}
export interface Validator {
  (data: unknown): boolean;
  readonly errors: readonly SchemaError[] | null;
}
export const validateParams: Validator;
export const validateCommandResult: Validator;
