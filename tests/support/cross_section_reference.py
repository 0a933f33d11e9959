"""Cross-sections to EN 1993-1-1 (5.5, 6.2) and EN 1993-1-5 (4.4, 5, 7.1) in plain scalar Python, in N and mm.

It shares no code with the rules. Partial factors are the recommended ones.
"""

from dataclasses import dataclass
from math import inf, pi, sqrt

GAMMA_M2 = 1.25
ETA = 1.2


def rho_internal(c_over_t, epsilon, psi=1.0):
    if psi >= 0:
        k = 8.2 / (1.05 + psi)
    elif psi >= -1:
        k = 7.81 - 6.29 * psi + 9.78 * psi**2
    else:
        k = 5.98 * (1 - psi) ** 2
    slenderness = c_over_t / (28.4 * epsilon * sqrt(k))
    if slenderness <= 0.5 + sqrt(0.085 - 0.055 * psi):
        return 1.0
    return min(1.0, (slenderness - 0.055 * (3 + psi)) / slenderness**2)


def rho_outstand(c_over_t, epsilon, k=0.43):
    slenderness = c_over_t / (28.4 * epsilon * sqrt(k))
    return 1.0 if slenderness <= 0.748 else min(1.0, (slenderness - 0.188) / slenderness**2)


def class_of(ratio, limits):
    return 1 + next((index for index, limit in enumerate(limits) if ratio <= limit), 3)


def internal_limits(alpha, psi):
    plastic = [396 / (13 * alpha - 1), 456 / (13 * alpha - 1)] if alpha > 0.5 else [36 / alpha, 41.5 / alpha]
    return [*plastic, 42 / (0.67 + 0.33 * psi) if psi > -1 else 124]


def without(area, inertia, strips):
    """Centroid shift and inertia once strips (area, position, own depth) are taken out."""
    left = area - sum(a for a, _, _ in strips)
    shift = -sum(a * z for a, z, _ in strips) / left
    return shift, inertia - sum(a * (z**2 + depth**2 / 12) for a, z, depth in strips) - left * shift**2


