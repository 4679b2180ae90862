import gc
import os

import pytest
from hypothesis import HealthCheck, settings

# Before NumPy loads: on matrices this small its threads only take the other worker's core.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

HOST_FIXTURES = {"calc", "calc_without_the_add_in", "setup", "windows"}
# So many cases of each test in the slow folders, outside CI, unless tests are asked for by name.
CASES = {
    "sheets": 1,
    "report": 1,
    "cli": 2,
    "hosts": 3,
    "schedules": 4,
    "formulas/properties": 6,
    "formulas/test_every": 30,
}

pytest_plugins = ["tests.support.calc"]

settings.register_profile(
    "seeded",
    derandomize=True,
    max_examples=60,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    for item in items:
        if HOST_FIXTURES.intersection(item.fixturenames):
            item.add_marker("host")
    if config.getoption("file_or_dir") or config.getoption("keyword"):
        return
    tests = {}
    for item in items:
        tests.setdefault(item.nodeid.partition("[")[0], []).append(item)
    kept = {item for name, cases in tests.items() for item in _some_cases(name, cases)}
    config.hook.pytest_deselected(items=[item for item in items if item not in kept])
    items[:] = [item for item in items if item in kept]


def _some_cases(name, cases):
    from tests.support import IN_CI, sampled

    counts = (count for folder, count in CASES.items() if name.startswith(f"tests/{folder}"))
    count = next(counts, len(cases))
    # The example house takes as long as ten other cases, and has tests of its own.
    quick = [case for case in cases if "project" not in case.name.partition("[")[2]]
    return sampled(quick if len(quick) >= count and not IN_CI else cases, count, name)


def pytest_collection_finish():
    """Shared workbooks are millions of objects, which the collector would walk again and again."""
    gc.freeze()
    gc.set_threshold(50_000, 20, 100)


@pytest.fixture(autouse=True)
def english(monkeypatch):
    monkeypatch.setenv("XLCIRSOC_LANG", "en")
