"""The unit-level model."""

from __future__ import annotations

from ...core.journal import Journal
from ...core.smallarea import unit_level
from ...core.smallarea.eblup import Selection
from ...core.smallarea.effects import check_area_count
from ...core.tables import sampling
from ...core.tables.dataset import Dataset
from ...core.tables.survey import link_survey, population_fields, population_means, select_areas
from ...core.weights.matrix import Standardise, Weights
from .._tool import Fields, tool
from ..maps.small_areas import count_column
from ..result import Result
from ._models import MAX_CV_RANGE, Correlation, model_result, with_effects, with_forced


@tool(max_cv=MAX_CV_RANGE)
def unit_eblup(
    journal: Journal,
    input: Dataset,
    dependent: str,
    area_field: str,
    areas: Dataset,
    areas_id_field: str,
    *,
    explanatory: Fields = (),
    area_explanatory: Fields = (),
    correlation: Correlation = Correlation.INDEPENDENT,
    max_cv: float = 20,
    weights: Weights | None = None,
    id_field: str = "",
    standardise: Standardise = Standardise.ROWS,
    select: bool = False,
    alpha: float = 0.05,
    forced: Fields = (),
    area_forced: Fields = (),
) -> Result:
    """Estimate each area's mean from a regression on the survey's rows (nested-error model).

    `areas` holds the population means of `explanatory`, under the same names.
    """
    explanatory = with_forced(explanatory, forced)
    of_areas = with_forced(area_explanatory, area_forced)
    sampling.check_roles([dependent, *explanatory, area_field])
    if correlation != Correlation.INDEPENDENT:
        check_area_count(len(areas))
    rows = sampling.select(input, journal, [dependent], explanatory, [area_field])
    means = population_fields(rows, explanatory, areas, journal)
    places = select_areas(areas, areas_id_field, journal, means, of_areas)
    places, effects = with_effects(
        journal, places, dependent, correlation, weights, id_field, standardise
    )
    survey = link_survey(rows, area_field, places, journal)
    design, area_design = survey.rows.design(explanatory), places.design(of_areas)
    journal.tell(notes=design.notes + area_design.notes)
    result = unit_level.unit_eblup(
        survey.rows[dependent],
        design,
        survey.areas,
        population_means(places, design),
        effects,
        area_design=area_design,
        selection=Selection(alpha, [*forced, *area_forced]) if select else None,
        field=dependent,
        names=places.names,
        progress=journal.progress,
    )
    counts, within = [count_column(survey.counts)], result.model.unit_variance
    return model_result(
        journal,
        places,
        result,
        dependent,
        correlation,
        max_cv,
        counts,
        unclustered=True,
        unit_variance=within,
    )
