import gc
import os
import tempfile
from types import SimpleNamespace

import pytest

from compliance.cli.process import run

# As the command does for itself, before NumPy is imported: threads do not pay on arrays this small.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def pytest_configure(config):
    """The run has its own cache, which its workers and the processes that tests start inherit."""
    from compliance.rulebook import disk_cache

    gc.set_threshold(50_000)
    # This process keeps its graphs in memory, and writing one costs more than linking it: it only reads the cache.
    disk_cache._SETTLED = 0
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory(prefix="compliance-cache-")
        config.add_cleanup(folder.cleanup)
        os.environ["COMPLIANCE_CACHE"] = f"{folder.name}/rules"
        # Or each process that a test starts would compile the package and its libraries anew.
        if os.environ.pop("PYTHONDONTWRITEBYTECODE", ""):
            os.environ["PYTHONPYCACHEPREFIX"] = f"{folder.name}/bytecode"


@pytest.fixture(autouse=True, scope="module")
def _set_lasting_objects_aside():
    """Linked rules are millions of objects, which the collector would walk again and again. Hypothesis calls it too."""
    gc.freeze()
    yield
    gc.collect()


@pytest.fixture
def command(capsys):
    def call(*arguments):
        status = run([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return call
