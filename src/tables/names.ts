/** What the name of a column or a block says that it holds. */

/** The first that fits counts. A name is matched in lower case, without its units and its TeX. */
const QUANTITIES = {
  momentum: /^(rho|ρ)[ _*.]?[uvwe]$|^mom/,
  enstrophy: /enstrophy/,
  dissipation: /dissipation/,
  density: /density|dichte|densit[ée]|densidad|^(rho|ρ|dens|den|d|ro)(?!\p{L})/u,
  pressure: /pressure|druck|pression|^(p|pres|press)(?!\p{L})/u,
  temperature: /temperat|^temp(?!\p{L})/u,
  velocity: /velocity|^(u|ux|vx|vel|velx)(?!\p{L})/u,
  mach: /^(mach|ma)(?!\p{L})/u,
  vorticity: /vorticity/,
  entropy: /entropy/,
  energy: /energy|^(e|ke|ek|e_k|tke)(?!\p{L})/u,
  time: /^(t|time|zeit|temps)(?!\p{L})/u,
  x: /^(x|x1v|xc|pos|position|distance|coord\w*|arc_length|points:0)(?!\p{L})/u,
  y: /^(x2v|yc|points:1)(?!\p{L})|^y$/u,
  index: /^(i|j|n|no|nr|id|idx|index|row|cell|step|steps|iter|iteration)$/,
} as const;

export type Quantity = keyof typeof QUANTITIES;

export function quantityNamed(name: string): Quantity | undefined {
  const bare = name
    .toLowerCase()
    .replace(/\([^)]{0,100}\)|\[[^\]]{0,100}\]|[$\\{}]/g, '')
    .replace(/^\d+:/, '')
    .trim();
  return (Object.keys(QUANTITIES) as Quantity[]).find((quantity) => QUANTITIES[quantity].test(bare));
}

/** The time in a name such as "t=0.2". */
export function timeNamed(name: string): number | undefined {
  const match = /\b(?:t|time)\s*[=:]\s*(\d*\.?\d+(?:e[+-]?\d+)?)/i.exec(name);
  return match ? Number(match[1]) : undefined;
}
