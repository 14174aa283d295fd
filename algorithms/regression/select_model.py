"""Choose a spatial model."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.messages import msg
from ...core.regression.wording import MODEL_TITLES
from .. import parameters as p
from ..base import Algorithm, Help
from . import _parameters as shared
from ._inputs import read_model_data
from ._outputs import write_analysis

if TYPE_CHECKING:
    from ...core.regression.selection import Candidates, Selection
    from ..run import Run

_STARTS = ("GNS", "SDM")


class SelectModel(Algorithm):
    ID = "selectmodel"
    TITLE = msg("Choose a spatial model")
    TAGS = ("model selection", "specification", "LM test", "likelihood ratio", "AIC", "BIC")
    HELP = Help(
        when=msg(
            "Use it when you do not know which spatial regression suits your data. It fits all "
            "eight models and chooses one, by tests or by an information criterion."
        ),
        adds=msg(
            "The chosen model's residual map and tables, as from “Spatial regression”, and a "
            "report with each decision and all the models side by side."
        ),
        reading=msg(
            "Specific to general starts from OLS and can reach SAR or SEM. General to specific "
            "starts from the widest model and drops what the tests find needless, so it can reach "
            "any of the eight. When the strategies disagree, let your knowledge of the subject "
            "decide."
        ),
    )

    def declare(self) -> list[Any]:
        strategies = (
            msg("Specific to general (LM tests)"),
            msg("General to specific (likelihood ratio tests)"),
            msg("Lowest information criterion"),
        )
        starts = [MODEL_TITLES[name] for name in _STARTS]
        return [
            p.source(),
            *shared.variables(),
            p.choice("STRATEGY", msg("Strategy"), strategies),
            *p.weights_options(),
            p.advanced(p.alpha()),
            p.advanced(p.choice("START_MODEL", msg("General to specific starts from"), starts)),
            p.advanced(p.choice("CRITERION", msg("Information criterion"), ("AIC", "BIC"))),
            shared.durbin_fields(),
            shared.trend_degree(),
            shared.regime_field(),
            p.layer_output(msg("Residuals")),
            *shared.table_outputs(),
            p.table_output("MODELS", msg("Comparison of the models")),
            p.report(),
            p.text_output("CHOSEN_MODEL", msg("Chosen model")),
            *shared.fit_numbers(),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ...core.regression.analysis import analyse
        from ...core.regression.selection import fit_candidates
        from ...reports.regression.selection import selection_report

        data = read_model_data(run)
        y, name = data.sample[data.dependent], data.dependent
        candidates = fit_candidates(
            y, data.regressors, data.process, name=name, regimes=data.regimes
        )
        run.journal.tell(data.regressors.warnings)
        for model, reason in candidates.failures.items():
            run.journal.warn(
                msg("{model} could not be fitted. {reason}", model=model.name, reason=reason)
            )
        selection = _select(run, candidates)
        run.journal.tell(selection.warnings)

        analysis = analyse(selection.fit)
        values = write_analysis(run, data.sample, analysis)
        _write_models(run, selection)
        run.write_report(lambda: selection_report(selection, analysis))
        return {"CHOSEN_MODEL": selection.chosen.name, **values}


def _select(run: Run, candidates: Candidates) -> Selection:
    from ...core.regression import selection
    from ...core.regression.models import Model

    strategy, alpha = selection.Strategy(run.choice("STRATEGY")), run.number("ALPHA")
    if strategy == selection.Strategy.SPECIFIC_TO_GENERAL:
        return selection.specific_to_general(candidates, alpha)
    if strategy == selection.Strategy.GENERAL_TO_SPECIFIC:
        start = Model[_STARTS[run.choice("START_MODEL")]]
        return selection.general_to_specific(candidates, alpha, start)
    return selection.by_criterion(candidates, bic=run.choice("CRITERION") == 1)


def _write_models(run: Run, selection: Selection) -> None:
    fits = selection.candidates.fits
    sources = {
        "rho": "rho",
        "lambda": "lambda_",
        "log_lik": "log_likelihood",
        "aic": "aic",
        "bic": "bic",
    }
    numbers = {name: [getattr(fit, of) for fit in fits.values()] for name, of in sources.items()}
    chosen = [model == selection.chosen for model in fits]
    run.write_table(
        "MODELS", {"model": [model.name for model in fits], **numbers, "chosen": chosen}
    )
