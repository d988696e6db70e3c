"""Tabulated fire data, keyed by the standard fire's minutes. Lengths are in mm."""

Pair = tuple[float, float, bool]
"""A least width, the least axis distance that goes with it, and whether that needs eight bars."""

_4, _8 = False, True

CONCRETE_COLUMNS: dict[int, dict[float, tuple[Pair, ...]]] = {
    30: {0.2: ((200, 25, _4),), 0.5: ((200, 25, _4),), 0.7: ((200, 32, _4), (300, 27, _4))},
    60: {0.2: ((200, 25, _4),), 0.5: ((200, 36, _4), (300, 31, _4)), 0.7: ((250, 46, _4), (350, 40, _4))},
    90: {0.2: ((200, 31, _4), (300, 25, _4)), 0.5: ((300, 45, _4), (400, 38, _4)), 0.7: ((350, 53, _4), (450, 40, _8))},
    120: {
        0.2: ((250, 40, _4), (350, 35, _4)),
        0.5: ((350, 45, _8), (450, 40, _8)),
        0.7: ((350, 57, _8), (450, 51, _8)),
    },
    180: {0.2: ((350, 45, _8),), 0.5: ((350, 63, _8),), 0.7: ((450, 70, _8),)},
    240: {0.2: ((350, 61, _8),), 0.5: ((450, 75, _8),)},
}
"""EN 1992-1-2 Table 5.2a by μ_fi, for more than one exposed side."""

CONCRETE_COLUMNS_ONE_SIDE = {
    30: (155, 25),
    60: (155, 25),
    90: (155, 25),
    120: (175, 35),
    180: (230, 55),
    240: (295, 70),
}
"""The same table's last column, for μ_fi = 0.7."""

ENCASED_COLUMNS: dict[int, dict[float, tuple[float, float, float]]] = {
    30: {0.28: (160, 0, 0), 0.47: (160, 0, 0), 0.66: (160, 40, 1)},
    60: {0.28: (200, 50, 4), 0.47: (300, 50, 4), 0.66: (400, 70, 4)},
    90: {0.28: (300, 50, 3), 0.47: (400, 70, 4)},
    120: {0.28: (400, 70, 4)},
}
"""EN 1994-1-2 Table 4.6 by η_fi,t: least side, axis distance and per cent of bars."""

# EN 1994-1-2 Annex G

FLANGE_TEMPERATURE = {30: (550, 9.65), 60: (680, 9.55), 90: (805, 6.15), 120: (900, 4.65)}
"""Table G.1: θ_o,t in °C and k_t in m°C."""

WEB_PARAMETER = {30: 350, 60: 770, 90: 1100, 120: 1250}
"""Table G.2: H_t."""

LOST_CONCRETE = {30: (0, 4), 60: (0, 15), 90: (0.5, 22.5), 120: (2, 24)}
"""Table G.3: b_c,fi as a multiple of A_m/V in m⁻¹, and a constant."""

CONCRETE_TEMPERATURE: dict[int, dict[float, float]] = {
    30: {4: 136, 23: 300, 46: 400},
    60: {4: 214, 9: 300, 21: 400, 50: 600},
    90: {4: 256, 6: 300, 13: 400, 33: 600, 54: 800},
    120: {4: 265, 5: 300, 9: 400, 23: 600, 38: 800, 41: 900, 43: 1000},
}
"""Table G.4: θ_c,t by A_m/V."""

BAR_DISTANCES = (40, 45, 50, 55, 60)
BAR_STRENGTH = {
    30: (1, 1, 1, 1, 1),
    60: (0.789, 0.883, 0.976, 1, 1),
    90: (0.314, 0.434, 0.572, 0.696, 0.822),
    120: (0.170, 0.223, 0.288, 0.367, 0.436),
}
"""Table G.5: k_y,t at each of BAR_DISTANCES."""

BAR_MODULUS = {
    30: (0.830, 0.865, 0.888, 0.914, 0.935),
    60: (0.604, 0.647, 0.689, 0.729, 0.763),
    90: (0.193, 0.283, 0.406, 0.522, 0.619),
    120: (0.110, 0.128, 0.173, 0.233, 0.285),
}
"""Table G.6: k_E,t."""

STIFFNESS_FACTORS = {30: (1, 1, 0.8, 1), 60: (0.9, 1, 0.8, 0.9), 90: (0.8, 1, 0.8, 0.8), 120: (1, 1, 0.8, 1)}
"""Table G.7: φ of the flanges, web, concrete and bars."""
