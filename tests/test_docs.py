"""The manual's examples run, and its links lead somewhere."""

import json
import re
import shlex
import shutil

import pytest

import ringproof
from instances import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")), EXAMPLES / "README.md"]
FENCE = re.compile(r"^```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def examples(page):
    text = page.read_text(encoding="utf-8")
    for language, block in FENCE.findall(text):
        if language == "console":
            yield from (("command", line) for line in re.findall(r"(?m)^\$ ringproof (.*)$", block))
        elif language == "python" or (language == "json" and '"format": "ringproof-certificate"' in block):
            yield language, block
    if page.parent == EXAMPLES:
        yield from (("command", line) for line in re.findall(r"`ringproof (.*?)`", text))


def name(page):
    return str(page.relative_to(ROOT))


@pytest.mark.parametrize("page", [page for page in PAGES if any(examples(page))], ids=name)
def test_the_examples_run(page, cli, tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    namespace = {"__name__": "example"}
    for kind, text in examples(page):
        if kind == "python":
            exec(compile(text, name(page), "exec"), namespace)
        elif kind == "json":
            assert ringproof.check(json.loads(text)).verdict == "verified"
        else:
            line, _, target = text.partition(" > ")
            ran = cli(*shlex.split(line, comments=True))
            assert ran.code == 0, (text, ran.err)
            if target:
                (tmp_path / target).write_text(ran.out, encoding="utf-8")


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)$", FENCE.sub("", page.read_text(encoding="utf-8")))
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_links_resolve():
    links = [
        (page, target)
        for page in PAGES
        for target in re.findall(r'(?:\]\(|src=")([^)"]+)', FENCE.sub("", page.read_text(encoding="utf-8")))
        if "://" not in target
    ]
    assert links
    for page, target in links:
        path, _, anchor = target.partition("#")
        linked = page.parent / path if path else page
        assert linked.exists() and (not anchor or anchor in anchors(linked)), (name(page), target)


def test_every_public_name_is_in_the_manual():
    manual = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    assert [public for public in ringproof.__all__ if f"`{public}" not in manual] == []
