// What the languages with braces have in common, for telling them from the others and for writing them.

export const BRACES = /\)\s{0,40}(const\s{0,40})?\{/;
export const DOUBLE = /\bdouble\b(?! precision)/;

export const withPoint = (digits: string): string => (/^\d+$/.test(digits) ? `${digits}.0` : digits);

export const withoutSuffix = (text: string): string =>
  text.replace(/(?<![\w.])([\d.]+(?:e[-+]?\d+)?)f\b/gi, (_, digits) => withPoint(digits));