@dataclass
class Section:
    form: str
    welded: bool
    f_y: float
    f_u: float
    h: float
    b: float
    t_w: float
    t_f: float
    r: float
    A: float
    I_y: float
    I_z: float
    W_el_y: float
    W_el_z: float
    W_pl_y: float
    W_pl_z: float
    W_t: float

    def __post_init__(self):
        self.epsilon = sqrt(235 / self.f_y)
        self.h_w = self.h - 2 * self.t_f
        self.webs = 2 if self.form == "RHS" else 1
        if self.form == "RHS" and self.welded:
            self.c_w, self.c_f = self.h_w, self.b - 2 * self.t_w
        elif self.form == "RHS":
            self.c_w, self.c_f = self.h - 3 * self.t_w, self.b - 3 * self.t_w
        else:
            self.c_w = self.h_w - 2 * self.r
            self.c_f = (self.b - self.t_w) / (2 if self.form == "I" else 1) - self.r

    def _wall_class(self, c, t, compression, bent, squeezed):
        """A wall that one moment bends in its plane and the other squeezes evenly."""
        if squeezed or (compression and not bent):
            return class_of(c / t / self.epsilon, [33, 38, 42])
        if not bent:
            return 1
        alpha = min(1, 0.5 + compression / (2 * self.webs * c * t * self.f_y))
        psi = min(1, 2 * compression / (self.A * self.f_y) - 1)
        return class_of(c / t / self.epsilon, internal_limits(alpha, psi))

    def section_class(self, N, M_y, M_z):
        compression = max(N, 0)
        if not (compression or M_y or M_z):
            return 1
        if self.form == "CHS":
            return class_of(self.h / self.t_w / self.epsilon**2, [50, 70, 90])
        # The lesser moment's stress squeezes a wall as an axial force would.
        by_y, by_z = M_y / self.W_el_y * self.A, M_z / self.W_el_z * self.A * (self.form != "I")
        web = self._wall_class(self.c_w, self.t_w, compression + by_z, M_y, by_z > by_y)
        if self.form == "RHS":
            return max(web, self._wall_class(self.c_f, self.t_f, compression + by_y, M_z, by_y > by_z))
        return max(web, class_of(self.c_f / self.t_f / self.epsilon, [9, 10, 14]))

    def _flange_loss(self):
        """Width lost by one outstand, or by one flange of a hollow section."""
        rho = rho_internal if self.form == "RHS" else rho_outstand
        return (1 - rho(self.c_f / self.t_f, self.epsilon)) * self.c_f

    def _web_loss(self):
        return (1 - rho_internal(self.c_w / self.t_w, self.epsilon)) * self.c_w

    def A_eff(self):
        parts = 4 if self.form == "I" else 2
        return self.A - parts * self._flange_loss() * self.t_f - self.webs * self._web_loss() * self.t_w

    def _bent(self, inertia, depth, flange_strip, c, t):
        """The compression flange is reduced first; the webs then take their stress ratio from what is left."""
        shift, _ = without(self.A, inertia, [flange_strip])
        psi = (-c / 2 - shift) / (c / 2 - shift)
        compressed = c / (1 - psi)
        rho = rho_internal(c / t, self.epsilon, psi)
        lost = (1 - rho) * compressed
        web_strip = (self.webs * lost * t, c / 2 - 0.4 * rho * compressed - lost / 2, lost)
        shift, effective = without(self.A, inertia, [flange_strip, web_strip])
        return effective / (depth / 2 + abs(shift))

    def W_eff_y(self):
        lost = (2 if self.form == "I" else 1) * self._flange_loss() * self.t_f
        return self._bent(self.I_y, self.h, (lost, (self.h - self.t_f) / 2, self.t_f), self.c_w, self.t_w)

    def W_eff_z(self):
        if self.form == "RHS":
            strip = (self._web_loss() * self.t_w, (self.b - self.t_w) / 2, self.t_w)
            return self._bent(self.I_z, self.b, strip, self.c_f, self.t_f)
        psi = 1 - 2 * self.c_f / self.b
        k = 0.57 - 0.21 * psi + 0.07 * psi**2
        lost = (1 - rho_outstand(self.c_f / self.t_f, self.epsilon, k)) * self.c_f
        shift, effective = without(self.A, self.I_z, [(2 * lost * self.t_f, (self.b - lost) / 2, lost)])
        return effective / (self.b / 2 + abs(shift))

    def W(self, axis, section_class):
        if section_class == 4:
            return getattr(self, f"W_eff_{axis}")()
        return getattr(self, f"W_{'pl' if section_class <= 2 else 'el'}_{axis}")

    def N_t_Rd(self, holes=0.0):
        return min(self.A * self.f_y, 0.9 * (self.A - holes) * self.f_u / GAMMA_M2 if holes else inf)

    def A_v(self, along):
        web = self.h_w * self.t_w
        if self.form == "CHS":
            return 2 * self.A / pi
        if self.form == "RHS" and not self.welded:
            return self.A * (self.h if along == "z" else self.b) / (self.b + self.h)
        if along == "y":
            return self.A - self.webs * web if self.welded else 2 * self.b * self.t_f
        if self.welded:
            return ETA * self.webs * web
        root = self.t_w + (2 if self.form == "I" else 1) * self.r
        return max(self.A - 2 * self.b * self.t_f + root * self.t_f, ETA * web if self.form == "I" else 0)

    def V_b_Rd(self, along):
        """Stiffeners at the supports only, non-rigid end posts, no share from the flanges."""
        if self.form == "CHS" or (along == "y" and self.form != "RHS"):
            return inf
        depth, t = (self.h_w, self.t_w) if along == "z" else (self.b - 2 * self.t_w, self.t_f)
        if depth / t <= 72 * self.epsilon / ETA:
            return inf
        chi = min(ETA, 0.83 / (depth / (86.4 * t * self.epsilon)))
        return self.webs * chi * depth * t * self.f_y / sqrt(3)

    def T_Rd(self):
        """A wall that can buckle in shear limits the shear flow."""
        walls = [(self.V_b_Rd("z"), self.h_w * self.t_w), (self.V_b_Rd("y"), (self.b - 2 * self.t_w) * self.t_f)]
        return self.W_t * min(self.f_y / sqrt(3), *(V / (2 * area) for V, area in walls if inf > V), inf)

    def V_pl_Rd(self, along, T=0.0):
        return self.A_v(along) * self.f_y / sqrt(3) * (1 - T / self.T_Rd())

    def V_Rd(self, along, T=0.0):
        return min(self.V_pl_Rd(along, T), self.V_b_Rd(along) * (1 - T / self.T_Rd()))

    def rho(self, along, V, T=0.0):
        return max(0, 2 * V / self.V_pl_Rd(along, T) - 1) ** 2

    def M_y_V_Rd(self, V_z):
        """Equation 6.30, for I-sections of class 1 or 2."""
        return (self.W_pl_y - self.rho("z", V_z) * self.h_w**2 * self.t_w / 4) * self.f_y

    def plastic_moments(self, N):
        """Moments reduced for axial force, and the exponents of equation 6.41."""
        n = abs(N) / (self.A * self.f_y)
        M_y, M_z = self.W_pl_y * self.f_y, self.W_pl_z * self.f_y
        if self.form == "CHS":
            return M_y * (1 - n**1.7), M_z * (1 - n**1.7), 2, 2
        a_w = min(0.5, 1 - 2 * self.b * self.t_f / self.A)
        M_N_y = M_y * min(1, (1 - n) / (1 - a_w / 2))
        if self.form == "I":
            return M_N_y, M_z * (1 - (max(0, n - a_w) / (1 - a_w)) ** 2), 2, max(1, 5 * n)
        a_f = min(0.5, 1 - 2 * self.h * self.t_w / self.A)
        power = min(6, 1.66 / (1 - 1.13 * n**2)) if n < 0.9 else 6
        return M_N_y, M_z * min(1, (1 - n) / (1 - a_f / 2)), power, power

    def interaction(self, N, M_y, M_z):
        """The left side of 6.41, 6.42 or 6.44 with no shear: at most 1 where the section holds."""
        section_class = self.section_class(N, M_y, M_z)
        if section_class <= 2 and self.form != "U":
            if abs(N) >= self.A * self.f_y:
                return inf
            M_N_y, M_N_z, alpha, beta = self.plastic_moments(N)
            return (M_y / M_N_y) ** alpha + (M_z / M_N_z) ** beta
        area = self.A_eff() if section_class == 4 and N > 0 else self.A
        stresses = [M / self.W(axis, section_class) for axis, M in (("y", M_y), ("z", M_z)) if M]
        return (abs(N) / area + sum(stresses)) / self.f_y

    def web_interaction(self, M_y, V_z):
        """The left side of EN 1993-1-5 (7.1) for an I-section with no axial force; 0 where it does not apply."""
        flange = (self.b - 2 * self._flange_loss()) * self.t_f
        lost = self.b * self.t_f - flange
        M_f = flange * (self.h - self.t_f) * self.f_y
        M_pl = (self.W_pl_y - lost * (self.h - self.t_f) / 2 - lost**2 / (4 * self.t_w)) * self.f_y
        shear = V_z / self.V_b_Rd("z")
        if shear <= 0.5 or M_y < M_f:
            return 0.0
        return M_y / M_pl + (1 - M_f / M_pl) * (2 * shear - 1) ** 2
