"""Checks the gateway's DXF and OBJ files with ezdxf. The argument is the area of its solids."""
import math
import sys

import ezdxf
from ezdxf.addons import meshex
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.math import Vec3


def read(path):
    document = ezdxf.readfile(path)
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    return document.modelspace(), {layer.dxf.name for layer in document.layers}


def check_area(triangles):
    area = sum((b - a).cross(c - a).magnitude / 2 for a, b, c in triangles)
    assert math.isclose(area, float(sys.argv[1]), rel_tol=1e-9), area


model, layers = read("a.dxf")
assert {"model", "orange", "blue", "labels"} <= layers, layers
check_area((face[0], face[1], face[2]) for face in model.query("3DFACE"))
(circle,) = model.query("CIRCLE")
assert circle.ocs().to_wcs(circle.dxf.center).isclose((4, -3, 0), abs_tol=1e-9)
assert circle.dxf.extrusion.isclose(Vec3(0, 1, 1).normalize())
assert math.isclose(circle.dxf.radius, 1.5) and circle.dxf.linetype == "DASHED"
(arc,) = model.query("ARC")
assert arc.start_point.isclose((0, -2, 0), abs_tol=1e-9)
assert arc.end_point.isclose((2, -2, 0), abs_tol=1e-9)
texts = [decode_dxf_unicode(text.dxf.text) for text in model.query("TEXT")]
assert texts == ['Tür <&> "1" \\ 50%', "P"], texts

views, layers = read("views.dxf")
assert "hidden" in layers and not views.query("3DFACE")
assert any(
    math.isclose(line.dxf.start.distance(line.dxf.end), 8) for line in views.query("LINE")
), "the wall is not drawn at full size"

check_area(face for mesh in meshex.obj_readfile("a.obj") for face in mesh.faces_as_vertices())
