import gc
import os
import sys
from pathlib import Path

import pytest
from hypothesis import settings

pytest_plugins = ["pytester"]

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=75)
settings.load_profile("seeded")

# The docs' commands say `basecheck`, `python` and `pytest`, and mean those of this environment.
os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
for name in ("GITHUB_ACTIONS", "GITHUB_STEP_SUMMARY", "NO_COLOR", "PYTHONUNBUFFERED"):
    os.environ.pop(name, None)


def pytest_collection_finish():
    gc.freeze()  # so that runs in this process do not keep scanning pytest's own objects


@pytest.fixture(autouse=True, scope="module")
def short_vectors(request):
    """In a module marked `short_vectors`, leave out the longest cases, which take most of a run's time."""
    from basecheck.vectors import loading

    def shortened(*arguments, whole=loading._builtin_families):
        return [
            each._replace(cases=[case for case in each.cases if len(case.input) < 12_000])
            for each in whole(*arguments)
        ]

    with pytest.MonkeyPatch.context() as patch:
        if request.node.get_closest_marker("short_vectors"):
            patch.setattr(loading, "_builtin_families", shortened)
        yield


@pytest.fixture(autouse=True)
def no_dialects_left_over():
    from basecheck_oracle.registry import USERS_DIALECTS

    yield
    USERS_DIALECTS.clear()


@pytest.fixture
def project(tmp_path, monkeypatch):
    """An empty working directory outside the checkout."""
    monkeypatch.chdir(tmp_path)
    return tmp_path
