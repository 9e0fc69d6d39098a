import gzip
import hashlib

import pytest

from ringproof.common.errors import InputError
from ringproof.formats import ReadOptions, read_partition

RINGS = [[("a", "b"), ("a", "c")], [("b", "c")]]


def read(text, **options):
    return read_partition(text.encode(), "input", ReadOptions(**options))


@pytest.mark.parametrize(
    "text",
    [
        "u,v,ring\na,b,7\nb,c,9\na,c,7\n",
        "a b 7\nb c 9\na c 7\n",
        "a b R7\nb c R0\na c R7\n",
        "a,b,red\nb,c,blue\na,c,red\n",
        "Ring ID;Source;Target\n7;a;b\n9;b;c\n7,0;a;c\n",
        "ring,p,q\n7,a,b\n9,b,c\n7,a,c\n",
        "# ring u v\n7 a b\n9 b c\n7 a c\n",
        "Our best run\n\nV\tRING\tU\nb\t7\ta\nc\t9\tb\nc\t7\ta\n",
        ",u,v,cost,ring\n0,a,b,3,7\n1,b,c,2,9\n2,a,c,3,7\n",
        "from,to,tour\na,b,7\nb,c,9\na,c,7\n",
    ],
)
def test_spellings(text):
    assert read(text).rings == RINGS


def test_three_numeric_rows_are_no_matrix():
    found = read("1 2 0\n2 3 1\n1 3 0\n")
    assert found.rings == [[("1", "2"), ("1", "3")], [("2", "3")]]
    assert "took column 3 as the ring" in found.notes[0]


def test_loops_and_repeats_are_left_for_the_checker():
    found = read("u,v,ring\na,b,1\na,b,1\nb,a,2\nc,c,2\n", strict=True)
    assert found.rings == [[("a", "b"), ("a", "b")], [("b", "a"), ("c", "c")]]


def test_the_hash_is_of_the_bytes_given():
    data = gzip.compress("u,v,ring\na,b,7\nb,c,9\na,c,7\n".encode("utf-16"))
    found = read_partition(data, "input")
    assert (found.rings, found.sha256, found.notes) == (RINGS, hashlib.sha256(data).hexdigest(), ())


def test_columns_settle_the_order():
    text = "7,a,b\n9,b,c\n7,a,c\n"
    with pytest.raises(InputError, match="--columns"):
        read(text)
    assert read(text, columns=(2, 3, 1)).rings == RINGS


def test_volumes_are_reported_and_never_drop_a_row():
    text = "u,v,demand,ring\na,b,0,7\nb,c,1,9\na,c,4,7\n"
    assert read(text).rings == RINGS
    assert "ignored 2 volumes" in read(text).notes[0]
    with pytest.raises(InputError, match="--strict"):
        read(text, strict=True)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a,b\nb,c\n", "no column holds the ring"),
        ("from,to,demand\na,b,1\n", "no column holds the ring"),
        ("u,v,ring,group\na,b,1,1\n", "several columns"),
        ("u,v,ring\na,b,1\nb,c,\n", "line 3: the ring is missing"),
        ("u,v,ring\na,b,R1\nb,c,r1\n", "--names"),
        ("u,v,ring\na,b,1\nb,c,None\n", "missing value"),
        ("u,v,ring\n", "no rows"),
    ],
)
def test_refusal(text, cause):
    with pytest.raises(InputError, match=f"^input: .*{cause}"):
        read(text)
