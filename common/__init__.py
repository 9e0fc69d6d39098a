"""Small helpers with no mathematics in them: errors, files, clocks and the result envelope."""
