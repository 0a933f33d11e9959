"""EN 1999-1-1 for a pinned member with sharp corners, in plain arithmetic and apart from the rules. N and mm."""

from dataclasses import dataclass
from math import pi, sin, sqrt

E, G, GAMMA_1, GAMMA_2 = 70000, 27000, 1.1, 1.25
# Three limits of the class, then C1 and C2, for unwelded parts.
INTERNAL = {"A": (11, 16, 22, 32, 220), "B": (13, 16.5, 18, 29, 198)}
OUTSTAND = {"A": (3, 4.5, 6, 10, 24), "B": (3.5, 4.5, 5, 9, 20)}
COLUMN = {"A": (0.2, 0.1), "B": (0.32, 0)}
# f_o, f_u, f_u beside a weld and the class, up to 15 mm.
ALLOYS = {"6060 T6": (140, 170, 100, "A"), "6061 T6": (240, 260, 175, "A"), "6082 T4": (110, 205, 160, "B")}


def reduction(slenderness, alpha, plateau):
    phi = 0.5 * (1 + alpha * (slenderness - plateau) + slenderness**2)
    return 1 if slenderness <= plateau else 1 / (phi + sqrt(phi**2 - slenderness**2))


def within(value, low, high):
    return min(max(value, low), high)


def moduli(plates):
    """Area, I, W_el and W_pl of (width, from, to) strips. W_pl holds where they are symmetric."""
    area = sum(w * (b - a) for w, a, b in plates)
    centre = sum(w * (b**2 - a**2) / 2 for w, a, b in plates) / area
    inertia = sum(w * ((b - centre) ** 3 - (a - centre) ** 3) / 3 for w, a, b in plates)
    reach = max(abs(edge - centre) for _, *edges in plates for edge in edges)
    return area, inertia, inertia / reach, sum(w * (b * abs(b) - a * abs(a)) / 2 for w, a, b in plates)


