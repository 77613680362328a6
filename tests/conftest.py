"""What the tests of the program share. ERFFIT names the program under test."""

import json
import os
import resource
import signal
import subprocess
from contextlib import contextmanager
from pathlib import Path

import pytest

pytest.register_assert_rewrite("accuracy", "exported", "headers", "languages", "manual")
from exported import Exports  # noqa: E402

ROOT = Path(__file__).resolve().parents[1]


class Program:
    """Runs erffit in a scratch folder."""

    def __init__(self, folder):
        self.path = Path(os.environ.get("ERFFIT", ROOT / "build/release/cli/erffit")).resolve()
        self.folder = folder

    def __call__(self, *words, status=0, stdin=b"", **options):
        """Runs it, asserts the exit status, and returns the result with decoded output."""
        options.setdefault("cwd", self.folder)
        options.setdefault("timeout", 600)
        data = stdin.encode() if isinstance(stdin, str) else stdin
        done = subprocess.run(
            [self.path, *map(str, words)], input=data, capture_output=True, **options
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert done.returncode == status, done.stderr
        return done

    @contextmanager
    def started(self, *words, ignoring=None, **options):
        """Starts it for a test that sends signals, and kills it if it outlasts the block.

        A background job or nohup hands down ignored signals, which the program leaves ignored.
        So they are reset here, all but `ignoring`.
        """

        def prepare():
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            for number in (signal.SIGINT, signal.SIGHUP, signal.SIGQUIT):
                signal.signal(number, signal.SIG_IGN if number == ignoring else signal.SIG_DFL)

        command = [self.path, *map(str, words)]
        with subprocess.Popen(command, cwd=self.folder, preexec_fn=prepare, **options) as run:
            try:
                yield run
            finally:
                run.kill()

    def json(self, *words, **options):
        return json.loads(self(*words, "--format", "json", **options).stdout)

    def refuses(self, *words, **options):
        """Asserts exit status 2, no output and one line of message, which it returns."""
        done = self(*words, status=2, **options)
        assert done.stdout == ""
        assert done.stderr.count("\n") == 1, done.stderr
        return done.stderr


@pytest.fixture
def erffit(tmp_path):
    return Program(tmp_path)


@pytest.fixture(scope="session")
def root():
    """The top of the source tree."""
    return ROOT


@pytest.fixture(scope="session")
def exports(tmp_path_factory):
    """Tables of every kind, and the code exported from them."""
    return Exports(Program(tmp_path_factory.mktemp("exports")))
