"""ctypes trusts what it is told, so that is held against the headers."""

import ctypes
import re

import pytest
from support import ROOT, run

from boids import _prototypes as declared

HEADERS = "".join(path.read_text() for path in (ROOT / "include/boids").glob("*.h"))
TYPES = {
    "void": None,
    "float": ctypes.c_float,
    "double": ctypes.c_double,
    "size_t": ctypes.c_size_t,
    "uint32_t": ctypes.c_uint32,
    "uint64_t": ctypes.c_uint64,
    "BoidsStatus": ctypes.c_int,
    "BoidsKind": ctypes.c_int,
    "BoidsScale": declared.Scale,
    "BoidsSweepProgress": declared.SweepProgress,
}


def agrees(in_c, in_python):
    base = in_c.replace("const ", "").split()[0]
    if "*" not in in_c and "[" not in in_c:
        return in_python is TYPES[base]
    if base == "char":
        return in_python is ctypes.c_char_p
    if in_python is ctypes.c_void_p:
        return True
    return in_python._type_ is (TYPES.get(base) or getattr(declared, base.removeprefix("Boids")))


@pytest.mark.parametrize("name", declared.PROTOTYPES)
def test_a_prototype_is_the_headers(name):
    result, parameters = re.search(rf"BOIDS_API ([\w *]+?){name}\(([^)]*)\)", HEADERS).groups()
    in_c = [result] + ([] if parameters == "void" else parameters.split(","))
    assert all(agrees(*pair) for pair in zip(in_c, declared.PROTOTYPES[name], strict=True))


def test_structures_and_constants_are_the_compilers(tmp_path):
    facts = {"BOIDS_VALUE_SIZE": declared.VALUE_SIZE}
    for name, kind in vars(declared).items():
        if hasattr(kind, "_fields_"):
            facts[f"sizeof(Boids{name})"] = ctypes.sizeof(kind)
            for field, _ in kind._fields_:
                facts[f"offsetof(Boids{name}, {field})"] = getattr(kind, field).offset
    for enumeration in (declared.Status, declared.Type, declared.Kind):
        facts |= {f"BOIDS_{member.name}": member.value for member in enumeration}
    assert "sizeof(BoidsColumn)" in facts
    lines = [f'_Static_assert({fact} == {value}, "");' for fact, value in facts.items()]
    (tmp_path / "facts.c").write_text("\n".join(["#include <boids/sweeps.h>", *lines]))
    run("cc", "-fsyntax-only", "-I", ROOT / "include", "facts.c")
