import pytest

from reports.pdf import END, _laid_out, _share_filled


@pytest.mark.parametrize("share", [0.1, 0.8])
def test_the_last_pages_filling_is_measured_between_the_margins(share):
    page = "<style>@page { size: A4; margin: 19mm 20mm 17mm } body { margin: 0 }</style>"
    body = f'<div style="height: {share * (297 - 19 - 17)}mm"></div><div id="{END}"></div>'
    assert _share_filled(_laid_out(page + body).pages[-1]) == pytest.approx(share, abs=0.01)
