"""Direct estimates."""

from __future__ import annotations

from ...core.journal import Journal
from ...core.messages import msg
from ...core.smallarea import direct
from ...core.tables.dataset import Dataset
from ...core.tables.sampling import select
from ...core.tables.survey import (
    link_survey,
    membership,
    select_areas,
    survey_design,
    with_positive_weights,
)
from ...reports.smallarea.comparison import Areas
from ...reports.smallarea.direct import direct_report
from .._tool import tool
from ..maps.small_areas import count_column, direct_output
from ..result import Output, Result
from ._models import MAX_CV_RANGE


@tool(max_cv=MAX_CV_RANGE)
def direct_estimates(
    journal: Journal,
    input: Dataset,
    field: str,
    area_field: str,
    areas: Dataset,
    areas_id_field: str,
    *,
    weight_field: str = "",
    size_field: str = "",
    max_cv: float = 20,
    category: str = "",
    stratum_field: str = "",
    cluster_field: str = "",
) -> Result:
    """Add to `areas` the mean of `field`, or the share of `category`, in the survey `input`."""
    category, places = category.strip(), select_areas(areas, areas_id_field, journal)
    numbers = [weight_field, "" if category else field]
    labels = [area_field, field if category else "", stratum_field, cluster_field]
    rows = select(input, journal, numbers, labels=labels)
    rows = with_positive_weights(rows, weight_field, journal)
    if size_field and weight_field and len(rows) < len(input):
        journal.warn(
            msg(
                "Rows that were left out still count in the population sizes, which pulls the "
                "estimates towards zero. Leave the population size out to avoid that."
            )
        )
    survey = link_survey(rows, area_field, places, journal)
    result = direct.direct_estimates(
        membership(survey.rows, field, category) if category else survey.rows[field],
        survey.areas,
        len(places),
        survey.rows[weight_field] if weight_field else None,
        areas.numbers(size_field) if size_field else None,
        places.names,
        survey_design(survey.rows, stratum_field, cluster_field),
    )
    journal.progress(1)
    journal.tell(result.warnings, result.notes)

    subject = f"{field} = {category}" if category else field
    columns, look = direct_output(result, subject, max_cv)
    return Result(
        {"output": Output.layer(places, [count_column(result.counts), *columns], look)},
        lambda: direct_report(result, Areas.of(places, subject, max_cv)),
        {
            "n_unsampled": (result.counts == 0).sum(),
            "n_unpublishable": result.unpublishable(max_cv).sum(),
        },
        details=result,
    )
