"""Results in; terminal, HTML, Markdown and JUnit out."""
