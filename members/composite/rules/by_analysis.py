"""An encased column in fire by the fibre analysis."""

from functools import partial

import numpy as np

from fire import analysis
from fire.buckling import STATIONS
from members.columns.rules import advanced
from members.columns.rules.exposure import Situation
from members.sheet import Sheet, _, rounded

from .properties import Properties

BOW = 500
"""Twice the usual l/1000, to stand in for residual stresses, which the fibres lack."""


def check_by_analysis(sheet: Sheet, found: Properties, situation: Situation) -> None:
    shape = found.column.shape
    heated = advanced.heated_section(situation, shape.b, shape.h, False, (shape.t_w, shape.t_f, shape.r))
    job = partial(
        analysis.Job,
        heated,
        f_ck=float(found.strengths.f_ck.value),
        bars=[each.round(3).tolist() for each in shape.bar_positions()],
        bar_area=rounded(np.pi * shape.bar**2 / 4, 9),
        f_yk=float(found.strengths.f_yk.value),
        E_s=210_000,
        f_y=float(found.f_y.value),
    )
    bows = {axis: l_0.value / BOW * np.sin(np.pi / 2 * STATIONS) for axis, l_0 in situation.l_0.items()}
    flange = (shape.h - shape.t_f) / 2
    spots = [
        (_("Upper flange"), shape.b / 4, flange),
        (_("Lower flange"), shape.b / 4, -flange),
        (_("Centre of the section"), 0.0, 0.0),
    ]
    advanced.check_advanced(sheet, situation, found.strengths.f_ck, job, bows, spots)
    sheet.not_checked(_("Local buckling of the flanges in fire, by the fibre analysis"))
