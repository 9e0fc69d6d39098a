"""The formats with a syntax of their own, against networkx's writers and files written by hand."""

import gzip
import json
import random

import networkx as nx
import pytest

from ringproof.common.errors import InputError
from ringproof.formats import ReadOptions, read_graph
from ringproof.formats.graph_file import parse_graph


def read(text, name="input", **options):
    return parse_graph(text.encode(), name, ReadOptions(**options))


def spelt(text, **options):
    return " | ".join(f"{u}/{v}" for u, v in read(text, **options).edges)


def unordered(edges):
    return sorted(sorted(map(str, edge)) for edge in edges)


WRITERS = {
    "gml": nx.write_gml,
    "graphml": nx.write_graphml,
    "pajek": nx.write_pajek,
    "json": lambda graph, path: path.write_text(json.dumps(nx.node_link_data(graph, edges="links"))),
    "edgelist": lambda graph, path: nx.write_edgelist(graph, path, delimiter="\t"),
}


@pytest.mark.parametrize("kind", WRITERS)
@pytest.mark.parametrize("packed", [False, True])
def test_what_networkx_writes(kind, packed, tmp_path):
    graph = nx.relabel_nodes(nx.petersen_graph(), {0: "Le Mans", 1: "Łódź", 2: "R&D <1>"})
    graph.edges[3, 4]["weight"] = 2.5
    path = tmp_path / "unnamed"
    WRITERS[kind](graph, path)
    if packed:
        path.write_bytes(gzip.compress(path.read_bytes()))
    found = read_graph(path)
    assert (found.format, unordered(found.edges)) == (kind, unordered(graph.edges))
    assert found.notes[-1].endswith(": ignored 1 volume")


@pytest.mark.parametrize("order", [2, 4, 8, 16, 28, 60, 62, 63, 64, 70])
@pytest.mark.parametrize("header", [False, True])
def test_graph6_and_sparse6(order, header):
    graph = nx.gnm_random_graph(order, 2 * order, seed=random.Random(order))
    for kind, encode in (("graph6", nx.to_graph6_bytes), ("sparse6", nx.to_sparse6_bytes)):
        found = read(encode(graph, header=header).decode())
        assert (found.format, unordered(found.edges)) == (kind, unordered(graph.edges))


def gml(nodes, edges="edge [ source 0 target 1 ]"):
    return f"graph [\n{nodes}\n{edges}\n]"


def graphml(body, keys=""):
    return f'<graphml xmlns="http://graphml.graphdrawing.org/xmlns">{keys}<graph>{body}</graph></graphml>'


