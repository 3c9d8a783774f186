"""An isolated wall under its own earthquake, in its own plane: a rigid block on its base."""

from calcsheets.core.equation import Equation, Variable
from calcsheets.core.units import FACE_AREA, FORCE, LENGTH, MOMENT, RATIO, Measure
from calcsheets.methods.asce7.provisions import EITHER_WAY
from calcsheets.methods.statics import STATICS
from calcsheets.methods.tms402.provisions import FRICTION, REINFORCED

FRICTION_ON_A_SLAB = Measure(0.7)
mu_base = Variable("mu_base", "μ", "Coefficient of friction at the base", RATIO)
A_p = Variable("A_p", "A_p", "Face area of the masonry that rocks", FACE_AREA)
A_pg = Variable("A_pg", "A_pg", "Face area of its grout", FACE_AREA)
y_c = Variable("y_c", "y_c", "Height of its centroid", LENGTH)
x_c = Variable("x_c", "x_c", "From the toe of its base to its centroid", LENGTH)
n_dowels = Variable("n_dowels", "n_d", "Number of its dowels", RATIO)
d_tie = Variable("d_tie", "d_t", "From the toe to the farthest dowel that laps a bar", LENGTH)

W_p = Variable("W_p", "W_p", "Weight", FORCE)
weight = Equation(W_p, "w_wall * A_p", STATICS)
weight_as_grouted = Equation(
    W_p,
    "w_wall * A_p + rho_g * (1 - web_share) * t_core * (A_pg - grout_share * A_p)",
    STATICS,
    "The second term is for the grout as drawn, in place of its typical share.",
)
force = Equation(Variable("V_p", "V_p", "Seismic force in the plane", FORCE), "F_p / w_wall * W_p", EITHER_WAY)
overturning = Equation(Variable("M_p", "M_p", "Overturning moment", MOMENT), "V_p * y_c", STATICS)
N_p = Variable("N_p", "N_p", "Factored weight that holds it", FORCE)
holding = Equation(N_p, "gamma_min * W_p", STATICS)
holding_without_veneer = Equation(
    N_p,
    "gamma_min * W_p * w_least / (w_least + w_added)",
    STATICS,
    "The veneer holds nothing, and its share is greatest with the lightest units.",
)
sliding_strength = Equation(
    Variable("phi_V_p", "φV_p", "Design strength in sliding", FORCE),
    "phi_v * mu_base * N_p + n_dowels * phi_B_vn",
    FRICTION,
)
M_r = Variable("M_r", "M_r", "Resisting moment", MOMENT)
resisting = Equation(M_r, "N_p * x_c", STATICS)
tie = Equation(Variable("T_tie", "T", "Yield force of that dowel or its bar", FORCE), "A_b * f_y", REINFORCED)
toe = Equation(
    Variable("a_toe", "a_t", "Length of the compressed toe", LENGTH),
    "(N_p + T_tie) / (0.80 * f_m * t_net_inf)",
    REINFORCED,
)
resisting_with_a_tie = Equation(M_r, "N_p * (x_c - a_toe / 2) + phi_r * T_tie * (d_tie - a_toe / 2)", REINFORCED)
