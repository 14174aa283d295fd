"""Write the sample tables in resources/data: a SYNTHETIC survey and incidents, and a download.

No household or incident is real. A tract's mean income, in thousands of dollars a year, is
20 − 0.7 LSTAT + 7 RM plus an effect from a SAR process on queen contiguity (ρ = 0.8, σ = 3).
Households vary around it, and each weight is the number of households that one stands for.
Incidents fall on a tract in proportion to its population and to the cube root of its crime rate.
"""

from __future__ import annotations

from pathlib import Path

import geopandas
import numpy as np
import pandas as pd
import shapely

DATA = Path(__file__).resolve().parent.parent / "resources" / "data"
SEED, INCIDENTS = 1970, 3000
RHO, AREA_SD, HOUSEHOLD_SD = 0.8, 3.0, 24.0
PERSONS_PER_HOUSEHOLD, SAMPLING_RATE, UNSAMPLED = 3, 0.008, 12


def true_means(tracts: geopandas.GeoDataFrame, random: np.random.Generator) -> np.ndarray:
    shapes = tracts.geometry.to_numpy()
    links = np.zeros((len(shapes), len(shapes)))
    links[tuple(shapely.STRtree(shapes).query(shapes, "intersects"))] = 1
    np.fill_diagonal(links, 0)
    spread = np.eye(len(shapes)) - RHO * links / links.sum(axis=1, keepdims=True)
    effects = np.linalg.solve(spread, random.normal(0, AREA_SD, len(shapes)))
    return 20 - 0.7 * tracts["LSTAT"].to_numpy() + 7 * tracts["RM"].to_numpy() + effects


def survey(tracts: geopandas.GeoDataFrame) -> pd.DataFrame:
    random = np.random.default_rng(SEED)
    means = true_means(tracts, random)
    households = tracts["POP"].to_numpy() / PERSONS_PER_HOUSEHOLD
    counts = np.maximum(random.poisson(SAMPLING_RATE * households), 1)
    counts[random.choice(len(tracts), UNSAMPLED, replace=False)] = 0
    tract = np.repeat(np.arange(len(tracts)), counts)
    # A gamma distribution keeps incomes positive and skewed.
    shape = np.maximum(means[tract] / HOUSEHOLD_SD, 1.5) ** 2
    income = random.gamma(shape, means[tract] / shape)
    weight = random.uniform(0.8, 1.2, len(tract))
    weight *= households[tract] / np.bincount(tract, weight)[tract]
    return pd.DataFrame(
        {
            "poltract": tracts["poltract"].to_numpy()[tract],
            "income": income.round(1),
            "weight": weight.round(1),
        }
    )


def incidents(tracts: geopandas.GeoDataFrame) -> pd.DataFrame:
    """In the tracts near the centre, since the suburbs' few would make a map of empty cells."""
    random = np.random.default_rng(SEED)
    central = tracts[tracts["DIS"] < 3.5]
    share = (central["POP"] * central["CRIM"] ** (1 / 3)).to_numpy()
    counts = random.multinomial(INCIDENTS, share / share.sum())
    xy = central.sample_points(counts, rng=random).get_coordinates().round(5).to_numpy()
    days = pd.Timestamp("1970-01-01") + pd.to_timedelta(random.integers(0, 365, len(xy)), "D")
    table = pd.DataFrame({"date": days.strftime("%Y-%m-%d"), "lon": xy[:, 0], "lat": xy[:, 1]})
    return table.sort_values(["date", "lon"])


def download(tracts: geopandas.GeoDataFrame) -> str:
    """The tracts' own values, dressed as a statistical office would publish them."""
    table = pd.DataFrame(
        {
            "Tract": tracts["poltract"].astype(int),
            "Town": tracts["TOWN"],
            "Rooms": tracts["RM"].round(2),
        }
    )
    body = table.sort_values("Tract").to_csv(index=False, sep=";", decimal=",")
    return f"Rooms per dwelling, 1970;;\n;;\n{body};;\nSource: Harrison and Rubinfeld (1978);;\n"


if __name__ == "__main__":
    boston = geopandas.read_file(DATA / "boston.gpkg")
    for name, text in (
        ("survey", survey(boston).to_csv(index=False)),
        ("incidents", incidents(boston).to_csv(index=False)),
        ("download", download(boston)),
    ):
        (DATA / f"boston_{name}.csv").write_bytes(text.replace("\r", "").encode())
