from spatial_econometrics.reports.blocks import Record, Report, Table
from spatial_econometrics.reports.latex import as_latex
from spatial_econometrics.reports.page import render

TABLE = Table(
    ["", "SAR"], [["[a_b] & 5% <b>", "−0.12**"], [r"ρ \input{x}", 0.5]], "Note.", paper=True
)


def test_users_text_stays_text_in_latex():
    rows = as_latex(TABLE).splitlines()
    assert r"{[}a\_b{]} \& 5\% $<$b$>$ & $-$0.12$^{**}$ \\" in rows
    assert r"$\rho$ \textbackslash{}input\{x\} & 0.5 \\" in rows


def test_signs_that_pdflatex_cannot_read_become_commands():
    rows = as_latex(Table(["Δφ ≈ μ", "NO₂ 10⁻⁵"], [], paper=True)).splitlines()
    assert r"$\Delta$$\phi$ $\approx$ $\mu$ & NO$_2$ 10$^-$$^5$ \\" in rows


def test_a_table_for_a_paper_carries_its_own_rules_and_its_latex():
    page = render(Report("", [], [TABLE]), Record())
    assert "border-top:1.5pt" in page and r"\toprule" in page and "<b>" not in page
