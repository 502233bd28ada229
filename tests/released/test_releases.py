"""All that each release offered still works. Add a folder for a new release; never edit one."""

import re
import shutil
from pathlib import Path

import pytest

import basecheck
from released.interface import promises, shares, vector_families
from support import causes, cli, shell
from support.languages import add_decoder, leave_out_encoder

HERE = Path(__file__).parent


def every(name, pattern, marks=lambda path: ()):
    paths = sorted(HERE.glob(f"[0-9]*{pattern}"))
    return pytest.mark.parametrize(
        name, [pytest.param(each, id=str(each.relative_to(HERE)), marks=marks(each)) for each in paths]
    )


@every("release", "")
def test_its_names_parameters_commands_and_flags_remain(release):
    assert set((release / "interface.txt").read_text().splitlines()) - set(promises()) == set()


@every("release", "")
def test_its_vector_families_keep_their_ids_and_inputs(release):
    """Baselines hold a checksum for each family, so new cases need a new family."""
    frozen = (release / "vectors.txt").read_text().splitlines()
    assert set(frozen) - set(vector_families(line.split()[0] for line in frozen)) == set()


@every("file", "/shares.txt")
def test_each_way_of_calling_gets_the_same_share_of_its_vectors(file):
    """Baselines count the wrong calls of each family in each way."""
    families = {line.split()[0] for line in file.with_name("vectors.txt").read_text().splitlines()}
    frozen = file.read_text().splitlines()
    assert shares(families, list(dict.fromkeys(line.split()[1] for line in frozen))) == frozen


@every("written", "/shims/*", lambda path: () if path.name == "python" else pytest.mark.toolchain)
def test_a_shim_that_it_wrote_still_gives_a_verdict(written, tmp_path):
    folder = shutil.copytree(written, tmp_path / "library")
    shim, manifest = add_decoder(written.name, folder), folder / "basecheck.yaml"
    if "setup:" in shim.read_text():  # such a stub stops the run
        leave_out_encoder(shim, manifest)
    for build in re.findall(r"(?m)^[ */]+((?:cc|javac) .*)", shim.read_text()):
        shell(build, cwd=folder, check=True)
    results = basecheck.check(manifest, timeout=120)  # Rust and Go compile as they start
    assert (causes(results), results.exit_code) == ([("fail", "overflow", "wrap")], 1)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["cpython-b32", "pypi-base45", "pieces", "view"])
def test_a_baseline_that_counts_other_ways_of_calling_stays_green(name):
    folder = HERE / "1.1.0" / "baselines"
    source = manifest if (manifest := folder / f"{name}-manifest.yaml").exists() else name
    arguments = [source, "--baseline", folder / f"{name}.yaml", "--strict"]
    assert "KNOWN" in cli("run", *arguments, code=0).stdout
    cli("fuzz", *arguments, "--cases", 2000, "--seed", 1, code=0)
