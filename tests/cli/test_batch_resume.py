"""Whatever happens to a batch, the same command ends with the same folder."""

import csv
import json
import os
import random
import re
import resource
import shutil
import signal
import subprocess
import tempfile
import time
from pathlib import Path

import pytest

COUNT = 12
BATCH = ["batch", "-n", f"1:{COUNT}"]


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture
def undisturbed(erffit, tmp_path):
    erffit(*BATCH, "--jobs", 1, "--out", "undisturbed")
    return contents(tmp_path / "undisturbed")


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "the {} folder's name"


def start(erffit, folder, *words):
    return subprocess.Popen([erffit.path, *BATCH, "--out", folder, *words], stderr=subprocess.PIPE)


def test_threads_do_not_change_a_byte(erffit, folder, undisturbed):
    erffit(*BATCH, "--jobs", 7, "--out", folder)
    assert contents(folder) == undisturbed


@pytest.mark.parametrize("seed", range(4))
def test_kills_at_seeded_moments(erffit, folder, undisturbed, seed):
    moments = random.Random(seed)
    killed = 0
    for _ in range(100):
        with start(erffit, folder, "--jobs", "2") as run:
            run.stderr.readline()
            time.sleep(moments.uniform(0, 0.002))
            run.kill()
        for path in folder.glob("[!.]*"):
            assert path.read_bytes() == undisturbed[path.name]
        if len(list(folder.glob("*.json"))) == COUNT:  # too late: start afresh
            shutil.rmtree(folder)
            continue
        assert run.returncode == -signal.SIGKILL
        killed += 1
        if killed == 3:
            break
    assert killed == 3
    kept = len(list(folder.glob("*.json")))
    assert f"{COUNT - kept} fitted, {kept} already" in erffit(*BATCH, "--out", folder).stderr
    assert contents(folder) == undisturbed


def from_another_machine(table):
    """The table's bytes with other last digits in its measured error, and their checksum."""
    fields = json.loads(table)
    body = table[:table.rindex(b',\n  "checksum"')]
    other = repr(fields["error"]["max"] * (1 - 1e-13)).encode()
    body, count = re.subn(rb'(?<="max": )[^,]+', other, body)
    assert count == 1
    checksum = 0xCBF29CE484222325
    for byte in fields["command"].encode() + body:
        checksum = (checksum ^ byte) * 0x100000001B3 % 2**64
    return body + b',\n  "checksum": "%016x"\n}\n' % checksum


def assert_the_summary_describes_the_files(folder, count):
    with open(folder / "summary.csv", newline="") as stream:
        rows = list(csv.DictReader(stream))
    assert len(rows) == count
    for row in rows:
        error = json.loads((folder / row["file"]).read_bytes())["error"]
        assert (float(row["max_error"]), float(row["proved_error"])) == (
            error["max"], error["proved"]
        )


def test_shards_of_unlike_machines_merge_and_resume(erffit, folder, tmp_path):
    """Shard 0 runs with glibc's other libm, 1 gets other digits, and 2 is left to the last run."""
    no_fma = {**os.environ, "GLIBC_TUNABLES": "glibc.cpu.hwcaps=-FMA,-FMA4,-AVX2"}
    erffit(*BATCH, "--shard", "0/3", "--out", folder, env=no_fma)
    erffit(*BATCH, "--shard", "1/3", "--out", "there")
    for name, table in contents(tmp_path / "there").items():
        (folder / name).write_bytes(from_another_machine(table))
    shared = contents(folder)
    assert "4 fitted, 8 already there, 0 failed" in erffit(*BATCH, "--out", folder).stderr
    merged = contents(folder)
    assert shared.items() <= merged.items()
    assert_the_summary_describes_the_files(folder, COUNT)
    assert "0 fitted, 12 already" in erffit(*BATCH, "--out", folder, env=no_fma).stderr
    assert contents(folder) == merged


def test_a_table_that_another_machine_stores_during_the_fit_stays(erffit, folder, tmp_path):
    (tmp_path / "jobs").write_text("-n 1\n-n 4 --method random --budget 5e6\n")
    erffit("batch", "jobs", "--out", "there")
    (table,) = (tmp_path / "there").glob("erffit_n004*")
    other = from_another_machine(table.read_bytes())
    with erffit.started("batch", "jobs", "-j", 1, "-o", folder, stderr=subprocess.PIPE) as run:
        run.stderr.readline()
        time.sleep(0.05)
        run.send_signal(signal.SIGSTOP)
        if (folder / table.name).exists():
            pytest.skip("the fit ended before it could be stopped")
        (folder / table.name).write_bytes(other)
        run.send_signal(signal.SIGCONT)
        assert run.wait(timeout=600) == 0
    assert (folder / table.name).read_bytes() == other
    assert_the_summary_describes_the_files(folder, 2)


def test_ctrl_c_stops_a_long_job_cleanly(erffit, tmp_path):
    (tmp_path / "jobs").write_text("-n 1\n-n 4 --method random --budget 1e12\n")
    words = ["batch", tmp_path / "jobs", "--jobs", "1", "--out", tmp_path / "out"]
    with erffit.started(*words, stderr=subprocess.PIPE) as run:
        run.stderr.readline()
        run.send_signal(signal.SIGINT)
        assert b"1 of 2 tables are done" in run.communicate(timeout=60)[1]
    assert run.returncode == -signal.SIGINT
    assert os.listdir(tmp_path / "out") == ["erffit_n001.json"]


