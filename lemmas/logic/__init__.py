"""A small logic without quantifiers, and its proof kernel. Nothing here knows about rings."""
