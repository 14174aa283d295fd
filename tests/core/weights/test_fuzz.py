"""Damaged files give weights or an `InputError`: nothing else, and in little memory."""

import io
import json
import random
import struct
import tracemalloc
import zipfile

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.weights.files import read_weights, write_weights
from spatial_econometrics.core.weights.matrix import Weights
from spatial_econometrics.core.weights.recipe import Recipe
from spatial_econometrics.core.weights.wording import describe_recipe, recipe_warnings
from support.data import rook_lattice
from support.weights import said

ROUNDS = 400
SAMPLE = Weights(
    rook_lattice(3).matrix / 3, list("123456789"), Recipe("nearest", {"k": 2}), "id", np.eye(9, 6)
)
PIECES = [
    b"-1",
    b"9" * 30,
    b"19999999",
    b"1e999",
    b"nan",
    b"\n",
    b" ",
    b"\0",
    b"\xff\xff\xff\x7f",
    b"(",
]


def mutated(content, draw):
    content = bytearray(content)
    for _ in range(draw.randint(1, 3)):
        at, length = draw.randrange(len(content) + 1), draw.randint(0, 8)
        piece = draw.choice([*PIECES, b"", draw.randbytes(length), content[at : at + 40]])
        content[at : at + draw.choice([length, len(piece)])] = piece
    return bytes(content[: draw.randrange(len(content) + 1)] if draw.random() < 0.1 else content)


def is_refused(path):
    try:
        weights = read_weights(path)
    except InputError as error:
        assert str(error.message)
        return True
    weights.matrix.check_format(full_check=True)
    assert weights.ids is None or len(set(weights.ids)) == weights.n
    assert said([describe_recipe(weights.recipe), *recipe_warnings(weights.recipe, [])])
    return False


def members(path):
    write_weights(SAMPLE, path)
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rewrite(path, contents):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in contents.items():
            archive.writestr(name, content)


def as_npy(array):
    np.save(buffer := io.BytesIO(), array)
    return buffer.getvalue()


@pytest.mark.parametrize("suffix", ["npz", "gal", "gwt", "kwt", "swm"])
def test_mutated_files(tmp_path, suffix):
    path, draw, refused = tmp_path / f"w.{suffix}", random.Random(1), 0
    write_weights(SAMPLE, path)
    original = path.read_bytes()
    for _ in range(ROUNDS):
        path.write_bytes(mutated(original, draw))
        refused += is_refused(path)
    assert refused > ROUNDS / 2


@pytest.mark.filterwarnings("ignore")
def test_mutated_arrays_behind_valid_checksums(tmp_path):
    path, draw, refused = tmp_path / "w.npz", random.Random(2), 0
    original = members(path)
    for _ in range(ROUNDS):
        name = draw.choice(list(original))
        rewrite(path, {**original, name: mutated(original[name], draw)})
        refused += is_refused(path)
    assert refused > ROUNDS / 2


def test_arrays_of_the_wrong_kind(tmp_path):
    path = tmp_path / "w.npz"
    original = members(path)
    strange = [
        np.array([{}], dtype=object),
        np.zeros((2, 2), complex),
        np.zeros(2, "i4,i4"),
        np.zeros(0),
    ]
    for name in ("shape", "data", "indices", "indptr", "ids", "footprints", "recipe", "format"):
        for array in strange:
            rewrite(path, {**original, f"{name}.npy": as_npy(array)})
            assert is_refused(path), (name, array)


@pytest.mark.parametrize("suffix", ["npz", "gal", "swm"])
def test_a_cut_off_file_is_refused(tmp_path, suffix):
    path = tmp_path / f"w.{suffix}"
    write_weights(SAMPLE, path)
    original = path.read_bytes()
    for length in range(0, len(original) - 1, 3):
        path.write_bytes(original[:length])
        assert is_refused(path), length


def test_a_newer_format_is_named(tmp_path):
    path = tmp_path / "w.npz"
    rewrite(path, {**members(path), "format_version.npy": as_npy(2)})
    with pytest.raises(InputError, match="newer format"):
        read_weights(path)


def test_claims_of_a_huge_size_take_no_memory(tmp_path):
    original = members(tmp_path / "w.npz")
    np.lib.format.write_array_header_1_0(
        claim := io.BytesIO(), {"descr": "<f8", "fortran_order": False, "shape": (90_000_000,)}
    )
    nested = '{"parents":[' * 3000 + "{}" + "]}" * 3000
    for number, change in enumerate(
        [
            {"data.npy": claim.getvalue()},
            {"shape.npy": as_npy([10**12] * 2)},
            {"shape.npy": as_npy([19_000_000] * 2)},
            {"footprints.npy": as_npy(np.zeros(4_000_000))},
            {"ids.npy": as_npy(np.zeros(9, "U1000000"))},
            {"recipe.npy": as_npy(nested)},
        ]
    ):
        rewrite(tmp_path / f"{number}.npz", {**original, **change})
    (tmp_path / "w.npz").unlink()
    for size in (19_000_000, 10**15):
        (tmp_path / f"{size}.gal").write_text(f"{size}\n1 1\n2\n")
        (tmp_path / f"{size}.gwt").write_text(f"{size}\n1 2 1\n")
    (tmp_path / "row.gal").write_text("2\n1 999999999999\n2\n")
    (tmp_path / "n.swm").write_bytes(b"id;x\n" + struct.pack("<4i", 19_000_000, 0, 1, 0))
    (tmp_path / "row.swm").write_bytes(b"id;x\n" + struct.pack("<4i", 1, 0, 1, 2**31 - 1))
    tracemalloc.start()
    try:
        assert all(is_refused(path) for path in tmp_path.iterdir())
        assert tracemalloc.get_traced_memory()[1] < 5e6
    finally:
        tracemalloc.stop()


METHODS = """contiguity order border nearest band all_pairs attribute modified groups table
combined attached file new"""
SETTINGS = {
    "rule": "rook",
    "of": "points",
    "tolerance": 1,
    "order": 2,
    "k": 3,
    "tied": 1,
    "distance": 5,
    "decay": "power",
    "exponent": 2,
    "border_exponent": 1,
    "distance_exponent": 1,
    "mass": "m",
    "measure": "economic",
    "exponents": [1],
    "periods": 1,
    "standardised": True,
    "power": 2,
    "weighting": "inverse",
    "table": "t",
    "meaning": "cost",
    "direction": "both",
    "cutoff": 1,
    "operation": "convex",
    "shares": [1],
    "islands": 1,
    "name": "f",
    "gaps": 1,
    "zeros": 1,
    "closing_tolerance": 1,
    "without_lines": 1,
    "maybe_distances": True,
}
ODD = st.sampled_from(
    [None, "", "{x}", -1, 10**400, float("nan"), float("inf"), [], [[]], {"a": 1}]
)


@settings(max_examples=100)
@given(
    changes=st.dictionaries(st.sampled_from(list(SETTINGS)), ODD, max_size=6), orphan=st.booleans()
)
def test_any_recipe_can_be_put_into_words(changes, orphan):
    stored = json.loads(json.dumps({**SETTINGS, **changes}))
    for method in METHODS.split():
        recipe = Recipe(method, stored, ("x",), parents=() if orphan else (Recipe(),))
        text = said([describe_recipe(recipe), *recipe_warnings(recipe, ["X"])])
        if not changes and not orphan:
            assert ("made by the method" in text) == (method == "new")
