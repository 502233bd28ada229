"""All that each release offered still works. Add a folder for a new release; never edit one."""

import re
import shutil
from pathlib import Path

import pytest

import basecheck
from released.interface import promises, vector_families
from support import causes, shell
from support.languages import LANGUAGES, add_decoder

RELEASES = sorted(Path(__file__).parent.glob("[0-9]*"))
pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def test_its_names_parameters_commands_and_flags_remain(release):
    assert set((release / "interface.txt").read_text().splitlines()) - set(promises()) == set()


def test_its_vector_families_keep_their_ids_and_inputs(release):
    """Baselines hold a checksum for each family, so new cases need a new family."""
    frozen = (release / "vectors.txt").read_text().splitlines()
    assert set(frozen) - set(vector_families(line.split()[0] for line in frozen)) == set()


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_shim_that_it_wrote_still_gives_a_verdict(release, language, tmp_path):
    folder = shutil.copytree(release / "shims" / language, tmp_path / "library")
    source = add_decoder(language, folder).read_text()
    for build in re.findall(r"(?m)^[ */]+((?:cc|javac) .*)", source):
        shell(build, cwd=folder, check=True)
    results = basecheck.check(folder / "basecheck.yaml", timeout=120)  # Rust and Go compile as they start
    assert (causes(results), results.exit_code) == ([("fail", "overflow", "wrap")], 1)
