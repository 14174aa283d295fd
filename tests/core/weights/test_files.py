import codecs
import warnings
from dataclasses import replace

import numpy as np
import pytest
from scipy import sparse

from spatial_econometrics.core.messages import InputError
from spatial_econometrics.core.tables.ids import match_ids
from spatial_econometrics.core.weights.contiguity import contiguity_weights
from spatial_econometrics.core.weights.files import read_weights, write_weights
from spatial_econometrics.core.weights.gwt import with_unlisted
from spatial_econometrics.core.weights.matrix import Weights
from spatial_econometrics.core.weights.recipe import Recipe
from spatial_econometrics.core.weights.wording import recipe_warnings
from support.data import geo_frame, run_r
from support.weights import by_id, dense, pysal_examples, said, shapes_of

MATRIX = sparse.csr_matrix([[0, 0.1, 1 / 3, 0], [2e-30, 0, 0, 0], [0, 7, 0, 0], [0, 0, 0, 0]])
SAMPLE = Weights(MATRIX, ["30", "10", "20", "99"], id_field="code")
GAL = "0 3 my layer code\nc 2\na b\na 1\nc\nb 0\n\n"
GWT = "0 3 my layer code\nc a 0.5\nc b 2\na c 1e-3\n"
EXPECTED = {
    "gal": (GAL, {("c", "a"): 1, ("c", "b"): 1, ("a", "c"): 1}),
    "gwt": (GWT, {("c", "a"): 0.5, ("c", "b"): 2, ("a", "c"): 0.001}),
}


def read(folder, suffix, content):
    path = folder / f"wagi żółć.{suffix}"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_weights(path)


def doubts(weights):
    return said(recipe_warnings(weights.recipe, []))


def read_by_libpysal(path):
    import libpysal

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        theirs = libpysal.io.open(str(path)).read()
    return {
        (str(i), str(j)): value
        for i, row in theirs.neighbors.items()
        for j, value in zip(row, theirs.weights[i])
        if i != j and value
    }


@pytest.mark.parametrize("suffix", ["npz", "gal", "gwt", "kwt", "swm", "GAL"])
def test_round_trip_keeps_ids_islands_and_every_digit(tmp_path, suffix):
    path = tmp_path / f"w.{suffix}"
    losses = said(write_weights(SAMPLE, path))
    back = read_weights(path)
    binary = suffix.lower() == "gal"
    expected = dict.fromkeys(by_id(SAMPLE), 1) if binary else by_id(SAMPLE)
    assert (by_id(back), set(back.ids), back.id_field) == (expected, set(SAMPLE.ids), "code")
    assert ("values of the weights were lost" in losses) == binary
    assert not doubts(back)
    if suffix != "npz":
        assert read_by_libpysal(path.rename(path.with_suffix(f".{suffix.lower()}"))) == expected


@pytest.mark.parametrize("suffix", ["gal", "gwt", "kwt", "swm"])
def test_without_ids_the_rows_are_numbered_with_a_warning(tmp_path, suffix):
    path = tmp_path / f"w.{suffix}"
    assert "numbers the features from 1" in said(write_weights(Weights(MATRIX), path))
    back = read_weights(path)
    assert back.id_field == ""
    np.testing.assert_array_equal(dense(back.take(np.argsort(back.ids))) > 0, MATRIX.toarray() > 0)


def test_npz_keeps_the_recipe_and_opens_in_scipy(tmp_path):
    recipe = Recipe("attribute", {"k": 3}, ("ВРП",), True, (Recipe("contiguity"),))
    write_weights(replace(SAMPLE, recipe=recipe, footprints=np.ones((4, 6))), tmp_path / "w.npz")
    assert read_weights(tmp_path / "w.npz").recipe == recipe
    assert (sparse.load_npz(tmp_path / "w.npz") != MATRIX).nnz == 0
    assert "cannot warn" in said(write_weights(replace(SAMPLE, recipe=recipe), tmp_path / "w.kwt"))


@pytest.mark.parametrize("layout", ["csr", "csc", "coo"])
def test_a_bare_scipy_matrix_is_read(tmp_path, layout):
    sparse.save_npz(tmp_path / "w.npz", MATRIX.asformat(layout))
    np.testing.assert_array_equal(dense(read_weights(tmp_path / "w.npz")), MATRIX.toarray())


def test_every_example_of_libpysal_is_read_as_it_reads_it():
    paths = [p for s in ("gal", "gwt", "kwt", "swm") for p in pysal_examples().rglob(f"*.{s}")]
    assert len(paths) > 15
    for path in paths:
        assert by_id(read_weights(path)) == pytest.approx(read_by_libpysal(path)), path.name


def test_files_that_geoda_writes(tmp_path):
    pygeoda = pytest.importorskip("pygeoda")
    frame = geo_frame("columbus.gpkg")[["POLYID", "geometry"]]
    frame.to_file(tmp_path / "c.shp")
    layer, ids = pygeoda.open(str(tmp_path / "c.shp")), frame["POLYID"].astype(int).tolist()
    pygeoda.queen_weights(layer).save_weights(str(tmp_path / "q.gal"), "my layer", "POLYID", ids)
    pygeoda.knn_weights(layer, 4).save_weights(str(tmp_path / "k.gwt"), "c", "POLYID", ids)
    ours = replace(contiguity_weights(shapes_of("columbus.gpkg")).weights, ids=ids)
    assert by_id(read_weights(tmp_path / "q.gal")) == by_id(ours)
    nearest = read_weights(tmp_path / "k.gwt")
    assert nearest.n_links == 49 * 4
    assert "GeoDa stores distances" in doubts(nearest)


