"""The first screen."""

from collections.abc import Iterator

from .. import summary
from ..digest import Digest
from ..document import Badge, Block, Bullets, Card, Cards, Fold, Link, Paragraph, Table, anchor, joined
from ..wording import label

SAVED = "This report shows saved results as they stand; rendering it does not check them again."


def opening(digest: Digest) -> Iterator[Block]:
    yield from _problems(digest)
    if digest.claims:
        yield Cards(list(_verdicts(digest)))
    others = [part for part in digest.parts if part not in digest.of("prove")]
    if others and not all(result["command"] == "verify" for result in digest.results):
        rows = [
            (Badge(summary.status(part)), Link(label(part.result), part.anchor), summary.gist(part))
            for part in others
        ]
        yield Table(("Outcome", "Result", "In brief"), rows, "ktt")
    yield Paragraph(" ".join([*summary.caveats(digest), SAVED]), "note")


def _problems(digest: Digest) -> Iterator[Block]:
    problems = summary.problems(digest)
    if not problems:
        return
    lines = [(Badge(problem.outcome), " ", problem.text) for problem in problems]
    blocks: list[Block] = [Bullets(lines[: summary.PROBLEMS_SHOWN])]
    if rest := lines[summary.PROBLEMS_SHOWN :]:
        blocks.append(Fold(f"{len(rest):,} more", [Bullets(rest)]))
    title = "What went wrong" if digest.outcome == "failed" else "What was not settled"
    yield Cards([Card(digest.outcome, title, blocks)])


def _verdicts(digest: Digest) -> Iterator[Card]:
    findings = summary.findings(digest)
    for verdict in summary.VERDICTS:
        if claims := digest.with_verdict(verdict):
            names = joined([Link(claim["id"], anchor("claim", claim["id"])) for claim in claims], " · ")
            lead = [Paragraph(findings[verdict])] if verdict in findings else []
            yield Card(verdict, f"{len(claims)} {verdict}", [*lead, Paragraph(names, "names")])