TWO = 'node [ id 0 label "a" ] node [ id 1 label "b" ]'
AB = '<node id="a"/><node id="b"/>'
EDGE = '<edge source="a" target="b"/>'
MTX = "%%MatrixMarket matrix "
NATIVE = """?SNDlib native format; type: network; version: 1.0
META (
  origin = a survey :-)
)
NODES (
  a ( 1 2 )
  b
  c ( 3 4 )  # a remark
)
LINKS (
  L1 ( a c ) 0.00 0.00 0.00 0.00 ( 1.00 2.00 )
)
DEMANDS (
  D1 ( a b ) 1 2.00 UNLIMITED
  D2 ( b c ) 1 0.00 UNLIMITED
)
ADMISSIBLE_PATHS (
  D1 (
    P0 ( L1 )
  )
)
"""
SNDLIB_XML = """<?xml version="1.0" encoding="ISO-8859-1"?>
<network xmlns="http://sndlib.zib.de/network"><networkStructure>
<nodes><node id="a"/><node id="b"/><node id="c"/></nodes>
<links><link id="L"><source>a</source><target>c</target></link></links></networkStructure>
<demands><demand id="D"><source> a </source><target>b</target><demandValue>2.0</demandValue></demand>
<demand id="E"><source>b</source><target>c</target><demandValue>0</demandValue></demand></demands></network>
"""
TOPOHUB = json.dumps(
    {
        "graph": {"demands": {"0": {"1": 2.0}, "1": {"2": 0}}},
        "nodes": [{"id": number, "name": name} for number, name in enumerate("abc")],
        "edges": [{"source": 0, "target": 2}],
    }
)


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("c x\np edge 3 2\nn 1 5\ne 1 2\ne 2 3\n", "dimacs", "1/2 | 2/3"),
        ("C X\nP EDGE 3 1\nE 1 2\nE 2 1\n", "dimacs", "1/2"),
        ("p sp 3 2\na 1 2 7\na 2 3 0\n", "dimacs", "1/2"),
        ("p tw 3 1\n1 3\n", "dimacs", "1/3"),
        (MTX + "coordinate real general\n% x\n3 3 2\n1 2 1.5\n2 3 0\n", "mtx", "1/2"),
        (MTX + "array integer general\n3 3\n0\n1\n0\n0\n0\n0\n0\n1\n0\n", "mtx", "2/1 | 2/3"),
        (MTX.upper() + "ARRAY REAL SYMMETRIC\n3 3\n0\n0\n1\n0\n1\n0\n", "mtx", "3/1 | 3/2"),
        (
            '*Network x\n*Vertices 3\n1 "Le Mans" 0.1 0.2\n*Arcs\n1 2 c Blue\n*Edges\n2 3 0',
            "pajek",
            "Le Mans/2",
        ),
        ("*vertices 3\n*edgeslist\n1 2 3\n*Partition p\n*Vertices 3\n1\n1\n2\n", "pajek", "1/2 | 1/3"),
        ("*Vertices 2\n1 a\n2 a\n*Matrix\n0 1\n1 0\n", "pajek", "a (1)/a (2)"),
        ('Creator "x"\n' + gml(TWO, "edge [ source 0 target 1 ] edge [ source 1 target 0 ]"), "gml", "a/b"),
        (gml('node [ id 0 label "a" ] node [ id 1 label "a" ]'), "gml", "a (0)/a (1)"),
        (gml('node [ id 0 label "1" ] node [ id 1 ]'), "gml", "1 (0)/1 (1)"),
        (gml('NODE [ ID 0 LABEL "N&#238;mes ]" ] # x\nnode [ id 1 graphics [ x 1 ] ]'), "gml", "Nîmes ]/1"),
        ('graph [ label "a=b" ' + TWO + " edge [ source 0 target 1 ] ]", "gml", "a/b"),
        ('Creator "x" graph [ ' + TWO + " edge [ source 0 target 1 ] ]", "gml", "a/b"),
        ("\n<?xml version='1.0'?><!-- x -->" + graphml(EDGE + AB), "graphml", "a/b"),
        (graphml(f'<node id="g"><graph>{AB}{EDGE}</graph></node>'), "graphml", "a/b"),
        (
            graphml(
                AB + EDGE + '<edge source="b" target="a"><data key="d">1</data></edge>',
                '<key id="d" for="edge" attr.name="weight"><default>0</default></key>',
            ),
            "graphml",
            "b/a",
        ),
        ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]}', "json", "b/a"),
        ('{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0}]}', "json", "b/a"),
        (
            '{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "a", "target": "b"}]}',
            "json",
            "a/b",
        ),
        ('{"Edges": [{"Source": [0, 1], "Target": 2.0, "weight": 1e-400}]}', "json", "(0, 1)/2"),
        ('{"nodes": ["a", "b"], "edges": [["a", "b"]]}', "json", "a/b"),
    ],
)
def test_written_by_hand(text, kind, expected):
    assert (read(text).format, spelt(text), spelt(text, format=kind)) == (kind, expected, expected)


@pytest.mark.parametrize("text", [NATIVE, NATIVE.lower(), NATIVE.partition("\n")[2], SNDLIB_XML, TOPOHUB])
def test_demands_by_default_and_links_on_request(text):
    assert spelt(text) == "a/b"
    assert "dropped 1 zero demand, ignored 1 volume" in read(text).notes[-1]
    assert spelt(text, links=True, strict=True) == "a/c"


def test_ids_on_request():
    assert spelt(gml(TWO), ids=True) == "0/1"


