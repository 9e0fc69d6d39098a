"""The independent certificate checker. It shares no code with the solver or the file readers."""
