import networkx as nx
import pytest


@pytest.fixture
def graph_file(tmp_path):
    """Write graphs, or lines as they are, to a graph6 file."""

    def write(*items):
        lines = (
            item if isinstance(item, bytes) else nx.to_graph6_bytes(item, header=False) for item in items
        )
        path = tmp_path / "graphs.g6"
        path.write_bytes(b"".join(line.rstrip(b"\n") + b"\n" for line in lines))
        return path

    return write
