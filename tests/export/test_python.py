"""What is particular to exported Python."""

import runpy

import numpy as np
import pytest
from languages import lint_python


@pytest.fixture(scope="module", params=["paper:4", "--tolerance 1e-6 --fast"])
def cdf(request, exports):
    exports.erffit("export", *request.param.split(), "-o", "gauss.py")
    return runpy.run_path(str(exports.erffit.folder / "gauss.py"))["gauss_cdf"]


def test_it_takes_numbers_lists_and_any_shape(cdf):
    assert isinstance(cdf(1), float) and cdf(x=1.0) == pytest.approx(0.8413447, abs=1e-5)
    assert cdf([[0, 1], [-1, 2]]).tolist() == [[0.5, cdf(1)], [cdf(-1.0), cdf(2)]]
    assert cdf(np.empty((0, 3))).shape == (0, 3)


def test_a_long_strided_array_is_read_whole_and_left_alone(cdf):
    grid = np.linspace(-5, 5, 300 * 401).reshape(300, 401)
    given, kept = grid.T[::-2].astype(">f8"), grid.copy()
    assert cdf(given).tolist() == [cdf(row).tolist() for row in given]
    assert np.array_equal(cdf(grid.T), cdf(grid).T) and np.array_equal(grid, kept)


def test_it_keeps_a_mask(cdf):
    given = np.ma.array([[0.0, 1.0], [2.0, 3.0]], mask=[[0, 1], [0, 0]])
    got = cdf(given)
    assert got.mask.tolist() == given.mask.tolist() and got[0, 0] == 0.5
    got.mask[0, 0] = True
    assert not given.mask[0, 0]


@pytest.mark.parametrize("given", [1j, [1, 0j], np.ones(3, np.complex64), np.ma.array([1j]),
                                   np.array([1, np.complex128(1j)], object)])
def test_it_refuses_complex_numbers(cdf, given):
    with pytest.raises(TypeError, match="complex"):
        cdf(given)


def test_a_caller_gets_the_types(erffit, tmp_path):
    text = erffit("export", "paper:1", "--lang", "python", "--type", "float").stdout
    (tmp_path / "caller.py").write_text(text + """

number: np.float32 = gauss_erf(x=1.0)
array: NDArray[np.float32] = gauss_erf([1.0])
wrong: str = gauss_erf(1.0)  # type: ignore[assignment]
""")
    lint_python(tmp_path / "caller.py")
