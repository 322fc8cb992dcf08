import doctest
import inspect
import runpy
from pathlib import Path

import lopweno
import numpy as np
import pytest
from packaging.tags import mac_platforms

PUBLIC = [getattr(lopweno, name) for name in lopweno.__all__]
CALLS = [*filter(inspect.isfunction, PUBLIC), lopweno.Workspace, lopweno.StretchedGrid]


@pytest.mark.parametrize("call", CALLS)
def test_the_help_names_each_argument_and_has_an_example_that_runs(call):
    text = inspect.getdoc(call)
    assert [name for name in inspect.signature(call).parameters if name not in text] == []
    names = {"lopweno": lopweno, "np": np}
    example = doctest.DocTestParser().get_doctest(text, names, call.__name__, None, 0)
    failed, tried = doctest.DocTestRunner().run(example)
    assert tried > 0 and failed == 0


@pytest.mark.parametrize(("processor", "name"), [(7, "x86_64"), (12, "arm64")])
@pytest.mark.parametrize("target", [None, "14.4", "13", "10.15"])
def test_pip_accepts_the_tag_of_a_macos_wheel(monkeypatch, processor, name, target):
    hook = runpy.run_path(Path(__file__).parents[3] / "bindings/python/build_library.py")
    monkeypatch.delenv("MACOSX_DEPLOYMENT_TARGET", raising=False)
    if target:
        monkeypatch.setenv("MACOSX_DEPLOYMENT_TARGET", target)
    header = bytes([0xCF, 0xFA, 0xED, 0xFE, processor, 0, 0, 1])
    tag = hook["platform_tag"](header, "macosx-14.4-universal2")
    assert tag in mac_platforms((14, 4), name) and tag.endswith(name)


@pytest.mark.parametrize(
    "name", ["burgers", "shallow_water", "level_set", "own_rule", "implicit", "species"]
)
def test_each_example_checks_its_own_result(name, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    runpy.run_path(Path(__file__).parents[3] / f"python_examples/{name}.py")
    assert capsys.readouterr().out


def test_every_scheme_is_listed_by_a_name_that_works():
    assert {"linear", "lop-z", "lop-z-plus-i", "z-db"} <= set(lopweno.SCHEMES)
    for name in lopweno.SCHEMES:
        options = {"lambda_": 0.1} if name.endswith("z-plus") else {}
        assert np.allclose(lopweno.reconstruct(np.arange(6), scheme=name, **options), 2.5)


@pytest.mark.skipif(np.dtype(np.longdouble).itemsize == 8, reason="longdouble is float64 here")
def test_longdouble_warns_that_it_is_rounded():
    with pytest.warns(lopweno.ArgumentWarning, match="loses its extra digits"):
        assert lopweno.edges(np.ones(9, np.longdouble))[0].dtype == np.float64
