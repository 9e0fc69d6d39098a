"""`python -m ringproof`."""

from ringproof.cli.main import main

if __name__ == "__main__":
    main()
