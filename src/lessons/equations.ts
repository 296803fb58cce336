/** The method's equations in TeX, for the inspector and the lessons. Each fits a side panel. */
const tex = String.raw;

export const EQUATIONS = {
  linear: tex`U^L_{i+1/2} = U_i + \tfrac12 \Delta x\, U'_i + \tfrac1{12} \Delta x^2\, U''_i`,
  ducros: tex`\Omega = \theta(p)\, \frac{(\nabla\!\cdot\mathbf u)^2}{(\nabla\!\cdot\mathbf u)^2 + |\nabla\!\times\mathbf u|^2}`,
  'contact-jump': tex`\frac{2\xi}{(1+\xi)^2},\quad \xi = \frac{|\Delta\rho - \Delta p/c^2|}{\rho_j + \rho_{j+1}}`,
  'contact-printed': tex`\frac{2\xi}{(1+\xi)^2},\quad \xi = \frac{|\rho_i - p_i/c^2|}{\rho_i + \rho_{i+1}}`,
  'mp-criterion': tex`(L - C_i)(L - C^{\mathrm{MP}}) > 10^{-20}`,
  mp: tex`C = L + \operatorname{minmod}(\mathrm{lo} - L,\ \mathrm{hi} - L)`,
  'weno-z': tex`C = \sum_k \omega_k q_k,\quad \omega_k \propto d_k \Bigl(1 + \frac{\tau}{\beta_k + \varepsilon}\Bigr)`,
  teno: tex`C = \sum_k \omega_k q_k,\quad \omega_k \propto d_k\, \delta_k,\quad \delta_k \in \{0, 1\}`,
  waves: tex`\begin{aligned} &\text{sound} && \Delta p \pm \rho c\, \Delta u \\ &\text{entropy} && \Delta\rho - \Delta p / c^2 \\ &\text{shear} && \rho\, \Delta v \end{aligned}`,
};
