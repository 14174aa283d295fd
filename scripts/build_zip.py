"""Builds the ZIP that QGIS installs: dist/spatial_econometrics-<version>.zip."""

from __future__ import annotations

import argparse
import configparser
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PACKAGE = "spatial_econometrics"
FILES = ("__init__.py", "plugin.py", "metadata.txt", "requirements.txt", "LICENSE", "README.md")
FOLDERS = ("algorithms", "api", "core", "docs", "i18n", "layers", "reports", "resources", "ui")
SHIPPED = {".py", ".html", ".md", ".png", ".svg", ".qm", ".gpkg", ".csv", ".model3"}


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{PACKAGE}-{metadata['general']['version']}.zip"
    paths = [ROOT / name for name in FILES]
    paths += [p for name in FOLDERS for p in (ROOT / name).rglob("*") if p.suffix in SHIPPED]
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted(paths):
            archive.write(path, Path(PACKAGE, path.relative_to(ROOT)))
    return target


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "dist")
    print(build(parser.parse_args().folder))
