export interface Complex {
  re: number;
  im: number;
}

export const real = (re: number): Complex => ({ re, im: 0 });

export const modulus = ({ re, im }: Complex): number => Math.hypot(re, im);
