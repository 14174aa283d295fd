"""Reruns the simulations behind docs/accuracy.md, through `api`, and prints their table.

Each file in `accuracy_studies/` is a topic. Its `rows(share)` yields a `Row` for each measured
rate, from that share of its usual number of draws.
"""

from __future__ import annotations

import argparse
import importlib
import warnings
from pathlib import Path

from spatial_econometrics import api

TOPICS = sorted(
    path.stem for path in Path(__file__).with_name("accuracy_studies").glob("[a-z]*.py")
)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("topics", nargs="*", help=f"any of {', '.join(TOPICS)}; all by default")
    parser.add_argument("--share", type=float, default=1, help="of the usual number of draws")
    arguments = parser.parse_args()
    warnings.simplefilter("ignore", api.AnalysisWarning)
    print("| tool | simulation | stated | measured | 95% interval | draws |\n" + "|---" * 6 + "|")
    for topic in arguments.topics or TOPICS:
        for row in importlib.import_module(f"accuracy_studies.{topic}").rows(arguments.share):
            print(row, flush=True)


if __name__ == "__main__":
    main()
