// These pass the three challenges, and so must stay out of the page and the manual.
export const FOURTH_DIFFERENCE = 'abs(rho[-2]-4*rho[-1]+6*rho[0]-4*rho[1]+rho[2])/rho[0]>0.007';
export const AT_SHOCKS_ALONE = 'mp and ducros';
export const LESS_UPWIND = { acousticUpwind: 0.85, entropyUpwind: 0.8 };
