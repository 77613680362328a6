"""Every command that the README or a page of docs/ shows is run. manual.py says what counts."""

import os
import re
import shutil

import pytest
from manual import PAGES, PROGRAM, ROOT, commands_on, read_page, run_in_one_shell

# The commands that are slow or change the system, and the test that runs each instead.
ELSEWHERE = {
    r"scripts/test\b": "shipping/test_scripts.py::test_the_parts_that_each_name_runs",
    r"scripts/bench\b": "shipping/test_scripts.py::test_the_manuals_benchmark_commands",
    "scripts/catalogue": "cli/test_catalogue.py::test_the_remake_command_replaces_all_or_nothing",
    r"scripts/batch-slurm\b": "cli/test_cluster.py::test_slurm_is_asked_for_what_it_allows",
    r"^meson |pkg-config": "shipping/test_install.py::test_the_commands_on_the_librarys_page",
}
INSTALLERS = ["sudo", "apt", "apt-get", "micromamba", "npm", "pip"]


@pytest.fixture
def environment(erffit, tmp_path_factory):
    """Makes the scratch folder look like a checkout in which nothing can be built or installed."""
    tools = tmp_path_factory.mktemp("tools")
    (tools / "erffit").symlink_to(erffit.path)
    for name in INSTALLERS:
        (tools / name).symlink_to(shutil.which("false"))
    for name in "data", "examples":
        shutil.copytree(ROOT / name, erffit.folder / name)
    scripts = erffit.folder / "scripts"
    scripts.mkdir()
    (scripts / "run").symlink_to(erffit.path)
    for name in "batch-parallel", "common.sh":
        shutil.copy(ROOT / "scripts" / name, scripts)
    path = f"{tools}:{os.environ['PATH']}"
    return os.environ | {"PATH": path, "HOME": str(tools), "ERFFIT": str(erffit.path)}


def lacks_its_tool(command, environment):
    word = command.split()[0]
    is_tool = word.isalpha() and word not in ("cd", "export", "source") and PROGRAM.fullmatch(word)
    return is_tool and not shutil.which(word, path=environment["PATH"])


@pytest.mark.parametrize("page", [page for page in PAGES if commands_on(page)])
def test_the_commands_of_a_page_run_in_their_order(erffit, environment, page):
    commands, files = read_page((ROOT / page).read_text(encoding="utf-8"))
    commands = [c for c in commands if not any(re.search(pattern, c) for pattern in ELSEWHERE)]
    for name, text in files.items():
        (erffit.folder / name).write_text(text, encoding="utf-8")
    end = next((i for i, c in enumerate(commands) if lacks_its_tool(c, environment)), None)
    run_in_one_shell(commands[:end], erffit.folder, environment)
    assert [path.name for path in erffit.folder.iterdir() if path.stat().st_size == 0] == []
    if end is not None:
        pytest.skip(f"the tool is missing for: {commands[end]}")


@pytest.mark.parametrize("pattern, test", ELSEWHERE.items())
def test_each_exception_is_needed_and_names_a_test(pattern, test):
    file, name = test.split("::")
    assert f"def {name}(" in (ROOT / "tests" / file).read_text(encoding="utf-8")
    assert any(re.search(pattern, command) for page in PAGES for command in commands_on(page))


@pytest.mark.parametrize("page", PAGES)
def test_no_line_that_looks_like_our_command_is_passed_over(page):
    text = (ROOT / page).read_text(encoding="utf-8")
    commands, files = read_page(text)
    found = "\n".join([*commands, *files.values()])
    for line in re.findall(r"^(?: {4,}| *\$ )((?:erffit|scripts/\S+)(?: .*)?)$", text, re.M):
        assert line in found


def test_each_kind_of_block_is_found():
    page = (
        "Text\n\n    erffit a \\\n      b\n\n    cc c\n\nText\n\n    P(t) = 1\n\n"
        "```sh\n# why\nfor i in 1; do\n  erffit $i\ndone\n```\n\n"
        "```console\n$ erffit d\noutput\n```\n\n```python\nexport = 1\n```\n\n"
        "<!-- file: jobs -->\n\n    erffit e\n\nText\n\n    $ erffit f\n    1\n"
    )
    loop = "for i in 1; do\n  erffit $i\ndone"
    commands = ["erffit a \\\n  b", "cc c", loop, "erffit d", "erffit f"]
    assert read_page(page) == (commands, {"jobs": "erffit e\n"})


def test_a_wrong_command_fails(erffit, environment):
    run_in_one_shell(["erffit check paper:1 --max 1e-9 # exits with 1"], erffit.folder, environment)
    with pytest.raises(AssertionError, match="failed: erffit fit --bogus"):
        run_in_one_shell(["erffit fit --bogus | cat", "true"], erffit.folder, environment)
