"""Terminal summaries: one module per command, each with `render(result, console)`."""
