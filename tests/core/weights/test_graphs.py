import numpy as np
import pytest
import shapely
from scipy.spatial.distance import cdist

from spatial_econometrics.core.geometry import Shapes
from spatial_econometrics.core.weights.graphs import Graph, graph_weights
from support.data import rook_lattice, run_r, squares

XY = np.random.default_rng(4).lognormal(size=(70, 2))


def links(xy, graph):
    return graph_weights(Shapes(shapely.points(xy)), graph).weights.matrix.toarray()


def test_graphs_equal_spdep(tmp_path):
    np.savetxt(tmp_path / "xy.txt", XY)
    run_r(
        """suppressMessages(library(spdep)); xy <- as.matrix(read.table("xy.txt"))
        both <- function(g) graph2nb(g, sym = TRUE)
        all <- list(tri2nb(xy), both(gabrielneigh(xy)), both(relativeneigh(xy)))
        for (i in 1:3) write.table(nb2mat(all[[i]], style = "B"), paste0(i - 1, ".txt"),
            row.names = FALSE, col.names = FALSE)""",
        tmp_path,
    )
    for graph in Graph:
        np.testing.assert_array_equal(links(XY, graph), np.loadtxt(tmp_path / f"{graph:d}.txt"))


@pytest.mark.filterwarnings("ignore")
def test_graphs_equal_libpysal():
    from libpysal.weights import Delaunay, Gabriel

    for graph, theirs in ((Graph.DELAUNAY, Delaunay), (Graph.GABRIEL, Gabriel)):
        np.testing.assert_array_equal(links(XY, graph), theirs(XY).full()[0])


@pytest.mark.parametrize("seed", range(4))
def test_subgraphs_follow_their_definitions_on_tight_clusters(seed):
    random = np.random.default_rng(seed)
    xy = random.normal(size=(5, 2)).repeat(25, axis=0) + random.normal(0, 0.03, (125, 2))
    apart, others = cdist(xy, xy), ~np.eye(125, dtype=bool)
    lune = np.maximum(apart[:, None], apart[None]).min(axis=2) >= apart
    circle = (apart[:, None] ** 2 + apart[None] ** 2).min(axis=2) >= apart**2
    np.testing.assert_array_equal(links(xy, Graph.RELATIVE_NEIGHBOURHOOD), lune & others)
    np.testing.assert_array_equal(links(xy, Graph.GABRIEL), circle & others)


@pytest.mark.parametrize("graph", [Graph.GABRIEL, Graph.RELATIVE_NEIGHBOURHOOD])
def test_a_grid_gets_rook_neighbours(graph):
    built = graph_weights(Shapes(squares(7, size=0.7)), graph)
    assert not (built.weights.matrix != rook_lattice(7).matrix).nnz


@pytest.mark.parametrize("graph", Graph)
def test_points_on_a_line_or_in_one_place(graph):
    built = graph_weights(Shapes(shapely.points([[0, 0], [2, 4], [1, 2], [1, 2]])), graph)
    expected = [[0, 0, 1, 1], [0, 0, 1, 1], [1, 1, 0, 1], [1, 1, 1, 0]]
    assert built.weights.matrix.toarray().tolist() == expected and built.warnings
    assert links([[3, 3], [3, 3]], graph).tolist() == [[0, 1], [1, 0]]
    assert links(np.r_[XY, XY[:5] + 1e-15], graph).any(axis=1).all()