def test_spdep_reads_our_files_and_we_read_its(tmp_path):
    numbered = Weights(MATRIX[:3, :3], ["30", "10", "100000"], id_field="code")
    write_weights(SAMPLE, tmp_path / "w.gal")
    write_weights(numbered, tmp_path / "w.gwt")
    printed = run_r(
        """suppressMessages(library(spdep)); code <- c(30, 10, 100000)
        nb <- read.gal("w.gal", override.id = TRUE); cat(card(nb))
        write.nb.gal(nb, "new.gal", oldstyle = FALSE); write.nb.gal(nb, "old.gal")
        nb <- read.gwt2nb("w.gwt", region.id = code)
        listw <- nb2listw(nb, attr(nb, "GeoDa")$dist, style = "B")
        write.sn2gwt(listw2sn(listw), "r.gwt", useInd = TRUE)""",
        tmp_path,
    )
    assert printed == "2 1 1 0"
    assert by_id(read_weights(tmp_path / "new.gal")) == dict.fromkeys(by_id(SAMPLE), 1)
    np.testing.assert_array_equal(dense(read_weights(tmp_path / "old.gal")), MATRIX.toarray() > 0)
    assert by_id(read_weights(tmp_path / "r.gwt")) == pytest.approx(by_id(numbered), rel=1e-14)


def test_a_standardised_swm_from_libpysal_with_an_island(tmp_path):
    import libpysal

    theirs = libpysal.weights.W({1: [], 2: [3, 1], 3: [2]}, silence_warnings=True)
    theirs.transform = "r"
    file = libpysal.io.open(str(tmp_path / "w.swm"), "w")
    file.write(theirs)
    file.close()
    assert by_id(read_weights(tmp_path / "w.swm")) == {
        ("2", "3"): 0.5,
        ("2", "1"): 0.5,
        ("3", "2"): 1,
    }


@pytest.mark.parametrize("suffix", list(EXPECTED))
@pytest.mark.parametrize(
    "change",
    [
        lambda text: text.replace("\n", "\r\n"),
        lambda text: text.replace("\n", "\r"),
        lambda text: text.replace("\n", " \n\n"),
        lambda text: text.replace(" ", "\t"),
        lambda text: text.replace(".", ","),
        lambda text: text.replace("0 3 my layer code", "3"),
        lambda text: text.replace("my layer", "województwa").encode("cp1250"),
        lambda text: text.rstrip(),
        lambda text: "# Neighbours of 2017\n\n" + text,
        lambda text: text + "\0" * 50,
        lambda text: text.replace(" ", ";").replace(".", ","),
        lambda text: text.replace(" ", ","),
        lambda text: codecs.BOM_UTF8 + text.encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
    ],
)
def test_other_spellings_give_the_same_weights(tmp_path, suffix, change):
    text, expected = EXPECTED[suffix]
    assert by_id(read(tmp_path, suffix, change(text))) == expected


@pytest.mark.parametrize(
    ("suffix", "content", "words"),
    [
        ("gal", "", "cut off or damaged"),
        ("gal", GAL.partition("\n")[2], "line 1: Expected a header"),
        ("gal", GAL[:-5], "cut off: the number of features is 3"),
        ("gal", GAL + "d 0\n", "line 8: The file goes on"),
        ("gal", GAL.replace("a b", "a"), "line 3: The number of neighbours of “c” should be 2"),
        ("gal", GAL.replace("a b", "a z"), "line 3: The neighbour “z”"),
        ("gal", GAL.replace("b 0", "a 0"), "line 6: The id “a” has a second"),
        ("gal", GAL.replace("c 2", "New York 2"), "line 2: Expected an id"),
        ("gal", GAL.replace("a b", "łłłł b").encode() + b"\xb3", "line 8: Its letters are not in"),
        ("gwt", GWT.replace("2\n", "-2\n"), "line 3: Expected two ids"),
        ("gwt", GWT.replace("2\n", "nan\n"), "line 3: Expected two ids"),
        ("gwt", GWT.replace("2\n", "1,234\n"), "line 3: Expected two ids"),
        ("gwt", GWT[:-6], "line 4: Expected two ids"),
        ("gwt", GWT + "c a 9\n", "line 5: This link was given another value on line 2"),
        ("gwt", GWT + "c d 9\n", "line 5: The file goes on"),
        ("txt", GWT, "not a weights file"),
    ],
)
def test_faults_are_named_with_their_line(tmp_path, suffix, content, words):
    with pytest.raises(InputError, match=words):
        read(tmp_path, suffix, content)


def test_islands_that_a_gwt_omits(tmp_path):
    assert set(read(tmp_path, "gwt", "4\n1 3 1\n3 1 1\n").ids) == set("1234")
    named = read(tmp_path, "gwt", "3\na b 1\nb a 1\n")
    assert "1 feature has no links of its own" in doubts(named)
    assert with_unlisted(named, np.array(list("cab"), dtype=object)).islands.tolist() == [0, 0, 1]
    assert with_unlisted(named, np.array(list("cabd"), dtype=object)) is named


def test_ids_with_spaces_are_written_safely_or_refused(tmp_path):
    ids = np.array(["New York", "Łódź", "a", "b"])
    write_weights(Weights(MATRIX, ids, id_field="city name"), tmp_path / "w.gal")
    assert match_ids(ids, read_weights(tmp_path / "w.gal").ids).tolist() == [0, 1, 2, 3]
    with pytest.raises(InputError, match="cannot be written safely"):
        write_weights(Weights(MATRIX, ["a b", "a_b", "c", "d"]), tmp_path / "w.gal")
    for unfit in (ids, ["01", "1", "2", "3"], ["3000000000", "1", "2", "3"]):
        with pytest.raises(InputError, match="distinct whole numbers"):
            write_weights(Weights(MATRIX, unfit), tmp_path / "w.swm")
