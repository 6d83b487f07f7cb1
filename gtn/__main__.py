"""``python -m gtn``."""

from gtn.cli.main import main

if __name__ == "__main__":
    main()
