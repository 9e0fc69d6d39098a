"""What a report says, section by section. A section appears only if the results have something for it."""

from ..digest import Digest
from ..document import Document
from ..summary import headline
from .opening import opening

SUBJECT = "A check of N. Brauner and P. Lemaire, “A Set-Covering Approach for SONET Network Design” (2002)"


def compose(digest: Digest) -> Document:
    return Document(SUBJECT, headline(digest), digest.outcome, list(opening(digest)), [])