@dataclass
class Member:
    alloy: str
    shape: str  # I or RHS
    h: float
    b: float
    t_w: float
    t_f: float
    length: float
    weld: float | None = None

    def __post_init__(self):
        self.f_o, _, f_u_haz, self.kind = ALLOYS[self.alloy]
        self.f_d, self.f_weld = self.f_o / GAMMA_1, f_u_haz / GAMMA_2
        self.omega = 1 if self.weld is None else min(self.f_weld / self.f_d, 1)
        self.b_haz = 20 if max(self.t_w, self.t_f) <= 6 else 30
        self.box = self.shape == "RHS"
        h, b, t_w, t_f = self.h, self.b, self.t_w, self.t_f
        c_w, c_f = h - 2 * t_f, b - 2 * t_w if self.box else (b - t_w) / 2
        webs = 2 if self.box else 1
        self.A, self.I_y, self.W_y, W_pl_y = moduli(
            [(b, -h / 2, -c_w / 2), (webs * t_w, -c_w / 2, c_w / 2), (b, c_w / 2, h / 2)]
        )
        across = [(h, -b / 2, -c_f / 2), (h, c_f / 2, b / 2), (2 * t_f, -c_f / 2, c_f / 2)]
        _, self.I_z, self.W_z, W_pl_z = moduli(
            across if self.box else [(2 * t_f, -b / 2, b / 2), (c_w, -t_w / 2, t_w / 2)]
        )
        self.I_t, self.I_w = (2 * b * t_f**3 + c_w * t_w**3) / 3, t_f * b**3 * (h - t_f) ** 2 / 24
        if self.box:
            self.I_t, self.I_w = 2 * ((h - t_f) * (b - t_w)) ** 2 / ((h - t_f) / t_w + (b - t_w) / t_f), 0

        web, rho_w = self.part(c_w / t_w, INTERNAL)
        flange, rho_f = self.part(c_f / t_f, INTERNAL if self.box else OUTSTAND)
        self.class_N = max(web, flange)
        self.class_y = max(self.part(0.4 * c_w / t_w, INTERNAL)[0], flange)
        self.class_z = max(web, self.part(0.4 * c_f / t_f, INTERNAL)[0]) if self.box else flange
        lost = (1 - rho_f) * c_f * t_f * (1 if self.box else 2)
        self.A_eff = self.A - webs * (1 - rho_w) * c_w * t_w - 2 * lost
        W_eff_y = self.thinned(h, b, t_f, webs * t_w, t_w, lost)
        W_eff_z = self.thinned(b, h, t_w, 2 * t_f, t_f, (1 - rho_w) * c_w * t_w) if self.box else rho_f * self.W_z
        self.alpha_y = {3: self.W_y, 4: W_eff_y}.get(self.class_y, W_pl_y) / self.W_y
        self.alpha_z = {3: self.W_z, 4: W_eff_z}.get(self.class_z, W_pl_z) / self.W_z

    def part(self, beta, table):
        *limits, C_1, C_2 = table[self.kind]
        ratio = beta / sqrt(250 / self.f_o)
        return 1 + sum(ratio > limit for limit in limits), 1 if ratio <= limits[2] else C_1 / ratio - C_2 / ratio**2

    def thinned(self, depth, width, flange, webs, web, lost):
        """The compression flange is thinned first, and then the part of the webs that is in compression."""
        half = depth / 2 - flange
        axis = -lost * (depth - flange) / 2 / (self.A - lost)
        psi = (-half - axis) / (half - axis)
        rho = self.part((0.7 + 0.3 * psi) * 2 * half / web, INTERNAL)[1]
        strips = [(width, -depth / 2, -half), (webs, -half, axis), (rho * webs, axis, half)]
        return moduli([*strips, (width - lost / flange, half, depth / 2)])[2]

    def chi(self, inertia, omega=1):
        squash = omega * self.A_eff * self.f_o
        return reduction(sqrt(squash * self.length**2 / (pi**2 * E * inertia)), *COLUMN[self.kind])

    def chi_LT(self, omega=1):
        """Under a uniform moment."""
        euler = pi**2 * E * self.I_z / self.length**2
        M_cr = euler * sqrt(self.I_w / self.I_z + G * self.I_t / euler)
        curve = (0.1, 0.6) if self.class_y <= 2 else (0.2, 0.4)
        return reduction(sqrt(omega * self.alpha_y * self.W_y * self.f_o / M_cr), *curve)

    def utilisations(self, N, M_base, M_top, M_z, restrained):
        """The worst of 2000 stations, by the name of the check."""
        places = [self.length * step / 2000 for step in range(2001)]
        places += [] if self.weld is None else [self.weld - self.b_haz, self.weld + self.b_haz]
        chis = [
            (self.chi(self.I_y, omega), self.chi(self.I_z, omega), 1 if restrained else self.chi_LT(omega))
            for omega in (1, self.omega)
        ]
        found = [self.at(x, N, abs(M_base + (M_top - M_base) * x / self.length), M_z, *chis) for x in places]
        return {name: max(each[name] for each in found) for name in found[0]}

    def at(self, x, N, M_y, M_z, plain, softened):
        """The exponents keep the reductions of the plain member."""
        welded = self.weld is not None and abs(x - self.weld) <= self.b_haz + 1e-6
        omega = self.omega if welded else 1
        (chi_y, chi_z, _), (own_y, own_z, own_LT) = plain, softened if welded else plain
        n = N / (self.A_eff * self.f_d)
        my, mz = M_y / (self.alpha_y * self.W_y * self.f_d), M_z / (self.alpha_z * self.W_z * self.f_d)
        my_c, mz_c = my * max(self.alpha_y / 1.25, 1), mz * max(self.alpha_z / 1.25, 1)

        def share(chi):
            return (chi + (1 - chi) * sin(pi * x / self.length)) / (chi * omega)

        found = {
            "compression": n / omega,
            "y.bending": max(my / omega, M_y / (self.W_y * self.f_weld) if welded else 0),
            "y.buckling": n * max(1 / chi_y, share(own_y) if welded else 0),
            "z.buckling": n * max(1 / chi_z, share(own_z) if welded else 0),
        }
        if self.box:
            psi, chi = within(self.alpha_y * self.alpha_z, 1, 1.3), min(chi_y, chi_z)
            bending = ((my_c * share(own_LT) * omega) ** 1.7 + mz_c**1.7) ** 0.6 / omega
            return found | {
                "section_interaction": (n / omega) ** psi + ((my / omega) ** 1.7 + (mz / omega) ** 1.7) ** 0.6,
                "interaction": (n * share(min(own_y, own_z))) ** max(0.8, 1.3 * chi) + bending,
            }
        eta = within(self.alpha_y**2 * self.alpha_z**2, 1, 2)
        gamma, xi = within(self.alpha_z**2, 1, 1.56), within(self.alpha_y**2, 1, 1.56)
        axial, minor = (n * share(own_z)) ** max(0.8, eta * chi_z), (mz_c / omega) ** max(0.8, xi * chi_z)
        biaxial = (n / omega) ** eta + (my / omega) ** gamma + (mz / omega) ** xi
        return found | {
            "section_interaction": max((n / omega) ** xi + my / omega, biaxial),
            "y.interaction": (n * share(own_y)) ** max(0.8, xi * chi_y) + my_c / omega,
            "LT.interaction": axial + (my_c * share(own_LT)) ** gamma + minor,
            **({"z.interaction": axial + minor} if M_z else {}),
        }
