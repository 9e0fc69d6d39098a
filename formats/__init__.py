"""Users' graph files in; a graph out."""
