import numpy as np
import pytest
from scipy import sparse

from spatial_econometrics.core.sparse_cholesky import Dissection
from support.data import rook_lattice

STAR = sparse.csr_matrix((np.ones(299), (np.zeros(299), np.arange(1, 300))), shape=(300, 300))
PATTERNS = {
    "grid": rook_lattice(23).matrix,
    "chain": sparse.eye(400, k=1),
    "parts": sparse.block_diag([rook_lattice(12).matrix, sparse.eye(150), rook_lattice(9).matrix]),
    "random": sparse.random(400, 400, 0.004, random_state=0),
    "star": STAR,
    "full": sparse.csr_matrix(np.ones((210, 210))),
    "single": sparse.eye(1),
}


@pytest.mark.parametrize("name", PATTERNS)
def test_determinant_solution_and_inverse_equal_the_dense_ones(name):
    links, random = sparse.csr_matrix(PATTERNS[name], copy=True), np.random.default_rng(0)
    links.data = random.normal(size=links.nnz)
    links = links + links.T
    matrix = links + sparse.diags(abs(links) @ np.ones(links.shape[0]) + 0.1)
    factor, dense = Dissection(PATTERNS[name]).factor(matrix), matrix.toarray()
    inverse, values = np.linalg.inv(dense), random.normal(size=(len(dense), 2))
    assert factor.log_determinant() == pytest.approx(np.linalg.slogdet(dense)[1], rel=1e-12)
    np.testing.assert_allclose(factor.solve(values), inverse @ values, atol=1e-11)
    np.testing.assert_allclose(factor.solve(values[:, 0]), inverse @ values[:, 0], atol=1e-11)
    selected = factor.selected_inverse().toarray()
    np.testing.assert_allclose(selected, inverse * (dense != 0), atol=1e-12)


def test_a_matrix_may_fill_less_than_the_pattern_but_must_be_definite():
    plan = Dissection(PATTERNS["grid"])
    assert plan.factor(2 * sparse.eye(529)).selected_inverse().diagonal() == pytest.approx(0.5)
    with pytest.raises(np.linalg.LinAlgError):
        plan.factor(sparse.eye(529) - PATTERNS["grid"])