@pytest.mark.parametrize(
    ("text", "second"),
    [
        ("A_\nBG\n", "1/2"),
        (gml(TWO) + gml(TWO, "edge [ source 1 target 0 ]"), "b/a"),
        (f"<graphml><graph/><graph>{AB}{EDGE}</graph></graphml>", "a/b"),
        ("*Network a\n*Vertices 2\n*Edges\n1 2\n*Network b\n*Vertices 3\n*Edges\n2 3\n", "2/3"),
    ],
)
def test_several_graphs_need_an_index(text, second):
    for options in ({}, {"index": 3}):
        with pytest.raises(InputError, match=r"holds 2 graphs.*--index"):
            read(text, **options)
    assert spelt(text, index=2) == second


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("FV~~", "has 4 characters after the size, but this has 3"),
        ("A~", "padding"),
        (":~?", "cut short"),
        (">>graph6<<F 1", "only the characters"),
        ("p edge 3 3\ne 1 2\ne 2 3\n", "line 1: declares 3 edges but 2 follow"),
        ("p edge 3 1\ne 1 2\ne 2 3\n", "declares 1 edge but 2 follow"),
        ("p edge 3 1\ne 0 2\n", "line 2: vertex 0"),
        ("p edge 3 1\ne 1\n", "line 2: expected"),
        ("p cnf 3 1\n1 2 0\n", "expected 'p edge"),
        (MTX + "coordinate pattern general\n3 3 2\n1 2\n", "declares 2 entries but 1 follow"),
        (MTX + "coordinate pattern general\n2 3 1\n1 2\n", "not square"),
        (MTX + "coordinate real general\n3 3 1\n1 2\n", "line 3: expected 3 numbers"),
        (MTX + "coordinate real general\n3 3 1\n1 2 -4\n", "negative"),
        (MTX + "coordinate complex general\n3 3 1\n1 2 0 1\n", "line 1: expected"),
        ("*Vertices 2\n*Edges\n1 3\n", "line 3: vertex 3"),
        ("*Vertices 2\n*Edges\n1 2\n*Hyperedges\n1 2\n", "unknown section"),
        ('*Vertices 20\n12 "Le Mans\n*Edges\n1 2\n', "line 2: expected a number and a label"),
        ("*Vertices 2\n*Matrix\n0 1\n1\n", "expected 2 by 2"),
        (gml(TWO)[:-1], "line 1: this \\[ is never closed"),
        (gml(TWO, "] edge [ source 0 target 1"), "outside the graph"),
        (gml(TWO, "edge [ source 0 target 2 ]"), "line 3: the node '2' is not declared"),
        (gml(TWO, "edge [ source 0 target 1 target 0 ]"), "exactly one target"),
        (gml(TWO + " node [ id 1 ]"), "declared before"),
        (gml(TWO, "edge [ source 0 target 1 weight NAN ]"), "not a finite number"),
        (graphml(AB + EDGE)[:-5], "truncated XML"),
        (graphml(AB + "<hyperedge/>"), "hyperedge"),
        (graphml(AB + '<edge source="a"/>'), "has no target"),
        ('<!DOCTYPE graphml [<!ENTITY e "a">]>' + graphml(AB + EDGE), "entities"),
        ('<!DOCTYPE graphml SYSTEM "absent.dtd">' + graphml(AB + EDGE.replace('"a"', '"a&é;"')), "entities"),
        (NATIVE[: NATIVE.index("  D2")], "DEMANDS section is never closed"),
        (NATIVE[: NATIVE.index("DEMANDS")], "no demands; --links"),
        (NATIVE.replace("( a b )", "( a d )"), "line 14: the node 'd' is not declared"),
        (NATIVE.replace("1 2.00 UNL", "2.00 UNL"), "line 14: expected"),
        (SNDLIB_XML.replace("<demandValue>0</demandValue>", ""), "line 6: <demand> needs exactly one"),
        ('{"edges": [["a", "b"]], "edges": [["c", "d"]]}', "repeated"),
        ('{"edges": [["a", "b"]], "links": [["c", "d"]]}', "one list of edges"),
        ('{"edges": [[true, "b"]]}', "a node is a string or a number"),
        ('{"edges": [["\\ud800", "b"]]}', "not valid Unicode"),
        ('{"edges": [{"source": 1, "target": 2, "weight": NaN}]}', "not a finite number"),
        ('{"nodes": [{"id": 5}, {"id": 6}], "edges": [[0, 1]]}', "not declared"),
        ('{"edges": [["a", "b"]', "truncated JSON"),
        ('{"format": "ringproof-certificate"}', "a certificate"),
        ("[[1, 2], [2, 3]]", "expected a JSON object"),
    ],
)
def test_refusal(text, cause):
    with pytest.raises(InputError, match=f"^input: .*{cause}"):
        read(text)


def test_a_damaged_file_does_not_pass_for_a_table():
    with pytest.raises(InputError, match="MatrixMarket"):
        read("3 3\n1 2\n", name="headless.MTX.gz")
