"""Pictures as SVG. Their colours come from templates/pictures.css, in light and in dark."""
