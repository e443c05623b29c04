export const ENDINGS = /\.(f|for|ftn|f77|f90|f95|f03|f08|f18)$/i;
