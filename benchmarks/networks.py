"""The SNDlib demand graphs (Orlowski, Pióro, Tomaszewski and Wessäly), as packaged by topohub."""

from importlib import resources

import topohub


def demand_graphs() -> dict[str, list[tuple[str, str]]]:
    """Each network's pairs with a positive demand, smallest network first."""
    files = resources.files("topohub") / "data" / "sndlib"
    names = sorted(file.name.removesuffix(".json") for file in files.iterdir() if file.name.endswith(".json"))
    graphs = {name: _demand_pairs(name) for name in names}
    return dict(sorted(graphs.items(), key=lambda item: len(item[1])))


def _demand_pairs(name: str) -> list[tuple[str, str]]:
    demands = topohub.get(f"sndlib/{name}")["graph"]["demands"]
    pairs = {
        (min(int(u), int(v)), max(int(u), int(v)))
        for u, row in demands.items()
        for v, volume in row.items()
        if volume > 0 and int(u) != int(v)
    }
    return [(str(u), str(v)) for u, v in sorted(pairs)]
