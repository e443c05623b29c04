import { InputError } from "../base/errors.ts";

/** A formula has no real value: a division by zero, or the root or logarithm of a negative number. */
export class UndefinedValueError extends InputError {
  override name = "UndefinedValueError";
}

/** An integral, series or limit lies outside what the exact algebra can do. */
export class NoClosedFormError extends InputError {
  override name = "NoClosedFormError";
}
