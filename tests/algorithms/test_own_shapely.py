import subprocess
import sys
from pathlib import Path

import shapely

SCRIPT = """
import sys
from pathlib import Path
sys.path.insert(0, sys.argv[1])
import shapely as hosts
from spatial_econometrics.algorithms.own_shapely import OwnShapely, host_has_shapely_1

assert host_has_shapely_1()
sys.meta_path.insert(0, OwnShapely(Path(sys.argv[1], "absent")))
try:
    from spatial_econometrics.core import geometry
except ImportError:
    sys.meta_path[0] = OwnShapely(Path(sys.argv[2]))
else:
    raise AssertionError("fell back on the host's shapely")
from spatial_econometrics.core import geometry

ours = geometry.shapely
assert ours.get_parts(ours.multipolygons([ours.box(0, 0, 2, 3)]))[0].area == 6
exec("from shapely.ops import unary_union", vars(geometry))
assert isinstance(geometry.unary_union([ours.box(0, 0, 1, 1)]), ours.Polygon)
import shapely
assert shapely is hosts is not ours and "shapely.lib" not in sys.modules
"""


def test_only_the_plugin_sees_its_own_shapely(tmp_path):
    (tmp_path / "shapely").mkdir()
    for name in ("__init__.py", "impl.py"):
        (tmp_path / "shapely" / name).touch()
    command = [sys.executable, "-c", SCRIPT, tmp_path, Path(shapely.__file__).parents[1]]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