def test_only_corrupt_files_are_redone(erffit, folder, undisturbed):
    erffit(*BATCH, "--out", folder)
    paths = sorted(folder.glob("*.json"))
    other = folder.with_name("other")
    erffit("batch", "-n", 6, "--error", "rel", "--out", other)
    paths[0].unlink()
    paths[1].write_bytes(b"")
    paths[2].write_bytes(paths[2].read_bytes()[:-1])
    paths[3].write_bytes(paths[3].read_bytes() + b"\0")
    shutil.copy(paths[8], paths[4])
    shutil.copy(next(other.glob("*.json")), paths[5])
    (folder / "summary.csv").write_text("corrupt")
    (folder / f".{paths[0].name}.99-0.erffit-part").write_text("{")
    before = [path.stat().st_ino for path in paths[6:]]
    assert "6 fitted, 6 already there" in erffit(*BATCH, "--out", folder).stderr
    assert [path.stat().st_ino for path in paths[6:]] == before
    assert contents(folder) == undisturbed


def test_any_changed_digit_is_noticed(erffit, folder, undisturbed):
    erffit(*BATCH, "--out", folder)
    chance = random.Random(1)
    for _ in range(3):
        for path in sorted(folder.glob("*.json")):
            data = bytearray(path.read_bytes())
            data[chance.choice([i for i, byte in enumerate(data) if chr(byte).isdigit()])] ^= 1
            path.write_bytes(data)
        erffit(*BATCH, "--out", folder)
        assert contents(folder) == undisturbed


def test_runs_that_share_a_folder(erffit, folder, undisturbed):
    for run in [start(erffit, folder) for _ in range(4)]:
        errors = run.communicate()[1]
        assert run.returncode == 0, errors
    assert contents(folder) == undisturbed


def test_different_batches_that_share_a_folder(erffit, folder, undisturbed):
    for run in [start(erffit, folder), start(erffit, folder, "--error", "rel")]:
        errors = run.communicate()[1]
        assert run.returncode == 0, errors
    assert "0 fitted" in erffit(*BATCH, "--error", "rel", "--out", folder).stderr
    assert "0 fitted" in erffit(*BATCH, "--out", folder).stderr
    assert undisturbed.items() < contents(folder).items()


def test_shards_split_the_jobs_and_a_last_run_completes_the_summary(erffit, folder, undisturbed):
    for shard in range(3):
        done = erffit(*BATCH, "--out", folder, "--shard", f"{shard}/3")
        assert "4 fitted, 0 already there" in done.stderr
    assert "0 fitted" in erffit(*BATCH, "--out", folder, "--shard", "50/99").stderr
    assert not (folder / "summary.csv").exists()
    assert f"0 fitted, {COUNT} already there" in erffit(*BATCH, "--out", folder).stderr
    assert contents(folder) == undisturbed


def test_files_of_others_are_left_alone(erffit, tmp_path, folder):
    folder.mkdir()
    mine = {"summary.csv": b"my,figures\n", "n001.json": b"{}", ".mine.1-0.erffit-part": b"x"}
    for name, data in mine.items():
        (folder / name).write_bytes(data)
    assert "not from a batch" in erffit.refuses(*BATCH, "--out", folder)
    assert contents(folder) == mine
    moved = (folder / "summary.csv").rename(tmp_path / "moved")
    (folder / "erffit_n002.json").symlink_to(moved)
    assert "not a plain file" in erffit(*BATCH, "--out", folder, status=1).stderr
    assert moved.read_bytes() == mine.pop("summary.csv")
    assert mine.items() <= contents(folder).items()


def test_a_limit_on_file_size(erffit, folder, undisturbed):
    size = len(undisturbed["erffit_n006.json"])

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

    assert "too large" in erffit(*BATCH, "--out", folder, status=1, preexec_fn=limit).stderr
    assert "erffit_n006.json" in contents(folder)
    assert all(path.read_bytes() == undisturbed[path.name] for path in folder.glob("*n0*"))
    erffit(*BATCH, "--out", folder)
    assert contents(folder) == undisturbed


def test_a_full_device(erffit, tmp_path, folder, undisturbed):
    (tmp_path / "device").mkdir()
    private = ["unshare", "--map-root-user", "--mount", "sh", "-c"]
    mount = "mount -t tmpfs -o size=20k tmpfs device"
    if subprocess.run([*private, mount], cwd=tmp_path, capture_output=True).returncode != 0:
        pytest.skip("this system does not let a test mount a small device of its own")
    script = f'{mount} && "$@" --out device; status=$?; cp -r device "$0"; exit $status'
    done = subprocess.run(
        [*private, script, folder, erffit.path, *BATCH], cwd=tmp_path, capture_output=True
    )
    assert done.returncode == 1 and b"No space left" in done.stderr
    tables = {name: data for name, data in contents(folder).items() if name != "summary.csv"}
    assert tables and tables.items() < undisturbed.items()
    erffit(*BATCH, "--out", folder)
    assert contents(folder) == undisturbed


def test_an_unwritable_folder(erffit, tmp_path):
    (tmp_path / "file").touch()
    assert "Not a directory" in erffit(*BATCH, "--out", "file", status=1).stderr
    with tempfile.TemporaryDirectory() as name:
        # Root may write anywhere, so a copy of the program runs as nobody.
        erffit.path = Path(shutil.copy(erffit.path, name))
        os.chmod(name, 0o555)
        user = 65534 if os.geteuid() == 0 else None
        for out in [".", "below"]:
            done = erffit(*BATCH, "--out", out, status=1, cwd=name, user=user)
            assert done.stderr.count("\n") == 1 and "Permission denied" in done.stderr
