"""The README's output and figures, and the manual's links, are true."""

import re

import pytest


@pytest.fixture
def readme(root):
    return (root / "README.md").read_text()


def test_the_shown_output_is_real(erffit, readme):
    command, *shown = re.search(r"```console\n\$ erffit (.*?)```", readme, re.S)[1].splitlines()
    # The last digits of k, and which of the equal peaks is highest, depend on the machine.
    loose = re.compile(r"(?<=\d\.\d{9})\d+ *|(?<=at t = ).*")
    printed = loose.sub("", erffit(*command.split()).stdout)
    for part in loose.sub("", "\n".join(shown)).split("\n...\n"):
        assert part in printed


def test_the_headline_figures(erffit, readme):
    rows = re.findall(r"^\| (\d+) \|(.*)\|$", readme, re.M)
    assert len(rows) == 5
    for terms, cells in rows:
        paper, *ours = (cell.strip() for cell in cells.split("|"))
        if paper:
            assert f"{erffit.json('check', f'paper:{terms}')['error']['max']:.2e}" == paper
        for weights, figure in zip(("equal", "binary", "free"), ours):
            table = erffit.json("fit", "-n", terms, "--weights", weights)
            assert (f"{table['error']['max']:.2e}", table["status"]) == (figure, "optimal")


def test_every_link_leads_somewhere(root):
    pages = [root / "README.md", *root.glob("docs/*.md")]
    links = [(p, link) for p in pages for link in re.findall(r"\]\(([^):\s]+)\)", p.read_text())]
    assert len(links) > 30
    for page, link in links:
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), f"{page.name}: {link}"
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.M)
            anchors = [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
            assert anchor in anchors, f"{page.name}: {link}"
